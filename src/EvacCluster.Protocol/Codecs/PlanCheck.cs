using EvacCluster.Model.Buildings;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;

namespace EvacCluster.Protocol.Codecs;

/// <summary>Refuses a decoded plan that no reader could have made. The kernels index cells through pointers, unchecked.</summary>
internal static class PlanCheck
{
    public static Plan Verify(Plan plan)
    {
        Require(
            plan.Width > 0 && plan.Height > 0 && (long)plan.Width * plan.Height == plan.Cells.Length
                && plan.Cells.Length <= Plan.MaxCells,
            "its size does not fit its cells");
        Require(Array.TrueForAll(plan.Cells, kind => kind <= CellKind.Exit), "a cell is of no known kind");
        Require(
            plan.Placement is not { } at
                || (double.IsFinite(at.Left) && double.IsFinite(at.Bottom) && CommonParameters.CellSize.Allows(at.CellSize)),
            "its position or its cell size is no usable number");
        Require(plan.Building is null || ShapesFit(plan, plan.Building.Sheet), "its shapes do not fit its cells");
        VerifyRegions(plan, plan.Exits, "exit");
        VerifyRegions(plan, plan.Zones, "zone");

        int[] exitCells = [.. plan.Exits.SelectMany(exit => exit.Cells)];
        Require(plan.Exits.Count <= Plan.MaxExits, "it has too many exits");
        Require(
            AreDistinct(exitCells)
                && Array.TrueForAll(exitCells, cell => plan.Cells[cell] == CellKind.Exit)
                && exitCells.Length == plan.Cells.Count(kind => kind == CellKind.Exit),
            "its exits do not fit its exit cells");
        Require(AreOnFloor(plan, plan.People) && AreDistinct(plan.People), "a person has no floor cell of their own");
        Require(AreOnFloor(plan, plan.Fire) && AreDistinct(plan.Fire), "a fire has no floor cell of its own");
        return plan;
    }

    private static void VerifyRegions(Plan plan, IReadOnlyList<Region> regions, string kind)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var region in regions)
        {
            Require(region.Name.Length > 0 && names.Add(region.Name), $"the name of one {kind} is empty or repeated");
            Require(Array.TrueForAll(region.Cells, cell => IsInside(plan, cell)), $"one {kind} lies outside it");
        }
    }

    // The floor's size decides how much memory its sites take.
    private static bool ShapesFit(Plan plan, FloorPlan storey) =>
        plan.Placement is { } at && storey.Floor.IsArea && storey.People.Count == plan.People.Length
        && Box.Around(storey.Floor.Corners).Size is var size && size.X <= plan.Width * at.CellSize
        && size.Y <= plan.Height * at.CellSize;

    private static bool IsInside(Plan plan, int cell) => (uint)cell < plan.Cells.Length;

    private static bool AreOnFloor(Plan plan, int[] cells) =>
        Array.TrueForAll(cells, cell => IsInside(plan, cell) && plan.Cells[cell] >= CellKind.Floor);

    private static bool AreDistinct(int[] cells) => cells.ToHashSet().Count == cells.Length;

    public static void Require(bool holds, string fault)
    {
        if (!holds)
        {
            throw new InvalidDataException($"The plan is damaged: {fault}.");
        }
    }
}
