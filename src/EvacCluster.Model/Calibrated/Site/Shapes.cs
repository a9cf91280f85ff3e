using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Site;

/// <summary>The geometry of a set of grid cells.</summary>
internal static class Shapes
{
    /// <summary>The groups of cells that are joined in the first <paramref name="directions"/> of the eight.</summary>
    public static List<int[]> Pieces(Grid grid, int[] cells, int directions = Directions.All)
    {
        var left = cells.ToHashSet();
        var pieces = new List<int[]>();
        foreach (var first in cells.Where(left.Remove))
        {
            List<int> piece = [first];
            for (var visited = 0; visited < piece.Count; visited++)
            {
                var cell = piece[visited];
                piece.AddRange(grid.Offsets.Take(directions).Select(offset => cell + offset).Where(left.Remove));
            }

            pieces.Add([.. piece.Order()]);
        }

        return pieces;
    }

    /// <summary>
    /// How many cells wide the way in is: the length of a line across a passage, at any angle to the grid, or the outline
    /// of an area that stands in the open.
    /// </summary>
    public static double Frontage(Grid grid, int[] cells)
    {
        var own = cells.ToHashSet();
        double Faces(int offset) => cells.Count(cell => !own.Contains(cell + offset) && IsFloor(grid, cell + offset));

        var (east, west, south, north) = (Faces(1), Faces(-1), Faces(grid.Stride), Faces(-grid.Stride));
        var (rows, columns) = (Math.Max(east, west), Math.Max(south, north));
        var standsFree = cells.All(cell => grid.Offsets.All(offset => !grid.Solid[cell + offset]));
        return standsFree ? east + west + south + north : Math.Sqrt((rows * rows) + (columns * columns));
    }

    /// <summary>The cells that are not solid and touch the given ones, by a side or a corner.</summary>
    public static int[] Rim(Grid grid, int[] cells) =>
        [.. cells.SelectMany(cell => grid.Offsets.Select(offset => cell + offset)).Except(cells)
            .Where(cell => !grid.Solid[cell])];

    /// <summary>Neither solid nor an exit.</summary>
    public static bool IsFloor(Grid grid, int cell) => !grid.Solid[cell] && grid.ExitAt[cell] < 0;

    public static int[] WalkableCells(Grid grid, string zone) =>
        Array.FindAll(grid.FromPlan(grid.Plan.Zones[grid.Plan.IndexOfZone(zone)].Cells), cell => !grid.Solid[cell]);
}
