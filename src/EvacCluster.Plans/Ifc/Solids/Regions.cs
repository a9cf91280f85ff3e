using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Noding.Snap;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>Arithmetic on areas in plan. Every result is valid, and holds nothing but polygons.</summary>
internal static class Regions
{
    // In metres: corners that are nearer to each other are one.
    private const double Snap = 2e-4;

    private static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, EndCapStyle = EndCapStyle.Square };

    public static Geometry None => Polygon.Empty;

    /// <summary>Whether it is how the geometry library gives up.</summary>
    public static bool IsFault(Exception fault) =>
        fault is TopologyException or ArgumentException or NetTopologySuite.Utilities.AssertionFailedException;

    public static Geometry Inside(Vector3[] ring) => Inside(Array.ConvertAll(ring, corner => corner.InPlan()));

    /// <summary>Corners are rounded to a hundredth of a millimetre, so that those which are meant to meet do.</summary>
    public static Geometry Inside(Coordinate[] ring)
    {
        var polygon = Areas.Polygon(Array.ConvertAll(ring, at => new Coordinate(Math.Round(at.X, 5), Math.Round(at.Y, 5))));
        return ring.Length < 3 ? None : polygon.IsValid ? polygon : Only(GeometryFixer.Fix(polygon));
    }

    /// <summary>The rectangle that a line sweeps from one offset to another.</summary>
    public static Geometry Swept(Segment line, Vector2 from, Vector2 to) =>
        Inside([At(line.From + from), At(line.To + from), At(line.To + to), At(line.From + to)]);

    public static Coordinate At(Vector2 point) => new(point.X, point.Y);

    public static Point Dot(Vector2 point) => new(point.X, point.Y);

    public static LineString Line(Segment line) => new([At(line.From), At(line.To)]);

    /// <summary>It is a line or a point if the corners enclose nothing.</summary>
    public static Geometry Hull(IEnumerable<Vector3> corners) =>
        new ConvexHull([.. corners.Select(corner => (corner.X, corner.Y)).Distinct().Select(at => new Coordinate(at.X, at.Y))],
            GeometryFactory.Default).GetConvexHull();

    public static Geometry Union(IEnumerable<Geometry> areas) =>
        Merged(areas.Where(area => !area.IsEmpty).Select(area => (Only(area), area.EnvelopeInternal.Centre)).ToArray());

    public static Geometry Plus(this Geometry one, Geometry other) =>
        one.IsEmpty ? other
        : other.IsEmpty ? one
        : AreApart(one, other) ? Together(one.Parts().Concat(other.Parts()))
        : Overlay(one, other, SpatialFunction.Union);

    public static Geometry Minus(this Geometry one, Geometry other) =>
        AreApart(one, other) ? one : Overlay(one, other, SpatialFunction.Difference);

    public static Geometry Shared(this Geometry one, Geometry other) =>
        AreApart(one, other) ? None : Overlay(one, other, SpatialFunction.Intersection);

    /// <summary>Wider all round, or narrower by a negative length, with its corners kept sharp.</summary>
    public static Geometry Grown(this Geometry shape, double by) => Only(BufferOp.Buffer(shape, by, Mitred));

    /// <summary>Without the parts that are narrower than this. The library is slow to shrink many polygons at once.</summary>
    public static Geometry WiderThan(this Geometry area, double width) =>
        Union(area.Parts().Select(part => part.Grown(-width / 2).Grown(width / 2)));

    /// <summary>With the gaps filled that are narrower than this.</summary>
    public static Geometry Closed(this Geometry area, double gap) => area.Grown(gap / 2).Grown(-gap / 2);

    public static Geometry Filled(this Geometry area) => Union(area.Parts().Select(part => new Polygon(part.Shell)));

    public static IEnumerable<Polygon> Parts(this Geometry area) =>
        PolygonExtracter.GetPolygons(area).Cast<Polygon>().Where(part => !part.IsEmpty);

    /// <summary>Polygons that do not overlap, as one area.</summary>
    public static Geometry Together(IEnumerable<Polygon> parts) => new MultiPolygon([.. parts]);

    public static IEnumerable<Segment> Sides(this Geometry area) =>
        DrawnShape.Of(area).Segments.Select(side => new Segment(side.P0.ToVector(), side.P1.ToVector()));

    public static Vector2 Middle(this Geometry area) => area.InteriorPoint.Coordinate.ToVector();

    private static bool AreApart(Geometry one, Geometry other) =>
        one.IsEmpty || other.IsEmpty || one.EnvelopeInternal.Distance(other.EnvelopeInternal) > Snap;

    // Neighbours first, so that the work grows little faster than their number.
    private static Geometry Merged((Geometry Area, Coordinate Centre)[] areas)
    {
        if (areas.Length < 2)
        {
            return areas.Length == 0 ? None : areas[0].Area;
        }

        var spread = new Envelope(areas.Select(area => area.Centre));
        areas = [.. areas.OrderBy(area => spread.Width > spread.Height ? area.Centre.X : area.Centre.Y)];
        return Merged(areas[..(areas.Length / 2)]).Plus(Merged(areas[(areas.Length / 2)..]));
    }

    // In a building that is turned, faces that are meant to coincide miss each other by a hair. Exact arithmetic would leave
    // a sliver at each, and take many times as long.
    private static Geometry Overlay(Geometry one, Geometry other, SpatialFunction function)
    {
        try
        {
            return Only(OverlayNG.Overlay(one, other, function, new SnappingNoder(Snap)));
        }
        catch (Exception fault) when (IsFault(fault))
        {
            return Only(OverlayNGRobust.Overlay(GeometryFixer.Fix(one), GeometryFixer.Fix(other), function));
        }
    }

    private static Geometry Only(Geometry shapes) => shapes is IPolygonal ? shapes : Together(shapes.Parts());
}
