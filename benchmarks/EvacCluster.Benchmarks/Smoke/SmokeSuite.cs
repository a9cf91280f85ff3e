using EvacCluster.Benchmarks.Kernels;
using EvacCluster.Benchmarks.Tools;
using EvacCluster.Studies.Definition;
using EvacCluster.Testing;
using static EvacCluster.Testing.FdsFiles;

namespace EvacCluster.Benchmarks.Smoke;

/// <summary>What smoke costs a worker, against the same study in clear air, and what a large fire costs the tool.</summary>
internal static class SmokeSuite
{
    private const int Rounds = 4;
    private const string Waiting = "premovement: {uniform: [0, 120]}, people: 300";
    private const string Large = "2 GB of slices";

    private static readonly (string Name, double Length, string People, string Setting)[] Halls =
    [
        ("30 × 15 m, 100 people", 30, "people: 100", "smoke.start=0"),
        ("30 × 15 m, 100 people, start drawn", 30, "people: 100", "uncertain={smoke.start: {uniform: [0, 60]}}"),
        ("60 × 30 m, 1,000 people", 60, "people: 1000", "smoke.start=0"),
        ("60 × 30 m, 300 who wait up to 2 min", 60, Waiting, "smoke.start=0"),
        ("60 × 30 m, 300 who wait, and keep their way", 60, Waiting, "smoke.avoid=false"),
    ];

    public static void Run(Scorecard card)
    {
        var folder = Directory.CreateTempSubdirectory("evac-bench-").FullName;
        try
        {
            card.Heading("A replication in smoke over one in clear air, in CPU time on one core");
            Compare(card, "the example, by zone", Repository.PathOf("examples/smoke.yaml"), "smoke.start=60");
            foreach (var (name, length, people, setting) in Halls.Where(hall => card.Wants($"slices, {hall.Name}")))
            {
                WriteFire(folder, length, cell: 0.25, frames: 61);
                File.WriteAllText(Path.Combine(folder, "hall.yaml"), $"{{{Hall(folder, people)}}}");
                Compare(card, $"slices, {name}", Path.Combine(folder, "hall.yaml"), setting);
            }

            if (card.Wants(Large))
            {
                MeasureLarge(card, folder);
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static void Compare(Scorecard card, string name, string path, string setting)
    {
        if (card.Wants(name))
        {
            var clear = StudyReader.Load(path, ["sweep={}", "smoke=none"]).PointAt(0);
            var smoky = StudyReader.Load(path, ["sweep={}", setting]).PointAt(0);
            var rounds = Enumerable.Range(0, Rounds)
                .Select(_ => (Clear: UncertainSuite.SecondsEach(clear), Smoky: UncertainSuite.SecondsEach(smoky))).ToList();
            var (without, with) = (rounds.Min(round => round.Clear), rounds.Min(round => round.Smoky));
            card.Row(name, with / without, "×", Target.AtMost(2), $"{1000 * with:0.##} ms, {1000 * without:0.##} ms");
        }
    }

    private static void MeasureLarge(Scorecard card, string folder)
    {
        card.Heading("Six quantities on 100 × 50 m at 0.1 m, through the real tool. It needs 2 GB in the temporary folder");
        WriteFire(folder, 100, cell: 0.1, frames: 171);
        var gigabytes = Directory.GetFiles(folder, "*.sf").Sum(file => new FileInfo(file).Length) / 1e9;
        using var bench = new Bench();
        var study = bench.Study($"{Hall(folder, "people: 200")}, replications: 2");
        foreach (var command in (string[][])[["check", study], ["run", study, "--out", "out", "--threads", "1"]])
        {
            var tool = bench.Evac(command);
            var seconds = tool.Finish();
            card.Row(
                $"{Large}: {command[0]}, peak memory", tool.PeakMegabytes, "MB", Target.AtMost(500),
                $"{gigabytes:0.00} GB in {seconds:0} s");
        }
    }

    private static string Hall(string folder, string people) =>
        $"map: '{folder}/fire.smv', smoke: {{fds: '{folder}/fire.smv'}}, populations: [{{name: all, {people}}}]";

    // A hall with a door at each end. Smoke spreads from beside one of them at 0.15 m/s, and incapacitates nobody.
    private static void WriteFire(string folder, double length, double cell, int frames)
    {
        double Smoke(double x, double y, double time) => Math.Clamp((0.15 * time) - Math.Sqrt((x * x) + (y * y)), 0, 10) / 10;
        var width = length / 2;
        new FdsFiles(new(cell, 0, width, 0, width, 0, 3), new(cell, width, length, 0, width, 0, 3))
        {
            Times = [.. Enumerable.Range(0, frames).Select(frame => 300.0 * frame / (frames - 1))],
            OpenVents = [[0, 0, 5, 7, 0, 2], [length, length, 5, 7, 0, 2]],
            Slices =
            [
                new(Extinction, "1/m", (x, y, _, time) => 2 * Smoke(x, y, time)),
                new("TEMPERATURE", "C", (x, y, _, time) => 20 + (60 * Smoke(x, y, time))),
                new(Monoxide, "mol/mol", (x, y, _, time) => 1e-3 * Smoke(x, y, time)),
                new("CARBON DIOXIDE VOLUME FRACTION", "mol/mol", (x, y, _, time) => 0.02 * Smoke(x, y, time)),
                new("OXYGEN VOLUME FRACTION", "mol/mol", (x, y, _, time) => 0.209 - (0.03 * Smoke(x, y, time))),
                new("HYDROGEN CYANIDE VOLUME FRACTION", "mol/mol", (x, y, _, time) => 2e-5 * Smoke(x, y, time)),
            ],
        }.WriteTo(folder);
    }
}
