using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Viewing;

/// <summary>An open exit: its index in the plan, its name, and the points to put the name by.</summary>
internal sealed record ExitLabel(int Index, string Name, bool IsRefuge, double[][] Places);

/// <summary>A <see cref="ClosedWay"/>, with the middles of its openings.</summary>
internal sealed record SheetClosing(string Name, double From, double? Until, double[][] Places);

/// <summary>A shape as lines of x, y, x, y and so on, and the index of its surface.</summary>
internal sealed record SheetShape(double[][] Lines, bool IsArea, byte Surface);

/// <summary>The true shapes of a drawn plan. Unless people walk on them, they are only outlined over the cells.</summary>
internal sealed record SheetShapes(
    bool IsTrueFloor, SheetShape Floor, SheetShape Partitions, SheetShape[] Zones, SheetShape[] Exits);

/// <summary>
/// A plan as plan-view.js draws it, measured in cells from its top left corner. Each cell is an index into
/// <see cref="AnimationPalette.Surfaces"/>.
/// </summary>
internal sealed record PlanSheet(
    int Width, int Height, double CellSize, byte[] Cells, IReadOnlyList<ExitLabel> Exits, SheetShapes? Shapes)
{
    public BuildingSheet? Building { get; init; }

    public IReadOnlyList<SheetClosing> Closings { get; init; } = [];

    public static PlanSheet Of(Scenario scenario)
    {
        var look = new PlanLook(scenario);
        return new PlanSheet(look.Plan.Width, look.Plan.Height, scenario.CellSize, CellsOf(look), LabelsOf(look), ShapesOf(look))
        {
            Building = BuildingSheet.Of(look),
            Closings = look.ClosedWays.ConvertAll(way =>
                new SheetClosing(way.Name, way.From, way.Until, [.. way.Lines.Select(line => Place(look, line.Middle))])),
        };
    }

    public static List<ExitLabel> LabelsOf(PlanLook look) =>
    [
        .. from exit in look.Scenario.OpenExits
           let places = look.PlacesOfExit(exit).Select(place => Place(look, place))
           select new ExitLabel(exit, look.Plan.Exits[exit].Name, look.IsRefuge(exit), [.. places]),
    ];

    /// <summary>A point of the plan as an x and a y on the sheet.</summary>
    public static double[] Place(PlanLook look, Vector2 point) =>
        look.ToCells(point) is var (x, y) ? [Math.Round(x, 3), Math.Round(y, 3)] : [];

    private static byte SurfaceOfZone(PlanLook look, int zone) =>
        look.IsDoor(zone) ? AnimationPalette.Door : AnimationPalette.Zone;

    private static byte[] CellsOf(PlanLook look)
    {
        var (plan, grid) = (look.Plan, look.Scenario.Grid);
        byte[] cells =
        [
            .. Enumerable.Range(0, plan.Cells.Length).Select(cell => grid.Kinds[grid.FromPlan(cell)] switch
            {
                not (CellKind.Aisle or CellKind.Entrance) when look.IsTrueFloor => (byte)CellKind.Floor,
                CellKind.Wall when look.Drawn is not null => AnimationPalette.SolidCell,
                var kind => (byte)kind,
            }),
        ];
        foreach (var zone in look.IsTrueFloor ? [] : look.ZonesFromBelow())
        {
            var surface = SurfaceOfZone(look, zone);
            foreach (var cell in plan.Zones[zone].Cells.Where(at => plan.Cells[at] is CellKind.Floor or CellKind.Aisle))
            {
                cells[cell] = surface;
            }
        }

        return cells;
    }

    private static SheetShapes? ShapesOf(PlanLook look)
    {
        SheetShape Of(Shape shape, byte surface) =>
            new([.. Rings.Of(shape).Select(line => line.SelectMany(corner => Place(look, corner)).ToArray())],
                shape.IsArea, surface);
        return look.Drawn is not { } drawn ? null : new SheetShapes(
            look.IsTrueFloor,
            Of(drawn.Floor, (byte)CellKind.Floor),
            Of(new Shape([.. look.Partitions.Select(wall => new[] { wall.From, wall.To })], IsArea: false), (byte)CellKind.Wall),
            [.. look.ZonesFromBelow().Select(zone => Of(drawn.Zones[zone].Shape, SurfaceOfZone(look, zone)))],
            [.. look.Scenario.OpenExits.Select(exit =>
                Of(drawn.Exits[exit].Shape, look.IsRefuge(exit) ? AnimationPalette.Refuge : (byte)CellKind.Exit))]);
    }
}
