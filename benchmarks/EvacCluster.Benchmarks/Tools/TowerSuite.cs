using EvacCluster.Benchmarks.Kernels;
using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Definition;
using static System.FormattableString;

namespace EvacCluster.Benchmarks.Tools;

/// <summary>
/// A tower whose storeys have 24 offices along a corridor of 60 m, 200 people, and a stair of 1.4 m at each end.
/// </summary>
internal static class TowerSuite
{
    private const string Time = "tower: a replication of 50 storeys, in replications of the baseline on one-door";
    private const string Growth = "tower: the cost of a metre walked in 50 storeys, over that in 5";
    private const string Memory = "tower: peak memory of evac run with its report";

    public static void Run(Scorecard card)
    {
        using var bench = new Bench();
        File.WriteAllText(bench.PathOf("storey.wkt"), Storey());
        card.Heading("10,000 people leave 50 storeys by two stairs");
        if (card.Wants(Time) || card.Wants(Growth))
        {
            var (tall, low) = (Prepared(Study(bench, 50)), Prepared(Study(bench, 5)));
            var rounds = Rounds.Repeat(5, () => (
                Tall: SecondsOf(tall.Simulation, 1), Low: SecondsOf(low.Simulation, 10),
                Baseline: Baseline.Run(SpeedRows.OneDoor).ReplicationsPerSecond));
            var seconds = $"{rounds.Median(round => round.Tall):0.0} s";
            card.Row(Time, rounds.Median(round => round.Tall * round.Baseline), "×", Target.AtMost(200), seconds);
            card.Row(Growth, rounds.Median(round => round.Tall / tall.Metres / (round.Low / low.Metres)), "×", Target.AtMost(2));
        }

        if (card.Wants(Memory))
        {
            var tool = bench.Evac("run", Study(bench, 50), "--threads", "1");
            var seconds = tool.Finish();
            card.Row(Memory, tool.PeakMegabytes, "MB", Target.AtMost(500), $"{seconds:0} s in all");
        }
    }

    private static string Study(Bench bench, int storeys) => bench.Study($$"""
        map: {
          storeys: {office: {file: storey.wkt, elevation: 3.5, repeat: {{storeys}}, every: 3.5} },
          stairs: {
            west: {door: 'LINESTRING (0 14.5, 0 15.5)', width: 1.4, exit: {elevation: 0} },
            east: {door: 'LINESTRING (60 14.5, 60 15.5)', width: 1.4, exit: {elevation: 0} } } },
        populations: [{name: staff, people_per_storey: 200}], replications: 1
        """);

    private static string Storey()
    {
        (double X, double Y)[] room =
            [(2.05, 14), (2.05, 13.9), (0.05, 13.9), (0.05, 0), (4.95, 0), (4.95, 13.9), (2.95, 13.9), (2.95, 14)];
        List<(double X, double Y)> south =
            [(0, 14), .. Enumerable.Range(0, 12).SelectMany(_ => room, (index, at) => ((5 * index) + at.X, at.Y)), (60, 14)];
        var outline = south.Concat(south.Select(at => (X: 60 - at.X, Y: 30 - at.Y))).Append(south[0]);
        return $"POLYGON (({string.Join(", ", outline.Select(at => Invariant($"{at.X:0.##} {at.Y:0.##}")))}))";
    }

    // Its first run warms it up, and measures how far its people walk.
    private static (Simulation Simulation, double Metres) Prepared(string study)
    {
        var scenario = StudyReader.Load(study, []).PointAt(0).Scenario;
        var simulation = scenario.Model.CreateObservable(scenario);
        simulation.Start(seed: 1);
        var log = new PeopleLog(simulation);
        while (simulation.IsRunning)
        {
            simulation.Step();
        }

        return (simulation, log.Records().Sum(person => person.Distance!.Value));
    }

    private static double SecondsOf(Simulation simulation, int runs)
    {
        var start = Environment.CpuUsage.TotalTime;
        for (var run = 0; run < runs; run++)
        {
            simulation.Run(seed: 1);
        }

        return (Environment.CpuUsage.TotalTime - start).TotalSeconds / runs;
    }
}
