using System.Collections;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Graphs;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>
/// The open cells of a drawing, and the links between them that a wall blocks. The rim of the lattice is never open.
/// </summary>
internal sealed class CellFloor
{
    private readonly BitArray inside;
    private readonly BitArray blocked;

    public CellFloor(DrawnShape walkable, Lattice lattice, WorkBudget budget)
    {
        (Lattice, Budget) = (lattice, budget);
        budget.Spend((long)(16 * walkable.OutlineLength / lattice.Size));
        Walls = new Walls(walkable, lattice, budget);
        Steps = [1, lattice.Width, -1, -lattice.Width];
        inside = new BitArray(lattice.Count);
        foreach (var cell in lattice.Inside(walkable))
        {
            inside[cell] = true;
        }

        Open = new BitArray(inside);
        blocked = new BitArray(2 * lattice.Count);
    }

    public Lattice Lattice { get; }

    public Walls Walls { get; }

    public WorkBudget Budget { get; }

    /// <summary>To the four neighbours, clockwise.</summary>
    public int[] Steps { get; }

    public BitArray Open { get; }

    /// <summary>Links between two open cells that a wall runs through.</summary>
    public List<Link> Leaks { get; } = [];

    /// <returns>How many links it crosses.</returns>
    public int Block(LineSegment wall)
    {
        var crossed = 0;
        foreach (var link in Lattice.LinksAcross(wall))
        {
            crossed++;
            if (Joins(link.First, link.Second))
            {
                blocked[IndexOf(link.First, link.Second)] = true;
                Leaks.Add(link);
            }
        }

        return crossed;
    }

    /// <summary>The open cells whose centres an area holds.</summary>
    public List<int> Under(DrawnShape shape)
    {
        Budget.Spend((long)Math.Min(shape.Bounds.Area / Lattice.Size / Lattice.Size, Lattice.Count));
        Budget.Spend(16 * (long)shape.Segments.Sum(side => Math.Min(side.Length / Lattice.Size, Lattice.Height)));
        return [.. Lattice.Inside(shape).Where(cell => Open[cell])];
    }

    /// <summary>Whether both neighbours are open, with no wall between them.</summary>
    public bool Joins(int cell, int other) => Open[cell] && Open[other] && !blocked[IndexOf(cell, other)];

    /// <summary>Whether the point is on the walkable area as it was drawn.</summary>
    public bool Holds(Coordinate point)
    {
        var cell = Lattice.CellAt(point);
        return inside[cell] ^ (Walls.Between(point, Lattice.Centre(cell)) % 2 == 1);
    }

    /// <summary>The cells joined to the starting ones, nearest first.</summary>
    public IEnumerable<int> Spread(IEnumerable<int> start, Func<int, bool> isNew) => FloodFill.From(start, JoinedTo, isNew);

    /// <summary>The nearest open cell on the same side of every wall as the point, which may lie on a wall itself.</summary>
    public int? CellSeenFrom(Coordinate point, Func<int, bool>? isAllowed = null)
    {
        var near = Lattice.Around(Lattice.CellAt(point), 3).Where(cell => Open[cell] && isAllowed?.Invoke(cell) != false)
            .OrderBy(cell => Lattice.Centre(cell).Distance(point)).ToList();
        int? SeenFrom(Coordinate eye) =>
            near.Select(cell => (int?)cell).FirstOrDefault(cell => Sees(eye, Lattice.Centre(cell!.Value)));

        // From the end of a slot that holds no cell, the floor is seen only after a step towards its mouth.
        var steps = Enumerable.Range(1, 4)
            .SelectMany(halves => Vector2.Compass.Select(way => point.Plus(way * (halves * Lattice.Size / 2))));
        return near.Count == 0
            ? null
            : SeenFrom(point) ?? steps.Where(step => Sees(point, step)).Select(SeenFrom).FirstOrDefault(cell => cell is not null);
    }

    private static int IndexOf(int cell, int other) => (2 * Math.Min(cell, other)) + (Math.Abs(cell - other) == 1 ? 0 : 1);

    private void JoinedTo(int cell, List<int> neighbours)
    {
        foreach (var step in Steps)
        {
            if (Joins(cell, cell + step))
            {
                neighbours.Add(cell + step);
            }
        }
    }

    // Starts just off the point, so that the wall it lies on does not count. The step never carries it through a wall from
    // the far side.
    private bool Sees(Coordinate from, Coordinate to) =>
        from.Distance(to) is var length
        && (length < 1e-6 || Walls.Between(new LineSegment(from, to).PointAlong(1e-6 / length), to) == 0);
}
