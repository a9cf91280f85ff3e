using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Checks;

/// <summary>Straight-line distances can lead into a dead end, which people leave only by chance.</summary>
internal static class TrapCheck
{
    public static IEnumerable<Finding> Run(Scenario scenario)
    {
        if (scenario.Parameters.Find(CommonParameters.Distance.Name) != (int)Distance.Straight || scenario.OpenExits.Length == 0)
        {
            return [];
        }

        var grid = scenario.Grid;
        return grid.Shared<Finding[]>(nameof(TrapCheck), () => [.. FindTraps(grid).Take(1).Select(cell => Describe(grid, cell))]);
    }

    private static IEnumerable<int> FindTraps(Grid grid)
    {
        var field = StaticField.Of(grid, Distance.Straight);
        return StartCells.Floor(grid).Where(cell => !LeadsOn(grid, field, cell));
    }

    private static bool LeadsOn(Grid grid, double[] field, int cell)
    {
        for (var direction = 0; direction < Directions.All; direction++)
        {
            if (grid.CanMove(cell, direction) && StaticField.IsNearer(field[cell + grid.Offsets[direction]], field[cell]))
            {
                return true;
            }
        }

        return false;
    }

    private static Finding Describe(Grid grid, int cell) => Finding.Warning(
        "parameters.distance",
        $"Straight-line distances have a trap at {grid.Plan.Describe(grid.ToPlan(cell))}: no move from there is nearer an exit.",
        "People can linger there; the parameter 'distance: walking' has no traps.");
}
