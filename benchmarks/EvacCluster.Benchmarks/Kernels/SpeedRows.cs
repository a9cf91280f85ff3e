namespace EvacCluster.Benchmarks.Kernels;

/// <summary>How a workload's pace is held against the baseline's.</summary>
internal sealed record Comparison(string Heading, Func<Pace, Pace, double> Ratio);

/// <summary>A workload, the baseline's work beside it, and the replications that take the tool a second or two.</summary>
internal sealed record SpeedRow(Workload Work, Workload BaselineWork, Comparison Comparison, Target Target, int Replications);

/// <summary>The work on which one core's speed is measured.</summary>
internal static class SpeedRows
{
    public static readonly Workload OneDoor =
        new("floor-field", "examples/maps/one-door.map", 1116) { Parameters = { ["ks"] = 3 } };

    public static readonly Workload Hall = OneDoor with { Map = "examples/maps/hall.map", People = 20_000 };

    private static readonly Dictionary<string, double> WithTrail = new() { ["ks"] = 2, ["kd"] = 1, ["friction"] = 0.3 };

    private static readonly Comparison SameWork = new(
        "Replications per second, over the C++ baseline's on the same work",
        (ours, baseline) => ours.ReplicationsPerSecond / baseline.ReplicationsPerSecond);

    private static readonly Comparison PersonSteps = new(
        "Person-steps per second, over the baseline's on one-door with ks 3",
        (ours, baseline) => ours.PersonStepsPerSecond / baseline.PersonStepsPerSecond);

    private static readonly Comparison Time = new(
        "Time of a replication, over the baseline's on one-door with ks 3",
        (ours, baseline) => baseline.ReplicationsPerSecond / ours.ReplicationsPerSecond);

    public static IReadOnlyList<SpeedRow> All { get; } =
    [
        FloorField(OneDoor, 8, 900),
        FloorField(OneDoor with { Parameters = WithTrail }, 5, 240),
        FloorField(Hall, 10, 30),
        FloorField(Hall with { Parameters = WithTrail }, 6, 10),
        Published(new("boson", "examples/maps/dark-room.map", 500), 0.75, 300),
        Published(new("sigma-ca", "examples/maps/school.map", 200), 0.6, 5000),
        Published(new("attraction", "examples/maps/cinema.map", 0) { OpenExits = "AB" }, 0.25, 8000),
        Published(new("route-change", "examples/maps/three-exits.map", 450), 0.2, 500),
        Published(new("metro", "examples/maps/platform.map", 600), 0.15, 300),
        new(new("calibrated", "validation/maps/rimea-09.map", 1000) { ExitWidth = 1 }, OneDoor, Time, Target.AtMost(1.5), 120),
        new(new("calibrated", Hall.Map, Hall.People), OneDoor, Time, Target.AtMost(120), 2),
    ];

    private static SpeedRow FloorField(Workload work, double ratio, int replications) =>
        new(work, work, SameWork, Target.AtLeast(ratio), replications);

    private static SpeedRow Published(Workload work, double share, int replications) =>
        new(work, OneDoor, PersonSteps, Target.AtLeast(share), replications);
}
