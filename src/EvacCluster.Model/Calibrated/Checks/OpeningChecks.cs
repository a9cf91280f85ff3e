using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;
using static System.FormattableString;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>Exits and doors that would not pass the flow that they are given.</summary>
internal static class OpeningChecks
{
    public static IEnumerable<Finding> Of(Scenario scenario)
    {
        var terrain = Terrain.Of(scenario);
        return terrain.Grid.Shared(terrain.Key, () => terrain.Openings
            .Select(opening => Of(opening, terrain, scenario)).OfType<Finding>().DistinctBy(finding => finding.Key).ToList());
    }

    private static Finding? Of(Opening opening, Terrain terrain, Scenario scenario)
    {
        var (grid, isDoor) = (terrain.Grid, opening.Exit < 0);
        var (key, name) = isDoor
            ? ($"doors.{opening.Name}", $"Door {opening.Name}")
            : ($"exits.{opening.Name}", $"Exit {opening.Name}");
        if (opening.Cells.Length == 0)
        {
            return Finding.Warning(
                key, $"{name} has no cell that can be walked on, so it does nothing.", "Draw its zone on the floor.");
        }

        var place = grid.Plan.Describe(grid.ToPlan(opening.Cells[0]));
        var carried = opening.Lanes * terrain.Pace.EasedLaneFlow(opening.SpeedFactor);
        var drawn = terrain.Pace.FlowThrough(opening.Lanes * scenario.CellSize, opening.SpeedFactor);
        if (opening.Capacity > Math.Max(carried, drawn))
        {
            return Finding.Error(
                $"{key}.width",
                Invariant($"{name} ({place}) is to pass {opening.Capacity:0.##} persons/s, but it is drawn only ")
                + Invariant($"{opening.Lanes * scenario.CellSize:0.##} m wide, and its cells carry at most {carried:0.##}."),
                "Draw it about as wide as it is, and give the width in metres.");
        }

        if (isDoor && opening.IsShared)
        {
            return Finding.Warning(
                key,
                $"{name} ({place}) is drawn in separate pieces, which share its width and max_flow.",
                "If they are separate doors, give each a zone of its own, or give the sum for all of them.");
        }

        return isDoor && CanBeBypassed(grid, opening.Cells)
            ? Finding.Warning(
                key,
                $"{name} ({place}) does not cut a passage in two, so people can walk around it.",
                "Draw its zone from wall to wall.")
            : null;
    }

    private static bool CanBeBypassed(Grid grid, int[] cells)
    {
        // A door at an exit, open or closed, has floor on one side only.
        var exitCells =
            grid.Shared(nameof(CanBeBypassed), () => grid.Plan.Exits.SelectMany(exit => grid.FromPlan(exit.Cells)).ToHashSet());
        return !cells.Any(cell => exitCells.Contains(cell) || grid.Offsets.Any(offset => exitCells.Contains(cell + offset)))
            && Shapes.Pieces(grid, Shapes.Rim(grid, cells), Directions.Straight).Count == 1;
    }
}
