using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;

namespace EvacCluster.Reports.Pictures;

/// <summary>A plan to draw on, cell by cell. Cells are plan cells; <see cref="Grid.ToPlan"/> converts a simulation's.</summary>
internal sealed class PlanCanvas
{
    private const int LargestCell = 24;
    private const int SmallestDot = 5;

    private readonly Colour[] fills;
    private readonly Dictionary<int, Colour> dots = [];

    /// <summary>Starts with the walls, floor and open exits.</summary>
    public PlanCanvas(Grid grid)
    {
        Plan = grid.Plan;
        fills = new Colour[Plan.Cells.Length];
        for (var cell = 0; cell < fills.Length; cell++)
        {
            fills[cell] = Palette.Of(grid.Kinds[grid.FromPlan(cell)]);
        }
    }

    private PlanCanvas(PlanCanvas other) => (Plan, fills, dots) = (other.Plan, [.. other.fills], new(other.dots));

    public Plan Plan { get; }

    /// <summary>For frames that share a background.</summary>
    public PlanCanvas Copy() => new(this);

    public void Fill(int cell, Colour colour) => fills[cell] = colour;

    public void Tint(int cell, Colour colour, double opacity) => fills[cell] = fills[cell].Mix(colour, opacity);

    /// <summary>A disc, or the whole cell where cells are too small for one.</summary>
    public void Dot(int cell, Colour colour) => dots[cell] = colour;

    /// <summary>A PNG of at most this many pixels a side.</summary>
    public byte[] ToPng(int longestSide = 1200) => Render(longestSide, longestSide).ToPng();

    /// <summary>The largest picture within these sizes in which every cell has the same size.</summary>
    public Bitmap Render(int maxWidth, int maxHeight)
    {
        var pixelsPerCell = Math.Min(LargestCell, Math.Min(maxWidth / Plan.Width, maxHeight / Plan.Height));
        return pixelsPerCell >= 1
            ? Enlarge(pixelsPerCell)
            : Shrink(Math.Max(Blocks(Plan.Width, maxWidth), Blocks(Plan.Height, maxHeight)));
    }

    private static int Blocks(int length, int size) => (length + size - 1) / size;

    // What must not vanish when several cells share a pixel ranks higher.
    private static int Rank(Colour colour) =>
        colour == Palette.Exit ? 6
        : colour == Palette.Fire ? 5
        : colour == Palette.Door || colour == Palette.Entrance ? 4
        : colour == Palette.Wall ? 3
        : colour == Palette.Outside ? 0
        : colour == Palette.Floor ? 1
        : 2;

    private Bitmap Enlarge(int size)
    {
        var bitmap = new Bitmap(Plan.Width * size, Plan.Height * size);
        for (var cell = 0; cell < fills.Length; cell++)
        {
            bitmap.FillSquare(cell % Plan.Width * size, cell / Plan.Width * size, size, fills[cell]);
        }

        foreach (var (cell, colour) in dots)
        {
            var (left, top) = (cell % Plan.Width * size, cell / Plan.Width * size);
            if (size >= SmallestDot)
            {
                bitmap.FillDisc(left, top, size, colour);
            }
            else
            {
                bitmap.FillSquare(left, top, size, colour);
            }
        }

        return bitmap;
    }

    private Bitmap Shrink(int cellsPerPixel)
    {
        var bitmap = new Bitmap(Blocks(Plan.Width, cellsPerPixel), Blocks(Plan.Height, cellsPerPixel));
        Array.Fill(bitmap.Pixels, Palette.Outside);
        for (var cell = 0; cell < fills.Length; cell++)
        {
            var colour = dots.GetValueOrDefault(cell, fills[cell]);
            ref var pixel = ref bitmap[cell % Plan.Width / cellsPerPixel, cell / Plan.Width / cellsPerPixel];
            if (colour != pixel && Rank(colour) > Rank(pixel))
            {
                pixel = colour;
            }
        }

        return bitmap;
    }
}
