using System.Diagnostics;
using EvacCluster.Benchmarks.Kernels;
using EvacCluster.Benchmarks.Tools;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Benchmarks.Cluster;

/// <summary>What threads, actors and nodes cost on the one-door room, by the clock.</summary>
internal static class ScalingSuites
{
    private const double SecondsOnOneThread = 3;

    private static readonly string Reference = SpeedRows.OneDoor.Settings;

    public static void Threads(Scorecard card)
    {
        const string Name = "installed: evac run on two threads, against a bare loop on two";
        if (!card.Wants(Name))
        {
            return;
        }

        using var bench = new Bench();
        var (scenario, count) = Size(bench);
        var (study, few, runs) = (bench.Study(Reference), count / 10, 0);
        string[] command = ["run", study, "--threads", "2", "--no-report", "--set"];
        double Run(int replications) => Timing.Of(
            ToolPaths.InstalledEvac,
            [.. command, $"replications={replications}", "--out", bench.PathOf($"{runs++}")]).Timing.Clock;

        var rounds = Rounds.Repeat(3, () => (Start: Run(few), Bare: BareLoop(scenario, count, 2), Whole: Run(few + count)));
        static double Share((double Start, double Bare, double Whole) round) => 100 * round.Bare / (round.Whole - round.Start);
        card.Heading($"Threads: {count:N0} replications, beyond the first {few}");
        card.Row(Name, rounds.Median(Share), "%", Target.AtLeast(95), rounds.Range(Share));
    }

    public static void Nodes(Scorecard card)
    {
        const string Name = "two one-thread nodes over TLS against two local threads";
        if (!card.Wants(Name))
        {
            return;
        }

        using Bench local = new(), remote = new();
        var (_, count) = Size(local);
        var (alone, coordinator) = (local.Serve(threads: 2), remote.Serve(threads: 0));
        _ = (remote.Node(), remote.Node());
        coordinator.WaitUntil(() => coordinator.Count("joined with") == 2);
        var study = local.Study($"{Reference}, replications: {count}");

        var rounds = Rounds.Repeat(7, () => (Local: local.RunJob(alone, study), Remote: remote.RunJob(coordinator, study)));
        static double Share((double Local, double Remote) round) => 100 * round.Local / round.Remote;
        card.Heading($"Nodes: a job of {count:N0} replications on evac serve, from acceptance to CSV files");
        card.Row(Name, rounds.Median(Share), "%", Target.AtLeast(90), rounds.Range(Share));
    }

    private static (Scenario Scenario, int Count) Size(Bench bench)
    {
        var scenario = StudyReader.Load(bench.Study(Reference), []).PointAt(0).Scenario;
        var simulation = scenario.Model.Create(scenario);
        return (scenario, (int)(SecondsOnOneThread * Pace.Interleaved(() => Pace.Of(simulation))[0].ReplicationsPerSecond));
    }

    private static double BareLoop(Scenario scenario, int count, int threadCount)
    {
        var (clock, next) = (Stopwatch.StartNew(), -1);
        var threads = Enumerable.Range(0, threadCount).Select(_ => new Thread(() =>
        {
            var simulation = scenario.Model.Create(scenario);
            while (Interlocked.Increment(ref next) is var replication && replication < count)
            {
                simulation.Run(Seeds.Of(1, replication));
            }
        })).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        return clock.Elapsed.TotalSeconds;
    }
}
