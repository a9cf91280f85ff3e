using System.Collections;
using NetTopologySuite.Geometries;

namespace EvacCluster.Studies.Plans.Shapes;

/// <summary>
/// A wall thinner than a cell can pass between two open cells. One of the two must become wall: the one that the building
/// misses least.
/// </summary>
internal sealed class Sealing(Floor floor, double narrowest)
{
    // A part of the floor with no more cells than this is a sliver in a sharp corner.
    private const int Sliver = 6;
    private const int Roomy = 4;

    /// <returns>The places where a passage had to be given up.</returns>
    public List<Coordinate> Seal()
    {
        var lost = new List<Coordinate>();
        RemoveSlivers();

        // Forced choices come first, so that a free one never takes the cell that a passage turns out to need.
        foreach (var leak in floor.Leaks.OrderByDescending(leak => Math.Max((int)Harm(leak.First), (int)Harm(leak.Second))).ToList())
        {
            if (floor.Open[leak.First] && floor.Open[leak.Second])
            {
                var (first, second) = (Loss(leak.First, leak.Second), Loss(leak.Second, leak.First));
                var (cell, loss) = first.CompareTo(second) <= 0 ? (leak.First, first) : (leak.Second, second);
                floor.Open[cell] = false;
                if (loss.Harm == Damage.Cuts)
                {
                    lost.Add(floor.Lattice.Centre(cell));
                }
            }
        }

        RemoveSlivers();
        return lost;
    }

    private enum Damage
    {
        None,
        Shortens,
        Cuts,
    }

    // Between equals, the cell that lies mostly under the wall goes.
    private (Damage Harm, int Tightness, double Clearance) Loss(int cell, int across)
    {
        var (away, depth) = (cell - across, 1);
        while (depth < Roomy && floor.Joins(cell + ((depth - 1) * away), cell + (depth * away)))
        {
            depth++;
        }

        return (Harm(cell), -depth, Math.Round(floor.Walls.Clearance(floor.Lattice.Centre(cell), floor.Lattice.Size), 7));
    }

    // Its neighbours stay joined without it if each is joined to the next around a corner.
    private Damage Harm(int cell)
    {
        var (neighbours, corners) = (0, 0);
        for (var way = 0; way < 4; way++)
        {
            var (one, next) = (floor.Steps[way], floor.Steps[(way + 1) % 4]);
            if (floor.Joins(cell, cell + one))
            {
                neighbours++;
                corners += floor.Joins(cell, cell + next) && floor.Joins(cell + one, cell + one + next) && floor.Joins(cell + next, cell + one + next) ? 1 : 0;
            }
        }

        return neighbours - corners > 1 ? (CutsOnlySlivers(cell) ? Damage.Shortens : Damage.Cuts) : neighbours == 1 ? Damage.Shortens : Damage.None;
    }

    private bool CutsOnlySlivers(int cell) => floor.Steps.Count(step =>
        floor.Joins(cell, cell + step) && floor.Spread([cell + step], new HashSet<int> { cell }.Add).Skip(Sliver).Any()) <= 1;

    // Cells that happen to lie in a crack are no floor. The largest part stays, however small the plan is.
    private void RemoveSlivers()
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
                    isRoom = hasSpace && cells.Count > Sliver;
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
