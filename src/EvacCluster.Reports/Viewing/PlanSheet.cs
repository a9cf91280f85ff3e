using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Reports.Viewing;

/// <summary>An open exit: its index in the plan, its name, and a cell to put the name by.</summary>
internal sealed record ExitLabel(int Index, string Name, int Cell);

/// <summary>A plan as plan-view.js draws it. Each cell is an index into <see cref="AnimationPalette.Surfaces"/>.</summary>
internal sealed record PlanSheet(int Width, int Height, double CellSize, byte[] Cells, IReadOnlyList<ExitLabel> Exits)
{
    public static PlanSheet Of(Scenario scenario)
    {
        var (plan, grid) = (scenario.Plan, scenario.Grid);
        byte[] cells = [.. Enumerable.Range(0, plan.Cells.Length).Select(cell => (byte)grid.Kinds[grid.FromPlan(cell)])];
        foreach (var zone in plan.Zones)
        {
            var surface = scenario.Doors.Any(door => door.Name == zone.Name) ? AnimationPalette.Door : AnimationPalette.Zone;
            var plain = zone.Cells.Where(at => cells[at] is (byte)CellKind.Floor or (byte)CellKind.Aisle or AnimationPalette.Zone);
            foreach (var cell in plain)
            {
                cells[cell] = surface;
            }
        }

        return new PlanSheet(plan.Width, plan.Height, scenario.CellSize, cells, [.. scenario.OpenExits.Select(exit =>
            new ExitLabel(exit, plan.Exits[exit].Name, plan.Exits[exit].Cells[plan.Exits[exit].Cells.Length / 2]))]);
    }
}
