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
    // In metres: rounding cannot make lines meet that are further apart.
    private const double Near = 4e-4;

    private const int MostPieces = 300_000;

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
        // Most lines meet others only at their ends already, and noding is the dearest step in finding a floor.
        var all = Distinct(edges.Select(edge => edge with { Line = Undirected(edge.Line) }));
        RefuseTooMany(all, source);
        Garbage.CollectAfter(all.Count);
        var index = new LineIndex(all.Select(edge => edge.Line), new WorkBudget(20_000_000 + (1000L * all.Count), source));
        var byNeed = all.ToLookup(edge => index.Near(edge.Line, Near).Exists(other => Interferes(edge.Line, other)));
        var strings = byNeed[true].ToList().ConvertAll(
            ISegmentString (edge) =>
                new NodedSegmentString([edge.Line.From.ToCoordinate(), edge.Line.To.ToCoordinate()], edge.Divider));
        Areas.RefuseTangles(strings, source);
        var noder = new SnapRoundingNoder(Grid);
        noder.ComputeNodes(strings);
        var noded =
            from part in noder.GetNodedSubstrings()
            from line in Figure.SegmentsOf(Array.ConvertAll(part.Coordinates, corner => Rounded(corner.ToVector())))
            select new Edge(Undirected(line), (Divider)part.Context);
        var pieces = Distinct(byNeed[false]
            .Select(edge => edge with { Line = Undirected(new(Rounded(edge.Line.From), Rounded(edge.Line.To))) }).Concat(noded));
        RefuseTooMany(pieces, source);
        return pieces;
    }

    /// <summary>Noded edges, joined wherever just two of them meet.</summary>
    public static IEnumerable<Coordinate[]> Chains(List<Edge> edges)
    {
        var corners = new Dictionary<Vector2, (int Count, int First, int Last)>(edges.Count);
        foreach (var (index, (line, _)) in edges.Index())
        {
            foreach (var end in new[] { line.From, line.To })
            {
                corners[end] = corners.TryGetValue(end, out var met) ? (met.Count + 1, met.First, index) : (1, index, index);
            }
        }

        var isTaken = new bool[edges.Count];
        void Extend(List<Coordinate> chain)
        {
            var end = chain[^1].ToVector();
            while (corners[end] is (2, var one, var other) && (isTaken[one] ? other : one) is var next && !isTaken[next])
            {
                (isTaken[next], end) = (true, edges[next].Line.From == end ? edges[next].Line.To : edges[next].Line.From);
                chain.Add(end.ToCoordinate());
            }
        }

        foreach (var (index, (line, _)) in edges.Index().Where(edge => !isTaken[edge.Index]))
        {
            isTaken[index] = true;
            List<Coordinate> chain = [line.To.ToCoordinate(), line.From.ToCoordinate()];
            Extend(chain);
            chain.Reverse();
            Extend(chain);
            yield return [.. chain];
        }
    }

    // Crossings, bridges and seals add to the lines that were drawn.
    private static void RefuseTooMany(List<Edge> edges, PlanSource source)
    {
        if (edges.Count > MostPieces)
        {
            throw source.Error("The lines of the chosen layers make over 300,000 pieces, which is the limit.", Sketch.TooMuch);
        }
    }

    // Two lines that come near each other are in order only if they share one end, and part from there.
    private static bool Interferes(Segment line, Segment other)
    {
        static bool PartAtStart(Segment one, Segment two) => one.From.DistanceTo(two.From) < Near
            && Rounded(one.From) == Rounded(two.From) && one.DistanceTo(two.To) > Near && two.DistanceTo(one.To) > Near;
        return line != other && !PartAtStart(line, other) && !PartAtStart(line, other.Reversed)
            && !PartAtStart(line.Reversed, other) && !PartAtStart(line.Reversed, other.Reversed);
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
