using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Fire;

/// <summary>
/// The straight distance from a cell that does not burn to the nearest one that does; 0 without fire. It searches the
/// fire's edge until that has cost as much as a field of the whole plan, and then makes one. Both give the same bits.
/// </summary>
internal sealed class FireDistance(Grid grid, SpreadingFire fire)
{
    private const int EdgeCellsPerFieldCell = 6;

    private static readonly Vector256<double> StraightDx = Vector256.Create(1.0, 0, -1, 0);
    private static readonly Vector256<double> StraightDy = Vector256.Create(0.0, 1, 0, -1);
    private static readonly Vector256<double> DiagonalDx = Vector256.Create(1.0, -1, -1, 1);
    private static readonly Vector256<double> DiagonalDy = Vector256.Create(1.0, 1, -1, -1);

    private readonly List<(int Column, int Row)> edge = [];
    private readonly StraightDistances transform = new(grid);
    private double[]? field;
    private bool fieldIsCurrent;
    private long searched;

    public void Clear()
    {
        edge.Clear();
        (fieldIsCurrent, searched) = (false, 0);
    }

    /// <summary>Takes in the cells that have just caught fire.</summary>
    public void Add(ReadOnlySpan<int> caught)
    {
        foreach (var cell in caught)
        {
            edge.Add((cell % grid.Stride, cell / grid.Stride));
        }

        var kept = 0;
        for (var index = 0; index < edge.Count; index++)
        {
            edge[kept] = edge[index];
            kept += IsEnclosed((edge[index].Row * grid.Stride) + edge[index].Column) ? 0 : 1;
        }

        CollectionsMarshal.SetCount(edge, kept);
        (fieldIsCurrent, searched) = (false, 0);
    }

    /// <summary>How much farther from the fire each neighbour is than the cell. Meaningless for one that burns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> RisesAround(int cell) =>
        fieldIsCurrent ? Neighbours.Rises(field!, cell, grid.Stride) : edge.Count == 0 ? Vector256<float>.Zero : Search(cell);

    private bool IsEnclosed(int cell) =>
        fire.IsBurning(cell - 1) && fire.IsBurning(cell + 1)
        && fire.IsBurning(cell - grid.Stride) && fire.IsBurning(cell + grid.Stride);

    private Vector256<float> Search(int cell)
    {
        searched += edge.Count;
        if (searched > (long)grid.CellCount * EdgeCellsPerFieldCell)
        {
            transform.Fill(field ??= new double[grid.CellCount], fire.BurningCells);
            fieldIsCurrent = true;
            return RisesAround(cell);
        }

        var (row, column) = Math.DivRem(cell, grid.Stride);
        var own = double.PositiveInfinity;
        var (straight, diagonal) = (Vector256.Create(own), Vector256.Create(own));
        foreach (var burning in CollectionsMarshal.AsSpan(edge))
        {
            double across = column - burning.Column, down = row - burning.Row;
            own = double.MinNative(own, (across * across) + (down * down));
            straight = Vector256.MinNative(straight, Squared(across, StraightDx) + Squared(down, StraightDy));
            diagonal = Vector256.MinNative(diagonal, Squared(across, DiagonalDx) + Squared(down, DiagonalDy));
        }

        return Neighbours.Rises(Vector256.Sqrt(straight), Vector256.Sqrt(diagonal), Math.Sqrt(own));

        static Vector256<double> Squared(double gap, Vector256<double> moves) =>
            (Vector256.Create(gap) + moves) * (Vector256.Create(gap) + moves);
    }
}
