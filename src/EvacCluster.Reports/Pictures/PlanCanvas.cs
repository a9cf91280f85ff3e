using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Sites;

namespace EvacCluster.Reports.Pictures;

/// <summary>
/// A plan to draw on: its cells, or its true shapes where people walk on those. Cells are plan cells, and points are in the
/// plan's coordinates.
/// </summary>
internal sealed class PlanCanvas
{
    private const int LargestCell = 24;
    private const int SmallestDot = 5;

    private readonly PlanLook look;
    private readonly (Colour Plain, Colour Door)? zones;
    private readonly SiteMap? sites;
    private readonly Colour[] fills;
    private readonly Dictionary<int, Colour> dots = [];
    private readonly List<(Vector2 Centre, Colour Colour)> discs = [];

    /// <summary>Starts with the walls, floor and open exits, and with the zones if it is given their colours.</summary>
    public PlanCanvas(PlanLook look, (Colour Plain, Colour Door)? zones = null)
    {
        (this.look, this.zones, fills) = (look, zones, new Colour[look.Plan.Cells.Length]);
        (var grid, sites) = (look.Scenario.Grid, look.Sites);
        for (var cell = 0; cell < fills.Length; cell++)
        {
            fills[cell] = grid.Kinds[grid.FromPlan(cell)] switch
            {
                not (CellKind.Aisle or CellKind.Entrance) when look.IsTrueFloor => Palette.Floor,
                CellKind.Wall when look.Drawn is not null => Palette.SolidCell,
                var kind => Palette.Of(kind),
            };
        }

        foreach (var zone in zones is null || look.IsTrueFloor ? [] : look.ZonesFromBelow())
        {
            var colour = look.IsDoor(zone) ? zones!.Value.Door : zones!.Value.Plain;
            foreach (var cell in Plan.Zones[zone].Cells.Where(cell => Plan.Cells[cell] is CellKind.Floor or CellKind.Aisle))
            {
                fills[cell] = colour;
            }
        }
    }

    private PlanCanvas(PlanCanvas other)
    {
        (look, zones, fills, dots, discs) = (other.look, other.zones, [.. other.fills], new(other.dots), [.. other.discs]);
        (sites, Marks, ColourOfSite) = (other.sites, other.Marks, other.ColourOfSite);
    }

    public Plan Plan => look.Plan;

    public PlanLook Look => look;

    /// <summary>Lines that are drawn over everything, with their labels.</summary>
    public IReadOnlyList<(Segment Line, string Label)> Marks { get; init; } = [];

    /// <summary>On a true floor, the colour of each site that has one of its own.</summary>
    public Func<int, Colour?>? ColourOfSite { get; set; }

    /// <summary>In seconds. A picture of no one time marks every way that ever closes, and says when.</summary>
    public double? Time { get; set; }

    public IEnumerable<Segment> ClosedLines =>
        look.ClosedWays.Where(way => Time is not { } now || way.IsClosedAt(now)).SelectMany(way => way.Lines);

    /// <summary>The dots on a true floor.</summary>
    public IReadOnlyList<(Vector2 Centre, Colour Colour)> Discs => discs;

    /// <summary>The colour of a point of a true floor, which is <paramref name="below"/> unless it was given another.</summary>
    public Colour ColourAt(Vector2 point, Colour below) =>
        (ColourOfSite is not null && sites?.Layout.SiteAt(sites.Lattice.FromPlan(point)) is >= 0 and var site
            ? ColourOfSite(site)
            : null)
        ?? (fills[Plan.CellAt(point, look.Scenario.CellSize)] is var fill && fill != Palette.Floor ? fill : below);

    /// <summary>For frames that share a background.</summary>
    public PlanCanvas Copy() => new(this);

    /// <summary>On a true floor, only the floor within the cell takes the colour.</summary>
    public void Fill(int cell, Colour colour) => fills[cell] = colour;

    public void Tint(int cell, Colour colour, double opacity) => fills[cell] = fills[cell].Mix(colour, opacity);

    /// <summary>A disc. Among cells it is in the middle of one, or the whole cell where they are too small for it.</summary>
    public void Dot(Vector2 point, Colour colour)
    {
        if (look.IsTrueFloor)
        {
            discs.Add((point, colour));
        }
        else
        {
            dots[Plan.CellAt(point, look.Scenario.CellSize)] = colour;
        }
    }

    /// <summary>A PNG of at most this many pixels a side.</summary>
    public byte[] ToPng(int longestSide = 1200) => Render(longestSide, longestSide).ToPng();

    /// <summary>The largest picture within these sizes in which every cell has the same size.</summary>
    /// <param name="maxWidth">In pixels.</param>
    /// <param name="maxHeight">In pixels.</param>
    /// <param name="isLettered">False where captions and names are written over the picture afterwards.</param>
    public Bitmap Render(int maxWidth, int maxHeight, bool isLettered = true)
    {
        var pixelsPerCell = Math.Min(LargestCell, Math.Min(maxWidth / Plan.Width, maxHeight / Plan.Height));
        var cellsPerPixel = Math.Max(Blocks(Plan.Width, maxWidth), Blocks(Plan.Height, maxHeight));
        var scale = Plan.HasStoreys && look.IsTrueFloor
            ? Math.Min(LargestCell / 2.0, Math.Min((maxWidth - 0.5) / look.Width, (maxHeight - 0.5) / look.Height))
            : pixelsPerCell >= 1 ? pixelsPerCell : 1.0 / cellsPerPixel;
        var bitmap = look.IsTrueFloor ? new Bitmap((int)Math.Ceiling(look.Width * scale), (int)Math.Ceiling(look.Height * scale))
            : pixelsPerCell >= 1 ? Enlarge(pixelsPerCell)
            : Shrink(cellsPerPixel);
        if (look.Drawn is not null)
        {
            PaintShapes(bitmap, scale);
        }

        foreach (var line in ClosedLines)
        {
            new Pen(bitmap).Cross(look.ToCells(line.Middle) * scale, Math.Max(3, 0.8 * scale), Palette.Closed);
        }

        if (isLettered)
        {
            Letter(bitmap, scale);
        }

        MarkPainter.Paint(bitmap, [.. Marks.Where(mark => look.Shows(mark.Line.Middle)).Select(mark =>
            (new Segment(look.ToCells(mark.Line.From) * scale, look.ToCells(mark.Line.To) * scale), mark.Label))]);
        return bitmap;
    }

    private static int Blocks(int length, int size) => (length + size - 1) / size;

    // What must not vanish when several cells share a pixel ranks higher.
    private static int Rank(Colour colour) =>
        colour == Palette.Exit ? 6
        : colour == Palette.Fire ? 5
        : colour == Palette.Door || colour == Palette.Entrance ? 4
        : colour == Palette.Wall || colour == Palette.SolidCell ? 3
        : colour == Palette.Outside ? 0
        : colour == Palette.Floor ? 1
        : 2;

    private void Letter(Bitmap bitmap, double scale)
    {
        var dot = scale >= 4 ? 2 : 1;
        var texts = PlanText.OfBuilding(look).Concat(PlanText.OfRefuges(look))
            .Concat(Time is null ? PlanText.OfClosings(look) : []);
        foreach (var text in texts.Where(text => text.IsLegibleAt(scale)))
        {
            var (words, corner) = text.Fit(look.ToCells(text.At) * scale, scale, words => Lettering.SizeOf(words, dot));
            var left = Math.Max(0, Math.Min(corner.X, bitmap.Width - Lettering.SizeOf(words, dot).X));
            Lettering.Ink(bitmap, new(left, corner.Y), words, text.Colour, dot);
        }
    }

    private void PaintShapes(Bitmap bitmap, double scale)
    {
        var painter = new ShapePainter(look, bitmap, scale);
        if (look.IsTrueFloor)
        {
            painter.PaintFloor(ColourAt, zones);
        }

        painter.PaintWalls();
        painter.PaintStairs();
        painter.PaintExits();
        discs.ForEach(disc => new Pen(bitmap).Disc(look.ToCells(disc.Centre) * scale, Math.Max(2, 0.8 * scale), disc.Colour));
    }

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
