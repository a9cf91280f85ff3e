using System.Runtime.InteropServices;
using EvacCluster.Model;
using EvacCluster.Model.FloorField;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Simulations;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Benchmarks.Kernels;

/// <summary>Every model on one core. Each speed is a ratio of two things measured in turn, so it holds on any machine.</summary>
internal static class KernelSuite
{
    private static readonly Dictionary<string, double> WithTrail = new() { ["ks"] = 2, ["kd"] = 1, ["friction"] = 0.3 };
    private static readonly Workload OneDoor = new("floor-field", "examples/maps/one-door.map", 1116) { Parameters = { ["ks"] = 3 } };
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
        Console.WriteLine(
            $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, vectors of {(int)VectorHardware.Widest} bits");

        scorecard.Heading("Replications per second, over the C++ baseline's on the same work");
        foreach (var (work, ratio) in FloorFieldTargets.Where(row => scorecard.Wants($"speed: {row.Work.Name}")))
        {
            RaceFloorField(scorecard, work, ratio);
        }

        scorecard.Heading("Person-steps per second, over the baseline's on one-door with ks 3");
        foreach (var (work, ratio) in PaperTargets)
        {
            RaceOneDoor(scorecard, work, (ours, baseline) => ours.PersonStepsPerSecond / baseline.PersonStepsPerSecond, Target.AtLeast(ratio));
        }

        scorecard.Heading("Time of a replication, over the baseline's on one-door with ks 3");
        RaceOneDoor(scorecard, PublicRoom, (ours, baseline) => baseline.ReplicationsPerSecond / ours.ReplicationsPerSecond, Target.AtMost(2));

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
        var scenario = work.Scenario();
        VectorWidth[] widths =
            [VectorHardware.Widest, .. Enum.GetValues<VectorWidth>().Where(width => width > 0 && width < VectorHardware.Widest).Reverse()];
        var paces = Pace.Interleaved([.. widths.Select(width => Timer(FloorFieldModel.Create(scenario, width))), () => Baseline.Run(work)]);
        foreach (var (width, ours) in widths.Zip(paces))
        {
            scorecard.Row(
                width == widths[0] ? $"speed: {work.Name}" : $"  with vectors of {(int)width} bits",
                ours.ReplicationsPerSecond / paces[^1].ReplicationsPerSecond,
                "×",
                width == widths[0] ? Target.AtLeast(ratio) : null,
                Detail(ours, paces[^1]));
        }
    }

    private static void RaceOneDoor(Scorecard scorecard, Workload work, Func<Pace, Pace, double> ratio, Target target)
    {
        var name = $"speed: {work.Name}";
        if (scorecard.Wants(name))
        {
            var paces = Pace.Interleaved(Timer(work.Scenario()), () => Baseline.Run(OneDoor));
            scorecard.Row(name, ratio(paces[0], paces[1]), "×", target, Detail(paces[0], paces[1]));
        }
    }

    private static void CompareSizes(Scorecard scorecard, Workload work)
    {
        var name = $"size: {work.Name}";
        if (scorecard.Wants(name))
        {
            var paces = Pace.Interleaved(Timer(work.Scenario(size: 10)), Timer(work.Scenario()));
            scorecard.Row(name, paces[1].PersonStepsPerSecond / paces[0].PersonStepsPerSecond, "×", Target.AtMost(2), Detail(paces[0], paces[1]));
        }
    }

    private static Func<Pace> Timer(Scenario scenario) => Timer(scenario.Model.Create(scenario));

    private static Func<Pace> Timer(Simulation simulation) => () => Pace.Of(simulation);

    private static string Detail(Pace ours, Pace other) =>
        $"{ours.PersonStepsPerSecond / 1e6:0.0} against {other.PersonStepsPerSecond / 1e6:0.0} million person-steps/s";
}
