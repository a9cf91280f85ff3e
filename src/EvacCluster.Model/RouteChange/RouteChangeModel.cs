using EvacCluster.Model.Checks;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.RouteChange;

internal sealed class RouteChangeModel : EvacuationModel
{
    public static readonly Parameter Ks = new("ks", 10, 0, 1000, "Weight of the preference matrix, which points along the route");

    public static readonly Parameter Kd = new("kd", 1, -1000, 1000, "Pull of the trail of those on the same route");

    public static readonly Parameter Ka = new("ka", 1, 0, 1000, "Repulsion from cells that people with another heading claim");

    public static readonly Parameter Alpha = new("alpha", 0.3, 0, 1, "Share of the trail that spreads in a step");

    public static readonly Parameter Delta = new("delta", 0.1, 0, 1, "Share of the trail that fades in a step");

    public static readonly Parameter Kr =
        new("kr", 0.3, 0, 1000, "Readiness to take another route at the back of a jam; 0 is never");

    public static readonly Parameter JamThreshold =
        new("jam_threshold", 2, 0, 5, "Most of the five other neighbours blocked that still let one turn") { IsWhole = true };

    public static readonly Parameter FollowThreshold =
        new("follow_threshold", 6, 0, 9, "Fewest neighbours, solid or on other routes, that sweep one along") { IsWhole = true };

    public static readonly Parameter Follow = new("follow", 0.8, 0, 1, "Chance of then taking their commonest route");

    public static readonly Parameter View =
        new("view", 1, 1, 50, "How far ahead all must be blocked to count as a jam") { IsWhole = true, Unit = "cells" };

    public static readonly Parameter Groups =
        new("groups", 0, 0, 1_000_000, "Number of groups that keep together") { IsWhole = true };

    public static readonly Parameter GroupSize = new("group_size", 4, 1, 100, "People in each group") { IsWhole = true };

    public static readonly Parameter GroupArea =
        new("group_area", 16, 1, 16_000_000, "Bounding box beyond which a group waits") { IsWhole = true, Unit = "cells" };

    public static readonly Parameter GroupLeave =
        new("group_leave", 0.001, 0, 1, "Chance in a step that the hindmost member quits a scattered group");

    private static readonly Metric[] OwnMetrics =
    [
        new("route_changes", "changes", "Times that a person took another route; each member of a group counts"),
    ];

    public override string Name => "route-change";

    public override string Summary =>
        "People who turn from a jam to another exit, follow others and keep to their groups (Pereira, Duczmal and Cruz).";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Ks, Kd, Ka, Alpha, Delta, Kr, JamThreshold, FollowThreshold, Follow, View, Groups, GroupSize, GroupArea, GroupLeave,
        CommonParameters.Distance, CommonParameters.CellSize, CommonParameters.StepSeconds with { Default = 0.298142 },
    ];

    public override IReadOnlyList<Metric> MetricsOf(Scenario scenario) => OwnMetrics;

    public override IEnumerable<Finding> Check(Scenario scenario)
    {
        if (FieldPerExit.Check(scenario) is { } unfit)
        {
            yield return unfit;
            yield break;
        }

        var (groups, size) = (scenario.Parameters[Groups], scenario.Parameters[GroupSize]);
        if (groups * size > scenario.HeadCount)
        {
            yield return Finding.Warning(
                "parameters.groups",
                $"{groups} groups of {size} need more than the {scenario.HeadCount} people, so fewer will form.",
                "Lower 'groups' or 'group_size'.");
        }

        if (scenario.OpenExits.Length > 1 && scenario.Parameters[CommonParameters.Distance] == (int)Distance.Straight)
        {
            yield return Finding.Warning(
                "parameters.distance",
                "With straight-line distances people take routes to exits behind walls, and can linger at those walls for good.",
                "Unless the plan is one open room, use 'distance: walking'.");
        }
    }

    public override long EstimateMemory(Scenario scenario) =>
        GridMemory.Estimate(scenario.Plan.Cells.Length, scenario.HeadCount) + FieldPerExit.EstimateMemory(scenario);

    public override ObservableSimulation CreateObservable(Scenario scenario) => new RouteChangeSimulation(scenario);
}
