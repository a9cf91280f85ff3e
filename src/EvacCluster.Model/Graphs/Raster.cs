using System.Collections;

namespace EvacCluster.Model.Graphs;

/// <summary>A rectangle of cells or pixels as a graph. Its nodes are numbered in reading order.</summary>
internal sealed class Raster(int width, int height)
{
    /// <summary>Marks the passable cells that are joined to the rim through the sides of passable cells.</summary>
    public BitArray JoinedToRim(Func<int, bool> isPassable) => FloodFill.Reached(width * height, Rim(), AtSides, isPassable);

    /// <summary>The groups of cells that touch at a side or a corner, in the reading order of their first cells.</summary>
    public IEnumerable<List<int>> Patches(Func<int, bool> belongs) =>
        FloodFill.Components(width * height, AtSidesAndCorners, belongs);

    private IEnumerable<int> Rim() => width * height == 0
        ? []
        : Enumerable.Range(0, width).SelectMany(column => new[] { column, ((height - 1) * width) + column })
            .Concat(Enumerable.Range(0, height).SelectMany(row => new[] { row * width, (row * width) + width - 1 }));

    private void AtSides(int cell, List<int> neighbours)
    {
        var (row, column) = Math.DivRem(cell, width);
        AddIfInside(column + 1, row, neighbours);
        AddIfInside(column - 1, row, neighbours);
        AddIfInside(column, row + 1, neighbours);
        AddIfInside(column, row - 1, neighbours);
    }

    private void AtSidesAndCorners(int cell, List<int> neighbours)
    {
        var (row, column) = Math.DivRem(cell, width);
        for (var y = row - 1; y <= row + 1; y++)
        {
            for (var x = column - 1; x <= column + 1; x++)
            {
                AddIfInside(x, y, neighbours);
            }
        }
    }

    private void AddIfInside(int column, int row, List<int> neighbours)
    {
        if ((uint)column < width && (uint)row < height)
        {
            neighbours.Add((row * width) + column);
        }
    }
}
