using EvacCluster.Model.Plans;

namespace EvacCluster.Model.Fields;

/// <summary>Where people can start. All lists are shared, in reading order, and hold grid cells.</summary>
internal static class StartCells
{
    /// <summary>Whether a walk leads from the cell to an open exit. Without exits every cell counts as reached.</summary>
    public static bool[] ReachingAnExit(Grid grid) =>
        grid.Shared(nameof(ReachingAnExit), () => Array.ConvertAll(
            StaticField.Compute(grid, grid.Solid, grid.AllExitCells, Distance.Manhattan), double.IsFinite));

    /// <summary>Floor and aisle cells that can reach an exit, whether or not something is drawn on them.</summary>
    public static int[] Floor(Grid grid) =>
        grid.Shared(nameof(Floor), () => Reaching(grid, kind => kind is CellKind.Floor or CellKind.Aisle));

    /// <summary>The <see cref="Floor"/> without drawn people and fire.</summary>
    public static int[] Free(Grid grid) => grid.Shared(nameof(Free), () =>
    {
        var taken = grid.FromPlan([.. grid.Plan.People, .. grid.Plan.Fire]).ToHashSet();
        return taken.Count == 0 ? Floor(grid) : Array.FindAll(Floor(grid), cell => !taken.Contains(cell));
    });

    /// <summary>Entrance cells that can reach an exit.</summary>
    public static int[] Entrances(Grid grid) =>
        grid.Shared(nameof(Entrances), () => Reaching(grid, kind => kind is CellKind.Entrance));

    private static int[] Reaching(Grid grid, Func<CellKind, bool> wanted)
    {
        var reached = ReachingAnExit(grid);
        return [.. Enumerable.Range(0, grid.CellCount).Where(cell => reached[cell] && wanted(grid.Kinds[cell]))];
    }
}
