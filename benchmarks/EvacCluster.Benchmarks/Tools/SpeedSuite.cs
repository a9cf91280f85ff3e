using System.Globalization;
using EvacCluster.Benchmarks.Kernels;
using EvacCluster.Benchmarks.Plans;

namespace EvacCluster.Benchmarks.Tools;

/// <summary>
/// <c>evac run</c> on one thread against the C++ baseline. A round runs a short study, the baseline, the same study with more
/// replications, and the baseline again. The difference of the two studies leaves out the tool's start.
/// </summary>
internal static class SpeedSuite
{
    private const int RoundsEach = 3;

    // Squares of rooms of 4 m a side: 100,000 m² and 10,000 m².
    private const int LargeSide = 79;
    private const int UsualSide = 25;

    public static void Run(Scorecard card)
    {
        using var bench = new Bench();
        foreach (var rows in SpeedRows.All.GroupBy(row => row.Comparison))
        {
            card.Heading(rows.Key.Heading);
            foreach (var row in rows)
            {
                Measure(card, bench, row, $"installed: {row.Work.Name}", () => ToolPaths.InstalledEvac);

                // Both tools end up with the same machine code, so a few rows show enough.
                if (row.Work.Map == SpeedRows.OneDoor.Map || row.Work.ExitWidth is not null)
                {
                    Measure(card, bench, row, $"dotnet run: {row.Work.Name}", () => ToolPaths.BuiltEvac);
                }
            }
        }

        MeasureCutting(card, bench);
    }

    private static void Measure(Scorecard card, Bench bench, SpeedRow row, string name, Func<string> evac)
    {
        if (!card.Wants(name))
        {
            return;
        }

        var (study, few) = (bench.Study(row.Work.Settings), Math.Max(1, row.Replications / 6));
        var rounds = Rounds.Repeat(RoundsEach, () =>
        {
            var (start, before) = (RunStudy(bench, evac(), study, few), Baseline.Run(row.BaselineWork));
            var (whole, after) = (RunStudy(bench, evac(), study, row.Replications), Baseline.Run(row.BaselineWork));
            var ours = new Pace(
                row.Replications - few, whole.PersonSteps - start.PersonSteps, whole.Timing.SecondsBeyond(start.Timing));
            return (Ours: ours, Baseline: before + after);
        });

        double Ratio((Pace Ours, Pace Baseline) round) => row.Comparison.Ratio(round.Ours, round.Baseline);
        var median = rounds.MedianBy(Ratio);
        card.Row(name, Ratio(median), "×", row.Target, $"{rounds.Range(Ratio)}; {median.Ours.Against(median.Baseline)}");
    }

    /// <summary>One person takes one step, so the time is that of reading the plan, cutting it, and finding its routes.</summary>
    private static void MeasureCutting(Scorecard card, Bench bench)
    {
        const string Once = "installed: cutting 100,000 m² of rooms, with their routes";
        const string Swept = "installed: cutting 10,000 m² for eight points, over that for one";
        if (!card.Wants(Once) && !card.Wants(Swept))
        {
            return;
        }

        string Study(int rooms, string people)
        {
            var plan = PlanFiles.Drawn(rooms);
            File.WriteAllBytes(bench.PathOf($"{rooms}{plan.Name}"), plan.Content);
            return bench.Study($"map: {{file: {rooms}{plan.Name}, {plan.Options}}}, max_steps: 1, sweep: {{people: [{people}]}}");
        }

        string[] studies =
            [Study(2, "1"), Study(LargeSide, "1"), Study(UsualSide, "1"), Study(UsualSide, "1, 2, 3, 4, 5, 6, 7, 8")];
        var rounds = Rounds.Repeat(1, () =>
        {
            var times = Array.ConvertAll(studies, study => RunStudy(bench, ToolPaths.InstalledEvac, study, 1).Timing);
            var baseline = (Baseline.Run(SpeedRows.OneDoor) + Baseline.Run(SpeedRows.OneDoor)).ReplicationsPerSecond;
            var seconds = Array.ConvertAll(times, time => time.SecondsBeyond(times[0]));
            return (Large: seconds[1], Swept: seconds[3] / seconds[2], Baseline: baseline);
        });

        card.Heading("Preparing a drawn plan for calibrated, in replications of the baseline on one-door with ks 3");
        var seconds = $"{rounds.Median(round => round.Large):0.0} s";
        card.Row(Once, rounds.Median(round => round.Large * round.Baseline), "×", Target.AtMost(300), seconds);
        card.Row(Swept, rounds.Median(round => round.Swept), "×", null, "8 if each point were cut anew");
    }

    private static (Timing Timing, double PersonSteps) RunStudy(Bench bench, string evac, string study, int replications)
    {
        var results = bench.PathOf(Path.GetRandomFileName());
        var (timing, _) = Timing.Of(
            evac, "run", study, "--set", $"replications={replications}", "--threads", "1", "--no-report", "--out", results);
        var table = File.ReadLines($"{results}/replications.csv").Select(line => line.Split(',')).ToList();
        var column = Array.IndexOf(table[0], "person_steps");
        return (timing, table.Skip(1).Sum(cells => double.Parse(cells[column], CultureInfo.InvariantCulture)));
    }
}
