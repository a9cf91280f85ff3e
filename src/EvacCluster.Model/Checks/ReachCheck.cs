using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Checks;

/// <summary>People and floor from which no walk leads to an open exit.</summary>
internal static class ReachCheck
{
    public static IEnumerable<Finding> Run(Scenario scenario)
    {
        var grid = scenario.Grid;
        return scenario.Model.TrueFloorOf(scenario)?.Findings
            ?? grid.Shared<Finding[]>(nameof(ReachCheck), () => [.. Find(grid)]);
    }

    private static IEnumerable<Finding> Find(Grid grid)
    {
        var (plan, reached) = (grid.Plan, StartCells.ReachingAnExit(grid));
        var trapped = Array.FindAll(plan.People, cell => !reached[grid.FromPlan(cell)]);
        if (trapped.Length > 0)
        {
            var others = trapped.Length > 1 ? $", and nor can {trapped.Length - 1} more" : "";
            yield return Finding.Error(
                "map",
                $"The person at {plan.Describe(trapped[0])} can reach no open exit{others}.",
                "Open a way out, or remove them.") with
            { Cell = trapped[0] };
        }

        var (count, first) = (0, 0);
        for (var cell = grid.CellCount - 1; cell >= 0; cell--)
        {
            if (!reached[cell] && grid.Kinds[cell] is CellKind.Floor or CellKind.Aisle or CellKind.Entrance)
            {
                (count, first) = (count + 1, grid.ToPlan(cell));
            }
        }

        if (count > 0)
        {
            yield return Finding.Warning(
                "map",
                $"No open exit can be reached from {count} floor cell{(count == 1 ? "" : "s")}, "
                + $"starting at {plan.Describe(first)}.",
                "Nobody is placed there; if people should be, add a door.") with
            { Cell = first };
        }
    }
}
