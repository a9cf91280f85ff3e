using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Reports.Pictures;

/// <summary>
/// The whole building seen obliquely: each storey at its height, and the stairs between them. A tower goes on in further columns.
/// Points of the view are in cells from its top left corner.
/// </summary>
internal sealed class BuildingStack
{
    /// <summary>In pixels: the room for the names of storeys, to the right of each column.</summary>
    public const double NameRoom = 125;

    // How far the depth of a storey leads to the right, and the least and most that it leads upwards.
    private const double Shear = 0.4;
    private const double Flattest = 0.25;
    private const double Steepest = 0.5;

    // In metres, for a building of one storey.
    private const double UsualHeight = 3.5;

    private readonly Building building;
    private readonly double cellSize;
    private readonly double tilt;
    private readonly int perColumn;
    private readonly Vector2[] shifts;
    private readonly Box[] outlines;

    /// <param name="look">Of a plan with storeys.</param>
    /// <param name="frame">The pixels that it should fill best.</param>
    public BuildingStack(PlanLook look, Vector2 frame)
    {
        (building, cellSize) = (look.Plan.Building!, look.Scenario.CellSize);
        var storeys = building.Storeys;
        var heights = storeys.Zip(storeys.Skip(1), (below, above) => above.Elevation - below.Elevation).Order().ToList();
        var depth = building.Panels.Take(storeys.Count)
            .Max(panel => Box.Around(CornersOf(panel).Select(corner => Upright(building.PlaceOf(corner, panel)))).Size.Y);

        // A storey must not hide the one below, so a deep building is drawn flatter, and then taller than it is.
        var clear = 0.85 * (heights.Count > 0 ? heights[heights.Count / 2] : UsualHeight);
        tilt = Math.Clamp(clear / depth, Flattest, Steepest);
        Stretch = heights.Count == 0 ? 1 : Math.Max(1, Math.Round(tilt * depth / clear, 1));
        var panels = building.Panels.ToLookup(panel => panel.Storey);
        outlines = [.. storeys.Select((_, storey) => Box.Around(panels[storey]
            .SelectMany(panel => CornersOf(panel).Select(corner => Oblique(building.PlaceOf(corner, panel))))))];

        perColumn = Enumerable.Range(1, storeys.Count).Select(columns => (storeys.Count + columns - 1) / columns).Distinct()
            .MaxBy(count => ScaleOf(Columns(count), frame) / Math.Pow(1.25, Columns(count).Count));
        var boxes = Columns(perColumn);
        (Scale, shifts) = (ScaleOf(boxes, frame), new Vector2[boxes.Count]);
        var (left, height) = (0.0, boxes.Max(box => box.Size.Y));
        foreach (var (column, box) in boxes.Index())
        {
            shifts[column] = new(left - box.Min.X, height - box.Max.Y);
            left += box.Size.X + (NameRoom / Scale);
        }

        Size = new(left, height);
    }

    public Vector2 Size { get; }

    /// <summary>The pixels a cell at which it fills the frame.</summary>
    public double Scale { get; }

    /// <summary>How many times taller than true it is drawn.</summary>
    public double Stretch { get; }

    /// <summary>What a reader must know of it; empty if it is true and in one piece.</summary>
    public string Note => string.Join(' ', new[]
    {
        Stretch > 1 ? FormattableString.Invariant($"Heights are drawn {Stretch} times as large.") : null,
        shifts.Length > 1 ? "It goes on from left to right." : null,
    }.OfType<string>());

    /// <summary>A point of the sheet in the view.</summary>
    public Vector2 At(Vector2 point, Panel panel) => Oblique(building.PlaceOf(point, panel)) + shifts[panel.Storey / perColumn];

    /// <summary>Where the name of a storey begins.</summary>
    public Vector2 NameOf(int storey)
    {
        var (panel, column) = (building.Panels[storey], storey / perColumn);
        var right = outlines.Skip(column * perColumn).Take(perColumn).Max(box => box.Max.X) + shifts[column].X;
        return new(right, At((panel.Bounds.Min + panel.Bounds.Max) * 0.5, panel).Y);
    }

    /// <summary>The name of each stair, and the point of the view above its upper end that it stands on.</summary>
    public IEnumerable<(string Name, Vector2 At)> StairNames() =>
        from stair in building.Stairs.Index()
        let top = building.Panels.Last(panel => panel.Stair == stair.Index)
        select (stair.Item.Name, At(top.Bounds.Max, top) - new Vector2(0, 1));

    /// <summary>The storeys whose names have room, if they must be so many cells apart.</summary>
    public IEnumerable<(int Storey, Vector2 At)> Names(double apart)
    {
        var last = default(Vector2?);
        for (var storey = 0; storey < building.Storeys.Count; storey++)
        {
            if (NameOf(storey) is var at && (last?.X != at.X || last.Value.Y - at.Y >= apart))
            {
                yield return (storey, (last = at).Value);
            }
        }
    }

    private static double ScaleOf(List<Box> columns, Vector2 frame) => Math.Min(
        Math.Max(frame.X - (columns.Count * NameRoom), 1) / columns.Sum(box => box.Size.X),
        frame.Y / columns.Max(box => box.Size.Y));

    private List<Box> Columns(int count) =>
        [.. outlines.Chunk(count).Select(column => Box.Around(column.SelectMany(box => new[] { box.Min, box.Max })).Grown(1))];

    private IEnumerable<Vector2> CornersOf(Panel panel) => panel.Stair >= 0
        ? StairLines.Bends(building, panel).SelectMany(line => new[] { line.From, line.To })
        : panel.Bounds is var (min, max) ? [min, max, new(min.X, max.Y), new(max.X, min.Y)] : [];

    private Vector2 Upright(Place place) => building.Storeys[0].ToSheet(place.Point);

    private Vector2 Oblique(Place place) => Upright(place) is var (x, y)
        ? new Vector2(x + (Shear * y), -((Stretch * place.Elevation) + (tilt * y))) * (1 / cellSize)
        : default;
}
