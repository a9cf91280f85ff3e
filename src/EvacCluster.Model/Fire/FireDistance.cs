using System.Runtime.InteropServices;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Fire;

/// <summary>
/// The straight distance from a cell that does not burn to the nearest one that does; 0 without fire. It searches the
/// fire's edge until that has cost as much as a field of the whole plan, and then makes one. Both give the same bits.
/// </summary>
internal sealed class FireDistance(Grid grid, SpreadingFire fire)
{
    private const int EdgeCellsPerFieldCell = 4;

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

    public double At(int cell) => fieldIsCurrent ? field![cell] : edge.Count == 0 ? 0 : Search(cell);

    private bool IsEnclosed(int cell) =>
        fire.IsBurning(cell - 1) && fire.IsBurning(cell + 1) && fire.IsBurning(cell - grid.Stride) && fire.IsBurning(cell + grid.Stride);

    private double Search(int cell)
    {
        searched += edge.Count;
        if (searched > (long)grid.CellCount * EdgeCellsPerFieldCell)
        {
            transform.Fill(field ??= new double[grid.CellCount], fire.BurningCells);
            fieldIsCurrent = true;
            return field[cell];
        }

        var (row, column) = Math.DivRem(cell, grid.Stride);
        var least = double.PositiveInfinity;
        foreach (var burning in CollectionsMarshal.AsSpan(edge))
        {
            var (across, down) = ((long)burning.Column - column, (long)burning.Row - row);
            least = double.MinNative(least, (across * across) + (down * down));
        }

        return Math.Sqrt(least);
    }
}
