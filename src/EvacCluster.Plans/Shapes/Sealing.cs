using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>
/// A wall thinner than a cell can pass between two open cells. One of the two must become wall: the one that the building
/// misses least.
/// </summary>
internal sealed class Sealing(CellFloor floor, double narrowest)
{
    private const int Roomy = 4;
    private const int Retries = 3;

    private readonly HashSet<int> closed = [];

    // The cells that were opened or closed, in order, so that an attempt can be undone.
    private readonly Stack<int> changes = new();

    /// <returns>The places where a passage had to be given up.</returns>
    public List<Coordinate> Seal()
    {
        var lost = new List<Coordinate>();
        Slivers.Remove(floor, narrowest);

        // Forced choices come first, so that a free one never takes the cell that a passage turns out to need.
        var leaks = floor.Leaks.OrderByDescending(leak => Math.Max((int)Harm(leak.First), (int)Harm(leak.Second))).ToList();
        foreach (var leak in leaks)
        {
            if (floor.Open[leak.First] && floor.Open[leak.Second])
            {
                var (first, second) = (Loss(leak.First, leak.Second), Loss(leak.Second, leak.First));
                var (cell, loss) = first.CompareTo(second) <= 0 ? (leak.First, first) : (leak.Second, second);
                if (loss.Harm != Damage.Cuts)
                {
                    Close(cell);
                }
                else if (!TryReroute(leak.First, Retries) && !TryReroute(leak.Second, Retries) && !OnlyClipsCorner(leak))
                {
                    cell = Reach(leak.First) <= Reach(leak.Second) ? leak.First : leak.Second;
                    lost.Add(floor.Lattice.Centre(cell));
                    Close(cell);
                }
            }
        }

        Slivers.Remove(floor, narrowest);
        return lost;
    }

    private enum Damage
    {
        None,
        Shortens,
        Cuts,
    }

    private void Close(int cell)
    {
        floor.Open[cell] = false;
        closed.Add(cell);
        changes.Push(cell);
    }

    /// <summary>
    /// Closes a cell that a passage needs, if the passage can take back one beside it, whose wall then moves to its other
    /// side.
    /// </summary>
    private bool TryReroute(int cell, int retries)
    {
        if (Harm(cell) != Damage.Cuts)
        {
            Close(cell);
            return true;
        }

        var spares = floor.Lattice.Around(cell, 1).Where(near => retries > 0 && !floor.Open[near] && closed.Contains(near));
        foreach (var spare in spares)
        {
            var before = changes.Count;
            floor.Open[spare] = true;
            changes.Push(spare);
            if (TryReroute(cell, 0)
                && floor.Steps.All(step =>
                    !floor.Open[spare]
                    || !floor.Open[spare + step]
                    || floor.Joins(spare, spare + step)
                    || TryReroute(spare + step, retries - 1)))
            {
                return true;
            }

            while (changes.Count > before)
            {
                floor.Open[changes.Peek()] = !floor.Open[changes.Pop()];
            }
        }

        return false;
    }

    // About how wide the passage through a cell is: the clearance of the point near it that has most.
    private double Reach(int cell)
    {
        var (centre, step) = (floor.Lattice.Centre(cell), floor.Lattice.Size / 4);
        return Enumerable.Range(0, 25)
            .Select(at => new Coordinate(centre.X + ((at % 5 - 2) * step), centre.Y + ((at / 5 - 2) * step)))
            .Where(point => floor.Walls.Between(centre, point) == 0)
            .Max(point => floor.Walls.Clearance(point, floor.Lattice.Size));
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
        var (neighbours, groups) = (0, new List<int>(2));
        for (var way = 0; way < 4; way++)
        {
            var (one, next) = (floor.Steps[way], floor.Steps[(way + 1) % 4]);
            if (floor.Joins(cell, cell + one))
            {
                neighbours++;
                if (!floor.Joins(cell, cell + next)
                    || !floor.Joins(cell + one, cell + one + next)
                    || !floor.Joins(cell + next, cell + one + next))
                {
                    groups.Add(cell + one);
                }
            }
        }

        bool IsLarge(int start) => floor.Spread([start], new HashSet<int> { cell }.Add).Skip(Slivers.MostCells).Any();
        if (groups.Count > 1)
        {
            return groups.Count(IsLarge) > 1 ? Damage.Cuts : Damage.Shortens;
        }

        var endsPassage =
            neighbours == 1
            && floor.Spread([cell], new HashSet<int>().Add)
                .Take(3)
                .All(near => floor.Steps.Count(step => floor.Joins(near, near + step)) <= 2);
        return endsPassage ? Damage.Shortens : Damage.None;
    }

    // In a tight bend, a link can graze the inner corner. That leads nowhere new: its cells are joined around the corner anyway.
    private bool OnlyClipsCorner(Link link)
    {
        var side = link.Second - link.First == 1 ? floor.Lattice.Width : 1;
        return new[] { side, -side }.Any(step =>
            floor.Joins(link.First, link.First + step)
            && floor.Joins(link.First + step, link.Second + step)
            && floor.Joins(link.Second + step, link.Second));
    }
}
