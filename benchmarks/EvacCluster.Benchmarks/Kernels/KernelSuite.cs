using System.Runtime.InteropServices;
using EvacCluster.Model;
using EvacCluster.Model.FloorField;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Benchmarks.Kernels;

/// <summary>
/// The models alone, in this process: for tuning, and to see how they scale. <c>SpeedSuite</c> measures what users get.
/// </summary>
internal static class KernelSuite
{
    public static void Run(Scorecard scorecard)
    {
        var platform = $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}";
        Console.WriteLine($"{platform}, vectors of {(int)VectorHardware.Widest} bits");

        foreach (var rows in SpeedRows.All.GroupBy(row => row.Comparison))
        {
            scorecard.Heading(rows.Key.Heading);
            foreach (var row in rows.Where(row => scorecard.Wants($"speed: {row.Work.Name}")))
            {
                Race(scorecard, row);
            }
        }

        scorecard.Heading("Cost of a person-step with ten times the area and the people, over the usual cost");
        foreach (var work in SpeedRows.All.Select(row => row.Work).Where(work => work.Map != SpeedRows.Hall.Map))
        {
            CompareSizes(scorecard, work);
        }

        scorecard.Heading(HugePlan.Heading);
        foreach (var model in ModelCatalog.All)
        {
            HugePlan.Report(scorecard, model.Name);
        }
    }

    /// <summary>The floor-field kernel runs at each width that this CPU has.</summary>
    private static void Race(Scorecard scorecard, SpeedRow row)
    {
        var widths = Enum.GetValues<VectorWidth>().Where(width => width > 0 && width <= VectorHardware.Widest).Reverse();
        (string Name, Simulation Simulation)[] ours = row.Work.Scenario() is { Model: FloorFieldModel } scenario
            ? [.. widths.Select(width => ($", {(int)width} bits", FloorFieldModel.Create(scenario, width)))]
            : [("", Pace.WarmUp(row.Work.Create()))];
        var paces = Pace.Interleaved([.. ours.Select(one => Timer(one.Simulation)), () => Baseline.Run(row.BaselineWork)]);
        foreach (var ((name, _), pace) in ours.Zip(paces))
        {
            scorecard.Row(
                $"speed: {row.Work.Name}{name}", row.Comparison.Ratio(pace, paces[^1]), "×", null, pace.Against(paces[^1]));
        }
    }

    private static void CompareSizes(Scorecard scorecard, Workload work)
    {
        var name = $"size: {work.Name}";
        if (scorecard.Wants(name))
        {
            var paces = Pace.Interleaved(Timer(work.Create(size: 10)), Timer(Pace.WarmUp(work.Create())));
            scorecard.Row(name, PersonSteps(paces[1], paces[0]), "×", Target.AtMost(2), paces[0].Against(paces[1]));
        }
    }

    private static Func<Pace> Timer(Simulation simulation) => () => Pace.Of(simulation);

    private static double PersonSteps(Pace pace, Pace other) => pace.PersonStepsPerSecond / other.PersonStepsPerSecond;
}
