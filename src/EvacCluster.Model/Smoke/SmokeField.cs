using EvacCluster.Model.Fields;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Smoke;

/// <summary>
/// A computed fire, reduced to the floor of a building at head height. It depends on the walls, and not on which exits there are,
/// so all points of a study that have the same fire and walls share one.
/// </summary>
/// <param name="layers">One for each <see cref="SmokePanel"/>.</param>
/// <param name="table">The values of all storeys.</param>
internal sealed class SmokeField(IReadOnlyList<SmokeLayer> layers, SmokeTable table)
{
    private readonly SharedCache<object, object> derived = new(capacity: 16);

    public IReadOnlyList<SmokeLayer> Layers => layers;

    public SmokeTable Table => table;

    public long Bytes => sizeof(float) * (table.Extinction.LongLength + table.Temperature.Length + table.DoseRate.Length
        + layers.Sum(layer => layer.Columns.LongLength));

    /// <summary>What follows from the field and the key alone, computed once for all threads.</summary>
    public T Shared<T>(object key, Func<T> compute)
        where T : class => (T)derived.Get((typeof(T), key), compute);
}

/// <summary>The smoke of one storey, or of a piece of a stair.</summary>
/// <param name="Grid">Its squares.</param>
/// <param name="Columns">For each square, the column that holds the air at its centre; -1 off the floor or the slices.</param>
/// <param name="Slices">Where each quantity was taken.</param>
internal sealed record SmokeLayer(SmokeGrid Grid, int[] Columns, IReadOnlyList<SliceUsed> Slices);

/// <summary>Where a quantity of a storey was taken. Meshes of different fineness put one slice at different heights.</summary>
/// <param name="Quantity">The quantity.</param>
/// <param name="Source">What the fire's program calls the quantity that it was taken from.</param>
/// <param name="Lowest">In metres above the storey's floor.</param>
/// <param name="Highest">The same where there is one height.</param>
internal sealed record SliceUsed(SmokeQuantity Quantity, string Source, double Lowest, double Highest)
{
    /// <summary>Such as "2.05 m" or "1.95 to 2.1 m".</summary>
    public string Height => Highest - Lowest < 0.005
        ? FormattableString.Invariant($"{Lowest:0.##} m")
        : FormattableString.Invariant($"{Lowest:0.##} to {Highest:0.##} m");
}

/// <summary>Squares of the sheet, numbered row by row from the lower left corner.</summary>
internal sealed record SmokeGrid(Vector2 Corner, double Spacing, int Width, int Height)
{
    public int Count => Width * Height;

    public Vector2 Centre(int square) => Corner + (new Vector2((square % Width) + 0.5, (square / Width) + 0.5) * Spacing);

    /// <summary>The square that holds a point, or -1.</summary>
    public int SquareAt(Vector2 point) =>
        (point - Corner) * (1 / Spacing) is { X: >= 0, Y: >= 0 } at && at.X < Width && at.Y < Height
            ? ((int)at.Y * Width) + (int)at.X
            : -1;

    /// <summary>The squares whose centres lie in a box, row by row.</summary>
    public IEnumerable<int> In(Box box)
    {
        static (int First, int Last) Range(double from, double to, int count) =>
            ((int)Math.Clamp(Math.Ceiling(from - 0.5), 0, count), (int)Math.Clamp(Math.Floor(to - 0.5), -1, count - 1));
        var (min, max) = ((box.Min - Corner) * (1 / Spacing), (box.Max - Corner) * (1 / Spacing));
        var ((left, right), (bottom, top)) = (Range(min.X, max.X, Width), Range(min.Y, max.Y, Height));
        for (var row = bottom; row <= top; row++)
        {
            for (var column = left; column <= right; column++)
            {
                yield return (row * Width) + column;
            }
        }
    }
}
