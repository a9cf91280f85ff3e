using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.HPRtree;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>One edge of a face.</summary>
/// <param name="Edge">The edge.</param>
/// <param name="Beyond">The face on its other side; null for the outside.</param>
/// <param name="IsOfHole">Whether it belongs to something that stands within the face.</param>
internal readonly record struct Side(Edge Edge, Face? Beyond, bool IsOfHole)
{
    public double Length => Edge.Line.Length;
}

/// <summary>An area that lines enclose, and that no line divides.</summary>
internal sealed class Face(Polygon polygon)
{
    private IndexedPointInAreaLocator? locator;
    private Vector2? inner;

    public Polygon Polygon => polygon;

    public double Area { get; } = polygon.Area;

    public List<Side> Sides { get; set; } = [];

    /// <summary>The thickness of a long strip, or half the side of a square.</summary>
    public double MeanWidth => 2 * Area / polygon.Length;

    public Vector2 Inner => inner ??= polygon.InteriorPoint.Coordinate.ToVector();

    public bool Holds(Vector2 point) =>
        (locator ??= new IndexedPointInAreaLocator(polygon)).Locate(point.ToCoordinate()) != Location.Exterior;
}

/// <summary>The faces into which lines divide the plane.</summary>
internal sealed class Faces
{
    private readonly HPRtree<Face> tree = new();
    private readonly Dictionary<Segment, (Face One, Face? Other)> beside;

    public Faces(IEnumerable<Edge> lines, PlanSource source)
    {
        Edges = Linework.Node(lines, source);
        All = Enclosed(Edges);
        Garbage.CollectAfter(Edges.Count);
        beside = new(Edges.Count);
        foreach (var face in All)
        {
            tree.Insert(face.Polygon.EnvelopeInternal, face);
            foreach (var (line, _) in LinesOf(face))
            {
                beside[line] = beside.TryGetValue(line, out var known) ? (known.One, face) : (face, null);
            }
        }

        var dividers = Edges.ToDictionary(edge => edge.Line, edge => edge.Divider);
        All.ForEach(face => face.Sides = [.. LinesOf(face).Select(side => new Side(
            new Edge(side.Line, dividers[side.Line]),
            beside[side.Line].One == face ? beside[side.Line].Other : beside[side.Line].One,
            side.IsOfHole))]);
    }

    public List<Face> All { get; }

    public List<Edge> Edges { get; }

    /// <summary>The faces that can be reached from these, themselves included, across the sides that let one pass.</summary>
    public static List<Face> Spread(IEnumerable<Face> starts, Func<Side, bool> lets, HashSet<Face> seen)
    {
        var reached = starts.Where(seen.Add).ToList();
        for (var next = 0; next < reached.Count; next++)
        {
            reached.AddRange(reached[next].Sides
                .Where(side => side.Beyond is not null && lets(side) && seen.Add(side.Beyond)).Select(side => side.Beyond!));
        }

        return reached;
    }

    /// <summary>The faces in groups that hang together across the sides that let one pass.</summary>
    public static List<List<Face>> Groups(List<Face> faces, Func<Side, bool> lets)
    {
        var (among, seen) = (faces.ToHashSet(), new HashSet<Face>());
        return [.. faces.Select(face => Spread([face], side => among.Contains(side.Beyond!) && lets(side), seen))
            .Where(group => group.Count > 0)];
    }

    public static Geometry Union(IEnumerable<Face> faces) =>
        GeometryFactory.Default.CreateMultiPolygon([.. faces.Select(face => face.Polygon)]) is { IsEmpty: false } all
            ? CoverageUnion.Union(all)
            : Polygon.Empty;

    public Face? At(Vector2 point) => Near(new Box(point, point)).FirstOrDefault(face => face.Holds(point));

    public IList<Face> Near(Box box) =>
        All.Count == 0 ? [] : tree.Query(new Envelope(box.Min.X, box.Max.X, box.Min.Y, box.Max.Y));

    /// <summary>Whether the edge bounds no face.</summary>
    public bool IsLoose(Edge edge) => !beside.ContainsKey(edge.Line);

    /// <summary>The solid edges that have these faces on both sides: the walls of no thickness.</summary>
    public List<Edge> Partitions(HashSet<Face> floor) => Edges.FindAll(edge => edge.IsSolid
        && (beside.TryGetValue(edge.Line, out var faces)
            ? floor.Contains(faces.One) && faces.Other is not null && floor.Contains(faces.Other)
            : At(edge.Line.Middle) is { } face && floor.Contains(face)));

    // The polygonizer takes over a kilobyte for each line string, so it gets whole chains.
    private static List<Face> Enclosed(List<Edge> edges)
    {
        Garbage.CollectAfter(edges.Count);
        var polygonizer = new Polygonizer { IsCheckingRingsValid = false };
        foreach (var chain in Linework.Chains(edges))
        {
            polygonizer.Add(GeometryFactory.Default.CreateLineString(chain));
        }

        return [.. polygonizer.GetPolygons().Select(polygon => new Face((Polygon)polygon))];
    }

    private static IEnumerable<(Segment Line, bool IsOfHole)> LinesOf(Face face) =>
        from ring in face.Polygon.Holes.Prepend(face.Polygon.Shell).Index()
        from line in Figure.SegmentsOf(Array.ConvertAll(ring.Item.Coordinates, corner => corner.ToVector()))
        select (Linework.Undirected(line), ring.Index > 0);
}
