using EvacCluster.Model.Checks;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Metro;

internal sealed class MetroModel : EvacuationModel
{
    public static readonly Parameter Repulsion =
        new("repulsion", 4, 0, 20, "How steeply a cell's cost grows with its crowd; 0 ignores crowds");

    public static readonly Parameter Comfortable =
        new("comfortable", 3, 1, 100, "People in a cell from which nobody enters it unpushed") { IsWhole = true };

    public static readonly Parameter Capacity =
        new("capacity", 6, 1, 100, "People in a cell from which nobody enters it even when pushed") { IsWhole = true };

    private static readonly Metric[] OwnMetrics =
    [
        new("dangerous", "cell-steps", $"Cells that hold more than {CellCrowds.SafeLimit} people, summed over the steps"),
    ];

    public override string Name => "metro";

    public override string Summary => "Station crowds that cross, push and jam, with several people in a cell (Thevenet 2023).";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Repulsion, Comfortable, Capacity,
        CommonParameters.CellSize with { Default = 1 },
        CommonParameters.StepSeconds with { Default = 1 },
    ];

    public override ModelFeatures Features => ModelFeatures.StartsAtEntrances;

    public override int DefaultMaxSteps => 300;

    public override IReadOnlyList<Metric> MetricsOf(Scenario scenario) => OwnMetrics;

    public override IEnumerable<Finding> Check(Scenario scenario)
    {
        var (comfortable, capacity) = (scenario.Parameters[Comfortable], scenario.Parameters[Capacity]);
        if (capacity < comfortable)
        {
            yield return Finding.Error(
                "parameters.capacity",
                $"A cell's capacity of {capacity} is below the {comfortable} people who are comfortable in it.",
                "Raise capacity or lower comfortable.");
        }

        if ((FieldPerExit.Check(scenario) ?? CheckEntrances(scenario)) is { } finding)
        {
            yield return finding;
        }
    }

    public override long EstimateMemory(Scenario scenario) =>
        GridMemory.Estimate(scenario.Plan.Cells.Length, scenario.HeadCount) + FieldPerExit.EstimateMemory(scenario);

    public override ObservableSimulation CreateObservable(Scenario scenario) => new MetroSimulation(scenario);

    private static Finding? CheckEntrances(Scenario scenario)
    {
        var grid = scenario.Grid;
        var entrances = scenario.People > 0 ? StartCells.Entrances(grid) : [];
        if (scenario.People > 0 && entrances.Length == 0)
        {
            return Finding.Error(
                "people",
                "In metro people start on entrance cells, and the plan has none that leads to an open exit.",
                "Draw an entrance with '>', or draw each person with '@' and leave out `people`.");
        }

        int[] starts = [.. entrances, .. grid.FromPlan(grid.Plan.People)];
        foreach (var (exit, field) in grid.OpenExits.Zip(StaticField.OfEachExit(grid, Distance.Manhattan)))
        {
            if (Array.FindIndex(starts, cell => double.IsInfinity(field[cell])) is >= 0 and var cutOff)
            {
                return Finding.Warning(
                    "map",
                    $"No way leads from {grid.Plan.Describe(grid.ToPlan(starts[cutOff]))} to exit {grid.Plan.Exits[exit].Name}, "
                    + "so people who start there are bound only for the exits they can reach.",
                    "Join the two parts of the plan if that is not meant.");
            }
        }

        return null;
    }
}
