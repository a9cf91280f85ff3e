using System.Collections;

namespace EvacCluster.Plans.Shapes;

/// <summary>Cells that happen to lie in a crack, or are cut off in a sharp corner, are no floor.</summary>
internal static class Slivers
{
    public const int MostCells = 6;

    /// <summary>The largest part stays, however small the plan is.</summary>
    public static void Remove(CellFloor floor, double narrowest)
    {
        var seen = new BitArray(floor.Lattice.Count);
        var (slivers, foundRoom) = (new List<int[]>(), false);
        bool IsNew(int cell) => !seen[cell] && (seen[cell] = true);
        for (var first = 0; first < seen.Length; first++)
        {
            if (!floor.Open[first] || seen[first])
            {
                continue;
            }

            var (cells, isRoom, hasSpace) = (new List<int>(), false, false);
            foreach (var cell in floor.Spread([first], IsNew))
            {
                if (!isRoom)
                {
                    cells.Add(cell);
                    hasSpace = hasSpace || floor.Walls.Clearance(floor.Lattice.Centre(cell), narrowest) >= narrowest / 2;
                    isRoom = hasSpace && cells.Count > MostCells;
                }
            }

            foundRoom |= isRoom;
            slivers.AddRange(isRoom ? [] : [[.. cells]]);
        }

        foreach (var cell in slivers.OrderByDescending(cells => cells.Length).Skip(foundRoom ? 0 : 1).SelectMany(cells => cells))
        {
            floor.Open[cell] = false;
        }
    }
}
