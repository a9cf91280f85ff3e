using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Site;

/// <summary>
/// Divides an exit among the separate ways into it. A strip drawn outside a wall is one area, but each gap in that wall is
/// a door of its own, which must neither borrow the width of the others nor wait for them.
/// </summary>
internal static class Mouths
{
    public static IEnumerable<int[]> Of(Grid grid, int[] exitCells) =>
        Shapes.Pieces(grid, exitCells).SelectMany(piece =>
            Shapes.Pieces(grid, InLineWithFloor(grid, piece)) is { Count: > 1 } mouths ? Grow(grid, mouths, piece) : [piece]);

    // The whole depth counts, so that an exit through a thick wall, with floor on both sides, remains one.
    private static int[] InLineWithFloor(Grid grid, int[] piece)
    {
        var found = new HashSet<int>();
        foreach (var offset in grid.Offsets.Take(Directions.Straight))
        {
            foreach (var first in piece.Where(cell => Shapes.IsFloor(grid, cell - offset)))
            {
                for (var cell = first; grid.ExitAt[cell] == grid.ExitAt[first]; cell += offset)
                {
                    found.Add(cell);
                }
            }
        }

        return [.. found.Order()];
    }

    // Every other cell of the piece joins the nearest mouth.
    private static IEnumerable<int[]> Grow(Grid grid, List<int[]> mouths, int[] piece)
    {
        var left = piece.Except(mouths.SelectMany(cells => cells)).ToHashSet();
        List<(int Mouth, int Cell)> joined = [.. mouths.SelectMany((cells, mouth) => cells.Select(cell => (mouth, cell)))];
        for (var visited = 0; visited < joined.Count; visited++)
        {
            var (mouth, cell) = joined[visited];
            joined.AddRange(grid.Offsets.Select(offset => cell + offset).Where(left.Remove).Select(next => (mouth, next)));
        }

        return joined.GroupBy(entry => entry.Mouth, entry => entry.Cell).Select(cells => cells.Order().ToArray());
    }
}
