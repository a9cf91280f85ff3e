using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Noding;
using NetTopologySuite.Noding.Snapround;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>What a line parts. Where two lie on each other, the later in this list counts.</summary>
internal enum Divider
{
    /// <summary>It only keeps the outside out, and may be no more than a sill or a step.</summary>
    Veil,

    /// <summary>It only keeps the outside out, and the building ends no further in.</summary>
    Seal,

    /// <summary>A seal along a doorway, which shows that the areas beside it are rooms.</summary>
    Threshold,

    /// <summary>From here on, nobody crosses it.</summary>
    Furniture,
    Glass,
    Wall,
}

internal readonly record struct Edge(Segment Line, Divider Divider)
{
    public bool IsSolid => Divider >= Divider.Furniture;
}

/// <summary>Makes loose lines meet only at their ends, on a grid of a tenth of a millimetre.</summary>
internal static class Linework
{
    private static readonly PrecisionModel Grid = new(10_000);

    public static Coordinate ToCoordinate(this Vector2 point) => new(point.X, point.Y);

    public static IEnumerable<Edge> As(this IEnumerable<Segment> lines, Divider divider) =>
        lines.Select(line => new Edge(line, divider));

    public static Vector2 Rounded(Vector2 point) => new(Grid.MakePrecise(point.X) + 0.0, Grid.MakePrecise(point.Y) + 0.0);

    /// <summary>The same for a line and its reverse.</summary>
    public static Segment Undirected(Segment line) =>
        (line.From.X, line.From.Y).CompareTo((line.To.X, line.To.Y)) <= 0 ? line : line.Reversed;

    public static List<Edge> Node(IEnumerable<Edge> edges, PlanSource source)
    {
        var strings = Distinct(edges.Select(edge => edge with { Line = Undirected(edge.Line) })).ConvertAll(
            ISegmentString (edge) =>
                new NodedSegmentString([edge.Line.From.ToCoordinate(), edge.Line.To.ToCoordinate()], edge.Divider));
        Areas.RefuseTangles(strings, source);
        var noder = new SnapRoundingNoder(Grid);
        noder.ComputeNodes(strings);
        return Distinct(
            from part in noder.GetNodedSubstrings()
            from line in Figure.SegmentsOf(Array.ConvertAll(part.Coordinates, corner => Rounded(corner.ToVector())))
            select new Edge(Undirected(line), (Divider)part.Context));
    }

    private static List<Edge> Distinct(IEnumerable<Edge> edges)
    {
        var strongest = new OrderedDictionary<Segment, Divider>();
        foreach (var (line, divider) in edges.Where(edge => edge.Line.From != edge.Line.To))
        {
            strongest[line] = strongest.TryGetValue(line, out var other) && other > divider ? other : divider;
        }

        return [.. strongest.Select(edge => new Edge(edge.Key, edge.Value))];
    }
}
