namespace EvacCluster.Model.Fields;

/// <summary>Distances in cells to the nearest exit cell: infinite where no path leads, and 0 everywhere without exits.</summary>
internal static class StaticField
{
    /// <summary>Distances closer than this differ only by rounding, and are equal.</summary>
    public const double Tolerance = 1e-9;

    public static bool IsNearer(double distance, double other) => distance < other - Tolerance;

    /// <summary>The shared field of all open exits.</summary>
    public static double[] Of(Grid grid, Distance distance) =>
        grid.Shared(distance, () => Compute(grid, grid.Solid, grid.AllExitCells, distance));

    /// <summary>A shared field for each open exit, in the order of <see cref="Grid.OpenExits"/>.</summary>
    public static double[][] OfEachExit(Grid grid, Distance distance) =>
        grid.Shared(
            distance, () => Array.ConvertAll(grid.OpenExits, exit => Compute(grid, grid.Solid, grid.ExitCells[exit], distance)));

    public static double[] Compute(Grid grid, bool[] solid, ReadOnlySpan<int> targets, Distance distance)
    {
        var field = new double[grid.CellCount];
        if (targets.IsEmpty)
        {
            return field;
        }

        if (distance == Distance.Straight)
        {
            new StraightDistances(grid).Fill(field, targets);
        }
        else
        {
            new PathDistances(grid, diagonals: distance == Distance.Walking).Fill(field, solid, targets);
        }

        return field;
    }
}
