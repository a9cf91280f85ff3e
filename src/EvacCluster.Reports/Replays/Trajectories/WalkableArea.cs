using EvacCluster.Model.Buildings;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using NetTopologySuite.Simplify;

namespace EvacCluster.Reports.Replays.Trajectories;

/// <summary>
/// The true floor as a shape for PedPy, which takes a position only if it lies strictly inside. So the floor is extended wherever
/// the tracks go beyond it, as they do at exits.
/// </summary>
internal sealed class WalkableArea
{
    // In metres: the room around a track off the floor, and the half thickness that a wall of none is given.
    public const double Margin = 0.04;
    private const double HalfPartition = 0.0005;

    // In cells. What is longer leads through a stair's door, from one part of the sheet to another.
    private const double LongestMove = Panel.PitchInCells - 1;

    private static readonly GeometryFactory Shapes = GeometryFactory.Default;
    private static readonly PrecisionModel Micrometres = new(1e6);
    private static readonly BufferParameters Square = new() { EndCapStyle = EndCapStyle.Square, JoinStyle = JoinStyle.Mitre };

    private readonly WalkableFloor floor;
    private readonly bool hasStoreys;
    private readonly Dictionary<Vector2, bool> isOnFloor = [];
    private readonly HashSet<Segment> movesOffFloor = [];

    public WalkableArea(Scenario scenario)
    {
        var shapes = new PlanShapes(scenario.Plan, scenario.CellSize);
        var outline = shapes.Floor(scenario.OpenExits).Mapped(Trajectory.Tidy).Segments.Where(side => side.Length > 0);
        hasStoreys = scenario.Plan.HasStoreys;
        floor = new WalkableFloor(new Area(outline), shapes.Partitions(scenario.OpenExits), scenario.CellSize);
    }

    public static Geometry Union(IEnumerable<Geometry> parts) => UnaryUnionNG.Union(parts.ToList(), Shapes, Micrometres);

    /// <summary>Why PedPy would refuse an area; null if it takes it.</summary>
    public static string? ObjectionTo(Geometry area) => area switch
    {
        MultiPolygon => $"people walk in {area.NumGeometries} separate parts of the floor, and PedPy takes only one polygon",
        Polygon { Area: > 0, IsSimple: true, IsValid: true } => null,
        _ => "it is not a simple polygon with an area",
    };

    public void Include(Segment move)
    {
        if (!isOnFloor.TryGetValue(move.To, out var isOn))
        {
            isOn = floor.Area.Contains(move.To) && !floor.IsNearWall(move.To, 1.5 * HalfPartition);
            isOnFloor[move.To] = isOn;
        }

        if (!isOn)
        {
            movesOffFloor.Add(hasStoreys && move.Length > LongestMove * floor.CellSize ? new(move.To, move.To) : move);
        }
    }

    /// <summary>Leaves out the parts in which nobody walks, since PedPy takes only an area that is one polygon.</summary>
    public Geometry ToGeometry()
    {
        var whole = Union([Floor(), .. Aprons(), .. movesOffFloor.Select(move => Line(move).Buffer(Margin, Square))]);
        var visited = Shapes.CreateMultiPointFromCoords([.. isOnFloor.Keys.Select(CoordinateOf)]);
        var parts = Enumerable.Range(0, whole.NumGeometries).Select(whole.GetGeometryN)
            .Where(part => visited.IsEmpty || PreparedGeometryFactory.Prepare(part).Intersects(visited));
        return TopologyPreservingSimplifier.Simplify(Shapes.BuildGeometry(parts), distanceTolerance: 0);
    }

    private static Coordinate CoordinateOf(Vector2 point) => new(point.X, point.Y);

    private static Geometry Line(Segment line) => line.Length > 0
        ? Shapes.CreateLineString([CoordinateOf(line.From), CoordinateOf(line.To)])
        : Shapes.CreatePoint(CoordinateOf(line.From));

    private Geometry Floor()
    {
        var (faces, sides) = (new Polygonizer(), Shapes.BuildGeometry(floor.Area.Outline.Segments.ToArray().Select(Line)));
        faces.Add(OverlayNG.Overlay(sides, Point.Empty, SpatialFunction.Union, Micrometres));
        var area = Union(faces.GetPolygons().Where(face => face.InteriorPoint is var at && floor.Area.Contains(new(at.X, at.Y))));
        var walls = floor.Partitions.Select(wall => Line(wall).Buffer(HalfPartition, Square)).ToList();
        return walls.Count == 0 ? area : OverlayNG.Overlay(area, Union(walls), SpatialFunction.Difference, Micrometres);
    }

    // Ends of tracks that lie side by side are joined with the wall behind them, so that an exit gets a step and not a comb.
    private IEnumerable<Geometry> Aprons()
    {
        var reach = 1.5 * floor.CellSize;
        var steps = movesOffFloor.Select(move => move.To).Distinct()
            .Select(end => new Segment(end, floor.Walls.NearestTo(end, reach) ?? end)).ToList();
        var index = new SegmentIndex(steps);
        return steps.Select(step => Shapes.BuildGeometry(index.Near(step.From, reach).Append(step).Select(Line))
            .ConvexHull().Buffer(Margin, Square));
    }
}
