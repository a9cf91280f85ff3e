using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>
/// The squares that a floor is cut along. They follow the direction of most of its walls and start at its own corner, so turning
/// or shifting a building gives the same sites. Sites and gates are in its coordinates, and rows count upwards.
/// </summary>
internal sealed class Lattice
{
    /// <summary>Empty cells all round, so that nothing that looks about a site needs a bounds check.</summary>
    public const int Border = 5;

    private readonly Vector2 origin;
    private readonly Vector2 axis;

    /// <param name="floor">The floor.</param>
    /// <param name="axis">The direction of its rows, as a unit vector.</param>
    /// <param name="cellSize">In metres.</param>
    public Lattice(Shape floor, Vector2 axis, double cellSize)
    {
        (CellSize, this.axis, origin) = (cellSize, axis, floor.Corners.FirstOrDefault());
        var bounds = Box.Around(floor.Corners.Select(FromPlan));
        origin = ToPlan(bounds.Grown(Border * cellSize).Min);
        int Cells(double length) => (int)Math.Ceiling(length / cellSize) + (2 * Border) + 1;

        // A row is a whole number of bytes in a plane of bits.
        (Stride, Rows) = ((Cells(bounds.Size.X) + 7) & ~7, Cells(bounds.Size.Y));
    }

    public double CellSize { get; }

    public double CellArea => CellSize * CellSize;

    public int Stride { get; }

    public int Rows { get; }

    public int CellCount => Stride * Rows;

    /// <summary>Rounded to a tenth of a micrometre, so that walls which were drawn on the lines of cells stay there.</summary>
    public Vector2 FromPlan(Vector2 point) =>
        new(Math.Round(axis.Dot(point - origin), 7), Math.Round(axis.Cross(point - origin), 7));

    public Vector2 ToPlan(Vector2 point) => origin + (axis * point.X) + (axis.Left * point.Y);

    public Segment ToPlan(Segment segment) => new(ToPlan(segment.From), ToPlan(segment.To));

    public Vector2 Centre(int cell) => Math.DivRem(cell, Stride) is var (row, column) ? Centre(column, row) : default;

    public Vector2 Centre(int column, int row) => new((column + 0.5) * CellSize, (row + 0.5) * CellSize);

    public Box Square(int cell) => new Box(Centre(cell), Centre(cell)).Grown(CellSize / 2);

    /// <summary>A point beyond the lattice gets the nearest cell of its rim.</summary>
    public int CellAt(Vector2 point) =>
        ((int)Math.Clamp(point.Y / CellSize, 0, Rows - 1) * Stride) + (int)Math.Clamp(point.X / CellSize, 0, Stride - 1);

    /// <summary>The cells that a box overlaps, row by row.</summary>
    public IEnumerable<int> CellsIn(Box box)
    {
        var (first, last) = (CellAt(box.Min), CellAt(box.Max));
        for (var start = first; start <= last; start += Stride)
        {
            for (var cell = start; cell <= start + (last % Stride) - (first % Stride); cell++)
            {
                yield return cell;
            }
        }
    }

    /// <summary>
    /// All cells within reach of a segment, and some that are a little further. A cell may come more than once.
    /// </summary>
    public IEnumerable<int> CellsAlong(Segment segment, double reach)
    {
        var sideways = Math.Min(Math.Abs(segment.Along.X), Math.Abs(segment.Along.Y));
        var pieces = 1 + (int)Math.Min(sideways / (CellSize + reach), Stride + Rows);
        return Enumerable.Range(0, pieces)
            .SelectMany(piece => CellsIn(Box.Around(segment.Part((double)piece / pieces, (piece + 1.0) / pieces)).Grown(reach)));
    }
}
