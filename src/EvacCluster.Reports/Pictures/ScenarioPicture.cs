using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Reports.Pictures;

/// <summary>A scenario as it was understood: cells, zones, doors, what cannot reach an exit, fire and drawn people.</summary>
internal static class ScenarioPicture
{
    public static PlanCanvas Draw(Scenario scenario)
    {
        var (plan, grid) = (scenario.Plan, scenario.Grid);
        var canvas = new PlanCanvas(grid);
        var doors = scenario.Doors.Select(door => door.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var zone in plan.Zones.OrderBy(zone => doors.Contains(zone.Name)))
        {
            foreach (var cell in zone.Cells.Where(cell => plan.Cells[cell] is CellKind.Floor or CellKind.Aisle))
            {
                canvas.Fill(cell, doors.Contains(zone.Name) ? Palette.Door : Palette.Zone);
            }
        }

        var reached = StartCells.ReachingAnExit(grid);
        for (var cell = 0; cell < grid.CellCount; cell++)
        {
            if (!grid.Solid[cell] && !reached[cell])
            {
                canvas.Fill(grid.ToPlan(cell), Palette.Unreachable);
            }
        }

        Array.ForEach(plan.Fire, cell => canvas.Fill(cell, Palette.Fire));
        Array.ForEach(plan.People, cell => canvas.Dot(cell, Palette.Person));
        return canvas;
    }
}
