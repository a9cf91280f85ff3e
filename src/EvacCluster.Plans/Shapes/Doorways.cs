using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>A passage: its cells, its width as drawn, and the width of its cells.</summary>
internal sealed record Doorway(List<int> Cells, LineSegment Neck, double CellsWidth)
{
    public double Width => Math.Round(Neck.Length, 3);

    /// <summary>A thin strip along its neck.</summary>
    public DrawnShape Strip => DrawnShape.Of(Areas.Polygon([
        Neck.PointAlongOffset(0, 0.04), Neck.PointAlongOffset(1, 0.04),
        Neck.PointAlongOffset(1, -0.04), Neck.PointAlongOffset(0, -0.04),
    ]));
}

/// <summary>
/// Finds the necks that are doorways, and lays a line of cells across each. No result depends on that: it gives them the names
/// <c>door-1</c> and onwards, and compares their cells with their true widths. Studies use those names to set a doorway, so a
/// change to which necks count would move their settings to other doors.
/// </summary>
internal sealed class Doorways(CellFloor floor, List<CutExit> exits)
{
    // In cells: anything narrower is always a door, anything wider only where its cells are off by more than the tolerance.
    private const int Narrow = 6;
    private const int WidestLined = 10;
    private const int DeepestDoorway = 3;
    private const int LongestWideStretch = 40;
    private const double Tolerance = 0.04;

    // A neck at the face of a wall may lie in the row of cells before the doorway, so the rows beside it are tried too.
    private static readonly double[] Offsets = [0, 0.5, -0.5, 1, -1];

    private readonly HashSet<int> taken = [];
    private readonly HashSet<int> exitCells = [.. exits.SelectMany(exit => exit.Cells)];

    // A passage that is wider than all exits together holds nobody up, however it is cut.
    private readonly double widestNeeded =
        exits.Count == 0 ? double.MaxValue : exits.Sum(exit => exit.Width);

    private double Size => floor.Lattice.Size;

    public bool IsPassable(LineSegment neck) => floor.Lattice.LinksAcross(neck).Any(link => floor.Joins(link.First, link.Second));

    /// <summary>Null where a narrower door already stands, or none is needed.</summary>
    public Doorway? Across(LineSegment neck)
    {
        var straddling = Straddling(neck);
        if (neck.Length > Math.Max(Narrow * Size, widestNeeded + (2 * Size)) || StandsBeside(straddling))
        {
            return null;
        }

        // Beside a pillar that is too small for a cell, no line ends in a wall, and the neck itself is all there is.
        var cells = Offsets.Select(offset => WallToWall(neck, offset)).OfType<List<int>>().MinBy(line => line.Count)
            ?? straddling;
        var door = new Doorway(cells, neck, WidthOf(cells, neck));
        var isHarmless = (!IsSlanted(neck) && Math.Abs((door.CellsWidth / door.Width) - 1) <= Tolerance)
            || Math.Min(door.Width, door.CellsWidth) >= widestNeeded;
        if ((door.Width > Narrow * Size && isHarmless)
            || cells.TrueForAll(exitCells.Contains)
            || StandsBeside(cells)
            || !Separates(cells))
        {
            return null;
        }

        List<int> lined =
            door.Width <= WidestLined * Size ? [.. cells.Union(Lining(door, 0.5)).Union(Lining(door, -0.5))] : cells;
        door = door with { Cells = Separates(lined) ? lined : cells };
        taken.UnionWith(lined);
        return door;
    }

    // Along a staircase of wall cells nobody can move diagonally, so a slanted corridor always carries less than its width.
    private static bool IsSlanted(LineSegment neck) =>
        Math.Min(Math.Abs(neck.P1.X - neck.P0.X), Math.Abs(neck.P1.Y - neck.P0.Y)) > Tolerance * neck.Length;

    // A niche or a dead end leads nowhere, and needs no door.
    private bool Separates(List<int> cells)
    {
        var rim = cells.SelectMany(cell => floor.Lattice.Around(cell, 1)).Where(cell => floor.Open[cell]).ToHashSet();
        var meetsExit = rim.Any(exitCells.Contains);
        rim.ExceptWith(cells);
        return meetsExit || rim.Count > floor.Spread(rim.Take(1).ToList(), rim.ToHashSet().Remove).Count();
    }

    // A doorway has a neck at each face of its wall, found from each of its sides.
    private bool StandsBeside(List<int> cells) =>
        2 * cells.Count(cell => taken.Contains(cell) || floor.Steps.Any(step => taken.Contains(cell + step))) > cells.Count;

    // Where a corridor's cells are narrower than it is, they would hold people up all along it. So all of it joins the door.
    private List<int> Lining(Doorway door, double step)
    {
        var (lining, wide) = (new List<int>(), new List<int>());
        for (var offset = step; WallToWall(door.Neck, offset) is { } line && IsStraight(door.Neck, offset); offset += step)
        {
            wide.AddRange(line.Where(cell => !taken.Contains(cell)));
            if (IsSlanted(door.Neck) || WidthOf(line, door.Neck) < (1 - Tolerance) * door.Width)
            {
                lining.AddRange(wide);
                wide.Clear();
            }
            else if (wide.Count > LongestWideStretch * door.Cells.Count)
            {
                break;
            }
        }

        // A doorway in a thick wall needs no second door at its other face.
        taken.UnionWith(wide.Distinct().Count() <= DeepestDoorway * door.Cells.Count ? wide : []);
        return lining;
    }

    // Ends at a side opening, so that streams which part there do not share one door.
    private bool IsStraight(LineSegment neck, double offset)
    {
        var middle = neck.PointAlongOffset(0.5, offset * Size);
        return floor.Walls.Between(neck.PointAlongOffset(0.5, (offset - (Math.Sign(offset) * 0.5)) * Size), middle) == 0
            && floor.Walls.Between(middle, neck.PointAlongOffset(-Size / neck.Length, offset * Size)) > 0
            && floor.Walls.Between(middle, neck.PointAlongOffset(1 + (Size / neck.Length), offset * Size)) > 0;
    }

    // A staircase of cells is longer than the line it follows.
    private double WidthOf(List<int> line, LineSegment neck) =>
        line.Count * Size * neck.Length / (Math.Abs(neck.P1.X - neck.P0.X) + Math.Abs(neck.P1.Y - neck.P0.Y));

    /// <summary>
    /// The open cells on a line beside the neck, this many cells away, if it soon ends in a wall on both sides.
    /// </summary>
    private List<int>? WallToWall(LineSegment neck, double offset)
    {
        var beyond = 2 * Size / neck.Length;
        var line = CellsAlong(neck.PointAlongOffset(-beyond, offset * Size), neck.PointAlongOffset(1 + beyond, offset * Size));
        var middle = neck.PointAlongOffset(0.5, offset * Size);
        var start = Enumerable.Range(0, line.Count)
            .Where(at => floor.Open[line[at]])
            .Select(at => (At: at, Centre: floor.Lattice.Centre(line[at])))
            .OrderBy(cell => cell.Centre.Distance(middle))
            .Take(2)
            .Where(cell =>
                floor.Walls.Between(neck.PointAlongOffset(0.5, Math.Abs(offset) > 1 ? offset * Size : 0), cell.Centre) == 0)
            .Select(cell => cell.At)
            .DefaultIfEmpty(-1)
            .First();
        if (start < 0)
        {
            return null;
        }

        var (before, after) = (
            line.FindLastIndex(start, cell => !floor.Open[cell]),
            line.FindIndex(start, cell => !floor.Open[cell]));
        return before >= 0 && after >= 0 ? line[(before + 1)..after] : null;
    }

    private List<int> Straddling(LineSegment neck) => CellsAlong(neck.PointAlong(0.01), neck.PointAlong(0.99))
        .FindAll(cell => floor.Open[cell] && floor.Walls.Between(neck.MidPoint, floor.Lattice.Centre(cell)) == 0);

    /// <summary>The squares that a segment passes through, each sharing a side with the next.</summary>
    private List<int> CellsAlong(Coordinate from, Coordinate to)
    {
        var lattice = floor.Lattice;
        var (cell, last) = (lattice.CellAt(from), lattice.CellAt(to));
        var segment = new LineSegment(from, to);
        List<int> cells = [cell];
        while (cell != last)
        {
            var sideways = Math.Sign((last % lattice.Width) - (cell % lattice.Width));
            var upright = Math.Sign((last / lattice.Width) - (cell / lattice.Width)) * lattice.Width;
            double Off(int step) => step == 0 ? double.MaxValue : segment.DistancePerpendicular(lattice.Centre(cell + step));
            cells.Add(cell += Off(sideways) <= Off(upright) ? sideways : upright);
        }

        floor.Budget.Spend(cells.Count);
        return cells;
    }
}
