using EvacCluster.Model.Buildings;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;

namespace EvacCluster.Reports.Pictures;

/// <summary>What every picture of a scenario needs: which shapes to draw, and where a point lies among the cells.</summary>
internal sealed class PlanLook(Scenario scenario)
{
    private readonly Lazy<Segment[]> partitions =
        new(() => [.. new PlanShapes(scenario.Plan, scenario.CellSize).Partitions(scenario.OpenExits)]);

    private readonly Lazy<List<ClosedWay>> closedWays = new(() => ClosedWay.Of(scenario));
    private Panel?[]? panelOfCell;

    public Scenario Scenario => scenario;

    /// <summary>Null where the whole plan is shown.</summary>
    public SheetExcerpt? Excerpt { get; init; }

    /// <summary>Of the picture, in cells.</summary>
    public int Width => Excerpt is null ? Plan.Width : (int)Math.Ceiling(Excerpt.Size.X / scenario.CellSize);

    /// <inheritdoc cref="Width"/>
    public int Height => Excerpt is null ? Plan.Height : (int)Math.Ceiling(Excerpt.Size.Y / scenario.CellSize);

    public List<ClosedWay> ClosedWays => closedWays.Value;

    public Plan Plan => scenario.Plan;

    /// <summary>The true shapes. Null for a plan that is only cells.</summary>
    public FloorPlan? Drawn => Plan.Building?.Sheet;

    /// <summary>Whether people walk on the true shapes. If not, pictures show the cells, with any true walls over them.</summary>
    public bool IsTrueFloor { get; } = scenario.Model.TrueFloorOf(scenario) is not null;

    /// <summary>The sites of the true floor; null where people walk on cells.</summary>
    public SiteMap? Sites => IsTrueFloor ? Terrain.SitesOf(scenario) : null;

    /// <summary>The walls of no thickness, with those that closed exits make.</summary>
    public IReadOnlyList<Segment> Partitions => partitions.Value;

    private Vector2 Corner => new(Plan.Placement?.Left ?? 0, Plan.Placement?.Bottom ?? 0);

    /// <summary>Whether the study sets a zone as a door, or the plan's reader found a doorway there.</summary>
    public bool IsDoor(int zone) => Drawn?.Zones[zone].IsDoorway == true
        || scenario.Doors.Any(door => string.Equals(door.Name, Plan.Zones[zone].Name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The indices of the zones, in the order in which they are painted: doors last.</summary>
    public IEnumerable<int> ZonesFromBelow() => Enumerable.Range(0, Plan.Zones.Count).OrderBy(IsDoor);

    /// <summary>A point of the plan in cells from its top left corner, to the right and down.</summary>
    public Vector2 ToCells(Vector2 point) => (Excerpt?.FromSheet(point) ?? point - Corner) is var (x, y)
        ? new(x / scenario.CellSize, Height - (y / scenario.CellSize))
        : default;

    public Vector2 FromCells(Vector2 point) =>
        new Vector2(point.X, Height - point.Y) * scenario.CellSize is var inMetres && Excerpt is null
            ? Corner + inMetres
            : Excerpt.ToSheet(inMetres);

    public bool Shows(Vector2 point) => Excerpt?.Shows(point) != false;

    /// <summary>The storey or the piece of a stair that holds a point of the sheet. For one thread at a time.</summary>
    public Panel PanelAt(Vector2 point) =>
        (panelOfCell ??= new Panel?[Plan.Cells.Length])[Plan.CellAt(point, scenario.CellSize)]
            ??= Plan.Building!.Panels[Plan.Building.PanelAt(point)];

    /// <summary>Where a point is in the real building.</summary>
    public Place PlaceOf(Vector2 point) => Plan.HasStoreys ? Plan.Building!.PlaceOf(point, PanelAt(point)) : new(0, -1, point, 0);

    public bool IsRefuge(int exit) => scenario.Refuges.Contains(exit);

    public Colour ColourOfExit(int exit) => IsRefuge(exit) ? Palette.Refuge : Palette.Exit;

    /// <summary>The points to put an exit's name by: one on each storey that has it and is shown.</summary>
    public IEnumerable<Vector2> PlacesOfExit(int exit) => Plan.HasStoreys && Drawn!.Exits[exit].Shape is var shape
        ? shape.Lines.GroupBy(line => PanelAt(line[0])).Select(lines => MiddleOf(shape with { Lines = [.. lines] })).Where(Shows)
        : [MiddleOfExit(exit)];

    /// <summary>Where an exit runs in the picture: its lines, or the centres of its cells.</summary>
    public IEnumerable<Segment> LinesOfExit(int exit) =>
        (IsTrueFloor ? Drawn!.Exits[exit].Shape.Segments
            : Plan.Exits[exit].Cells.Select(CentreOf).Select(centre => new Segment(centre, centre)))
        .Where(line => Shows(line.Middle));

    public Vector2 CentreOf(int planCell) => Plan.CentreOf(planCell, scenario.CellSize) is var (x, y) ? new(x, y) : default;

    /// <summary>A point of the plan to put an exit's name by.</summary>
    public Vector2 MiddleOfExit(int exit) => Plan.Exits[exit].Cells is { Length: > 0 } cells && !IsTrueFloor
        ? CentreOf(cells[cells.Length / 2])
        : MiddleOf(Drawn!.Exits[exit].Shape);

    /// <summary>The cells of a zone, or the one in its middle if it has none.</summary>
    public int[] CellsOfZone(int zone) => Plan.Zones[zone].Cells.Length > 0 || Drawn is null
        ? Plan.Zones[zone].Cells
        : [Plan.CellAt(MiddleOf(Drawn.Zones[zone].Shape), scenario.CellSize)];

    // The middle of a shape in several parts may lie far from all of them.
    private static Vector2 MiddleOf(Shape shape)
    {
        var box = Box.Around(shape.Corners);
        var middle = (box.Min + box.Max) * 0.5;
        return shape.IsArea && new Area(shape.Segments).Contains(middle)
            ? middle
            : shape.Segments.Select(side => side.NearestTo(middle)).DefaultIfEmpty(middle).MinBy(middle.DistanceTo);
    }
}
