using System.Runtime.InteropServices;
using EvacCluster.Model;
using EvacCluster.Model.FloorField;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Benchmarks.Kernels;

/// <summary>Every model on one core. Each speed is a ratio of two things measured in turn, so that load affects both.</summary>
internal static class KernelSuite
{
    private static readonly Dictionary<string, double> WithTrail = new() { ["ks"] = 2, ["kd"] = 1, ["friction"] = 0.3 };
    private static readonly Workload OneDoor =
        new("floor-field", "examples/maps/one-door.map", 1116) { Parameters = { ["ks"] = 3 } };
    private static readonly Workload Hall = OneDoor with { Map = "examples/maps/hall.map", People = 20_000 };
    private static readonly Workload PublicRoom = new("calibrated", "validation/maps/rimea-09.map", 1000) { ExitWidth = 1 };

    private static readonly (Workload Work, double Ratio)[] FloorFieldTargets =
        [(OneDoor, 6), (OneDoor with { Parameters = WithTrail }, 3), (Hall, 3), (Hall with { Parameters = WithTrail }, 3)];

    private static readonly (Workload Work, double Ratio)[] PaperTargets =
    [
        (new("boson", "examples/maps/dark-room.map", 500), 1.0 / 3),
        (new("sigma-ca", "examples/maps/school.map", 200), 1.0 / 4),
        (new("attraction", "examples/maps/cinema.map", 0) { OpenExits = "AB" }, 1.0 / 8),
        (new("route-change", "examples/maps/three-exits.map", 450), 1.0 / 12),
        (new("metro", "examples/maps/platform.map", 600), 1.0 / 25),
    ];

    public static void Run(Scorecard scorecard)
    {
        var platform = $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}";
        Console.WriteLine($"{platform}, vectors of {(int)VectorHardware.Widest} bits");

        scorecard.Heading("Replications per second, over the C++ baseline's on the same work");
        foreach (var (work, ratio) in FloorFieldTargets.Where(row => scorecard.Wants($"speed: {row.Work.Name}")))
        {
            RaceFloorField(scorecard, work, ratio);
        }

        scorecard.Heading("Person-steps per second, over the baseline's on one-door with ks 3");
        foreach (var (work, ratio) in PaperTargets)
        {
            RaceOneDoor(scorecard, work, PersonSteps, Target.AtLeast(ratio));
        }

        scorecard.Heading("Time of a replication, over the baseline's on one-door with ks 3");
        RaceOneDoor(scorecard, PublicRoom, (ours, baseline) => Replications(baseline, ours), Target.AtMost(2));

        scorecard.Heading("Cost of a person-step with ten times the area and the people, over the usual cost");
        foreach (var work in FloorFieldTargets[..2].Concat(PaperTargets).Select(row => row.Work).Append(PublicRoom))
        {
            CompareSizes(scorecard, work);
        }

        scorecard.Heading(HugePlan.Heading);
        foreach (var model in ModelCatalog.All)
        {
            HugePlan.Report(scorecard, model.Name);
        }
    }

    /// <summary>The target is for the widest vectors; the narrower ones that this CPU has are shown beside it.</summary>
    private static void RaceFloorField(Scorecard scorecard, Workload work, double ratio)
    {
        var (scenario, widest) = (work.Scenario(), VectorHardware.Widest);
        VectorWidth[] widths = [widest, .. Enum.GetValues<VectorWidth>().Where(width => width > 0 && width < widest).Reverse()];
        var timers = widths.Select(width => Timer(FloorFieldModel.Create(scenario, width)));
        var paces = Pace.Interleaved([.. timers, () => Baseline.Run(work)]);
        foreach (var (width, ours) in widths.Zip(paces))
        {
            scorecard.Row(
                width == widest ? $"speed: {work.Name}" : $"  with vectors of {(int)width} bits",
                Replications(ours, paces[^1]),
                "×",
                width == widest ? Target.AtLeast(ratio) : null,
                ours.Against(paces[^1]));
        }
    }

    private static void RaceOneDoor(Scorecard scorecard, Workload work, Func<Pace, Pace, double> ratio, Target target)
    {
        var name = $"speed: {work.Name}";
        if (scorecard.Wants(name))
        {
            var paces = Pace.Interleaved(Timer(Pace.WarmUp(work.Create())), () => Baseline.Run(OneDoor));
            scorecard.Row(name, ratio(paces[0], paces[1]), "×", target, paces[0].Against(paces[1]));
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

    private static double Replications(Pace pace, Pace other) => pace.ReplicationsPerSecond / other.ReplicationsPerSecond;
}
