using EvacCluster.Actors.Working;
using EvacCluster.Protocol;
using EvacCluster.Studies;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Benchmarks.Kernels;

/// <summary>What it costs a worker to draw a setting anew for each replication, against the same study with its median.</summary>
internal static class UncertainSuite
{
    // The best round counts, and there are enough for the compiler and the heap to have settled.
    private const int Rounds = 5;
    private const double SecondsPerRound = 0.5;

    // Few people on much floor: what a draw has to prepare weighs most there.
    private const string SparseHall = "one-door, map=maps/hall.map, model=calibrated, people=100";

    private static readonly string[] OnePoint = ["sweep={}", "replications=1"];

    private static readonly (string Example, string Setting, string Distribution, string Median)[] Rows =
    [
        ("office", "populations.visitors.people", "{uniform: [80, 100]}", "90"),
        ("office", "populations.visitors.premovement", "{lognormal: {mean: 30, sd: 5, max: 60}}", "30"),
        ("office", "exits.A.width", "{uniform: [1.1, 1.3]}", "1.2"),
        ("office", "speed", "{uniform: [1.2, 1.4]}", "1.3"),
        ("clinic", "populations.waiting.people", "{uniform: [40, 50]}", "45"),
        ("clinic", "exits.street.width", "{uniform: [1, 1.2]}", "1.1"),
        ("one-door", "people", "{uniform: [400, 600]}", "500"),
        ("one-door", "kd", "{uniform: [0.9, 1.1]}", "1"),
        ("one-door", "ks", "{uniform: [2.9, 3.1]}", "3"),
        (SparseHall, "people", "{uniform: [90, 110]}", "100"),
        (SparseHall, "exits.A.width", "{uniform: [2, 4]}", "3"),
        ("cinema-fire", "fire.spread", "{uniform: [0.008, 0.012]}", "0.01"),
        ("best-exit-pair", "open_exits", "{one_of: [A+N, B+N, C+N, D+N, E+N, F+N, G+N, H+N, I+N, J+N, K+N, L+N]}", "G+N"),
        ("best-exit-pair", "exits.A.familiarity", "{uniform: [0.9, 1.1]}", "1"),
    ];

    public static void Run(Scorecard scorecard)
    {
        scorecard.Heading("A replication with an uncertain setting over a plain one: CPU time on a worker");
        var wanted = Rows.Where(row => scorecard.Wants($"{row.Example}: {row.Setting}"));
        foreach (var (example, setting, distribution, median) in wanted)
        {
            var words = example.Split(", ");
            var path = Repository.PathOf($"examples/{words[0]}.yaml");
            string[] sets = [.. OnePoint, .. words[1..].Where(set => !set.StartsWith($"{setting}=", StringComparison.Ordinal))];
            var plain = StudyReader.Load(path, [.. sets, $"{setting}={median}"]).PointAt(0);
            var drawn = StudyReader.Load(path, [.. sets, $"uncertain={{{setting}: {distribution}}}"]).PointAt(0);
            var rounds = Enumerable.Range(0, Rounds).Select(_ => (Plain: SecondsEach(plain), Drawn: SecondsEach(drawn))).ToList();
            var (fixedTime, drawnTime) = (rounds.Min(round => round.Plain), rounds.Min(round => round.Drawn));
            scorecard.Row(
                $"{example}: {setting}",
                drawnTime / fixedTime,
                "×",
                Target.AtMost(2),
                $"{1000 * drawnTime:0.##} ms, {1000 * fixedTime:0.##} ms");
        }
    }

    /// <summary>The CPU time of one replication as a worker runs it, over one round.</summary>
    public static double SecondsEach(StudyPoint point)
    {
        var (runner, start, done) = (new LeaseRunner(new ModelSimulator()), Environment.CpuUsage.TotalTime, 0);
        var parts = new ScenarioParts(_ => point.Scenario.Plan, _ => point.Scenario.Smoke!.Field!);
        double Spent() => (Environment.CpuUsage.TotalTime - start).TotalSeconds;

        while (Spent() < SecondsPerRound)
        {
            var range = new LeasedRange { PointId = point.Id, Scenario = point.Data, StudySeed = 1, First = done, Count = 20 };
            var results = runner.Run(new Lease { Ranges = { range }, BudgetSeconds = 60 }, parts, default).Points[0].Results;
            done += results.FirstOrDefault(result => result.Status == ReplicationStatus.Failed) is { } failed
                ? throw new BenchmarkException(failed.Error)
                : results.Count;
        }

        return Spent() / done;
    }
}
