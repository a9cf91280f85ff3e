using EvacCluster.Model.Plans;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>Two cells that share a side.</summary>
internal readonly record struct Link(int First, int Second);

/// <summary>The squares that a drawing is cut into, numbered like plan cells. A cell is judged at its centre.</summary>
internal sealed class Lattice
{
    // Drawings in round numbers have walls exactly through centres. These offsets, in cells, keep rounding from deciding
    // the side.
    private const double NudgeX = 1.37e-5;
    private const double NudgeY = -0.83e-5;

    private readonly double left;
    private readonly double top;

    /// <summary>
    /// Starts at the drawing's own corner, so that moving the whole drawing changes nothing; with a cell of wall around it.
    /// </summary>
    public Lattice(Envelope bounds, double size)
    {
        Size = size;
        (Width, Height) = ((int)Cells(bounds.Width, size), (int)Cells(bounds.Height, size));
        Placement = new Placement(Math.Round(bounds.MinX - size, 9), Math.Round(bounds.MinY - size, 9), size);
        (left, top) = (Placement.Left + (NudgeX * size), Placement.Bottom + ((Height - NudgeY) * size));
    }

    public double Size { get; }

    public int Width { get; }

    public int Height { get; }

    public int Count => Width * Height;

    public Placement Placement { get; }

    /// <summary>How many cells a plan of this length needs.</summary>
    public static double Cells(double length, double size) => Math.Ceiling((length / size) - 1e-6) + 2;

    public Coordinate Centre(int cell) => new(left + (((cell % Width) + 0.5) * Size), top - (((cell / Width) + 0.5) * Size));

    /// <summary>A point beyond the lattice gets the nearest cell of its rim.</summary>
    public int CellAt(Coordinate point) => (RowAt(point.Y) * Width) + ColumnAt(point.X);

    public int ColumnAt(double x) => (int)Math.Clamp(Math.Floor((x - left) / Size), 0, Width - 1);

    public int RowAt(double y) => (int)Math.Clamp(Math.Floor((top - y) / Size), 0, Height - 1);

    /// <summary>The cells of the square that reaches this many cells from the middle one.</summary>
    public IEnumerable<int> Around(int cell, int reach)
    {
        var (row, column) = Math.DivRem(cell, Width);
        for (var y = Math.Max(row - reach, 0); y <= Math.Min(row + reach, Height - 1); y++)
        {
            for (var x = Math.Max(column - reach, 0); x <= Math.Min(column + reach, Width - 1); x++)
            {
                yield return (y * Width) + x;
            }
        }
    }

    /// <summary>The links whose centres lie on different sides of the segment.</summary>
    public IEnumerable<Link> LinksAcross(LineSegment segment)
    {
        var (from, to) = (InCells(segment.P0), InCells(segment.P1));
        foreach (var (row, column) in Crossings(from.Row, from.Column, to.Row, to.Column, Height))
        {
            if (column >= 0 && column < Width - 1)
            {
                yield return new Link((row * Width) + (int)column, (row * Width) + (int)column + 1);
            }
        }

        foreach (var (column, row) in Crossings(from.Column, from.Row, to.Column, to.Row, Width))
        {
            if (row >= 0 && row < Height - 1)
            {
                yield return new Link(((int)row * Width) + column, (((int)row + 1) * Width) + column);
            }
        }
    }

    /// <summary>The cells whose centres an area holds, in reading order.</summary>
    public IEnumerable<int> Inside(DrawnShape shape)
    {
        var edges = new List<int>();
        foreach (var segment in shape.IsArea ? shape.Segments : [])
        {
            var (from, to) = (InCells(segment.P0), InCells(segment.P1));
            edges.AddRange(Crossings(from.Row, from.Column, to.Row, to.Column, Height)
                .Select(crossing => (crossing.Line * Width) + (int)Math.Clamp(Math.Floor(crossing.At) + 1, 0, Width)));
        }

        edges.Sort();
        return Enumerable.Range(0, edges.Count / 2)
            .SelectMany(run => Enumerable.Range(edges[2 * run], edges[(2 * run) + 1] - edges[2 * run]));
    }

    // Where a segment crosses the lines through the centres; a corner on a line counts for one of its two segments.
    private static IEnumerable<(int Line, double At)> Crossings(double from, double fromAt, double to, double toAt, int lines)
    {
        var end = Math.Clamp(Math.Ceiling(Math.Max(from, to)), 0, lines);
        for (var line = (int)Math.Clamp(Math.Ceiling(Math.Min(from, to)), 0, lines); line < end; line++)
        {
            yield return (line, fromAt + ((toAt - fromAt) * (line - from) / (to - from)));
        }
    }

    // Centres are at whole numbers.
    private (double Column, double Row) InCells(Coordinate point) =>
        (((point.X - left) / Size) - 0.5, ((top - point.Y) / Size) - 0.5);
}
