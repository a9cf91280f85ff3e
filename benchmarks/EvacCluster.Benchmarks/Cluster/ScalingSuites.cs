using System.Diagnostics;
using EvacCluster.Benchmarks.Kernels;
using EvacCluster.Benchmarks.Tools;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Benchmarks.Cluster;

/// <summary>
/// What threads, actors and nodes cost, on the reference study. Each time is the best of four interleaved rounds.
/// </summary>
internal static class ScalingSuites
{
    private const double SecondsOnOneThread = 6;

    private static readonly string Reference =
        $"map: '{Repository.PathOf("examples/maps/one-door.map")}', model: floor-field, people: 1116, parameters: {{ks: 3}}";

    public static void Threads(Scorecard card)
    {
        const string AgainstOne = "evac run, two threads against one";
        const string AgainstLoop = "evac run, two threads against a bare loop on two";
        if (!card.Wants(AgainstOne) && !card.Wants(AgainstLoop))
        {
            return;
        }

        using var bench = new Bench();
        var (scenario, count) = Size(bench);
        var runs = 0;
        double Run(int threads, int replications) => bench.Evac(
            "run", bench.Study($"{Reference}, replications: {replications}"), "--threads", $"{threads}", "--no-report", "--out",
            $"{runs++}").Finish();

        var best = BestOf(
            () => Run(1, 1),
            () => Run(1, count),
            () => Run(2, count),
            () => BareLoop(scenario, count, 2),
            () => BareLoop(scenario, count, 1));
        var (start, one, two, bare) = (best[0], best[1], best[2], best[3]);
        card.Heading($"Threads: {count:N0} replications, net of the {start:0.00} s that a study of one takes");
        card.Row(AgainstOne, (one - start) / (two - start), "×", Target.AtLeast(1.85),
            $"whole processes: {one:0.00} s and {two:0.00} s");
        card.Row(AgainstLoop, 100 * bare / (two - start), "%", Target.AtLeast(95), $"the loop: {bare:0.00} s");
        card.Row("the bare loop, two threads against one", best[4] / bare, "×", null, "what this machine allows");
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

        var best = BestOf(() => local.RunJob(alone, study), () => remote.RunJob(coordinator, study));
        card.Heading($"Nodes: a job of {count:N0} replications on evac serve, from acceptance to CSV files");
        card.Row(Name, 100 * best[0] / best[1], "%", Target.AtLeast(90), $"{best[1]:0.00} s and {best[0]:0.00} s");
    }

    private static (Scenario Scenario, int Count) Size(Bench bench)
    {
        var scenario = StudyReader.Load(bench.Study(Reference), []).PointAt(0).Scenario;
        var simulation = scenario.Model.Create(scenario);
        return (scenario, (int)(SecondsOnOneThread * Pace.Interleaved(() => Pace.Of(simulation))[0].ReplicationsPerSecond));
    }

    private static double[] BestOf(params Func<double>[] contenders)
    {
        var rounds = Enumerable.Range(0, 4).Select(_ => Array.ConvertAll(contenders, measure => measure())).ToList();
        return [.. contenders.Select((_, index) => rounds.Min(round => round[index]))];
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
