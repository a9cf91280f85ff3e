using System.Collections.Immutable;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>
/// What can be cut out of a solid. Cuts are made in plan, one height at a time, so no solid modelling is needed.
/// </summary>
internal interface ICut
{
    ICut In(Frame outer);

    /// <summary>What it covers at a height. Only the part within the bounds need be right.</summary>
    Geometry Section(double height, Envelope bounds);

    /// <summary>What is left of a range of heights, as far as that is plain without cutting.</summary>
    (double Bottom, double Top) Leaves(double bottom, double top) => (bottom, top);
}

/// <summary>A mesh in its place, less what is cut out of it.</summary>
internal sealed record Solid(Mesh Mesh, Frame Frame) : ICut
{
    // In metres: the thickness that a mere surface gets.
    private const double Skin = 0.02;

    private static readonly PrecisionModel Grid = new(10_000);

    public ImmutableList<ICut> Cuts { get; init; } = [];

    /// <summary>The number of solids that it is made of, with those that are cut out.</summary>
    public long Weight => 1 + Cuts.Sum(cut => (cut as Solid)?.Weight ?? 1);

    public IEnumerable<Face> Faces => Mesh.Faces.Select(face => face.In(Frame));

    /// <summary>Whether it looks the same from above at every height, before its cuts.</summary>
    public bool IsUprightPrism => Mesh.Sweep is { } sweep && Frame.Turn(sweep).IsVertical;

    public Solid In(Frame outer) => new(Mesh, outer * Frame) { Cuts = Cuts.ConvertAll(cut => cut.In(outer)) };

    ICut ICut.In(Frame outer) => In(outer);

    public (double Bottom, double Top) Heights()
    {
        var isSquare = Frame.IsUpright || Frame.X.IsVertical || Frame.Y.IsVertical;
        var (bottom, top) = (double.MaxValue, double.MinValue);
        foreach (var corner in isSquare ? Mesh.Box : Mesh.Faces.SelectMany(face => face.Outline))
        {
            var height = Frame.Place(corner).Z;
            (bottom, top) = (Math.Min(bottom, height), Math.Max(top, height));
        }

        foreach (var cut in Cuts)
        {
            (bottom, top) = cut.Leaves(bottom, top);
        }

        return (bottom, Math.Max(bottom, top));
    }

    /// <summary>Corners whose convex outline in plan is the solid's.</summary>
    public IEnumerable<Vector3> OuterCorners() =>
        (Frame.IsUpright ? Mesh.Hull : Mesh.Faces.SelectMany(face => face.Outline)).Select(Frame.Place);

    /// <summary>All that it covers from above, before its cuts.</summary>
    public Geometry Shadow() => IsUprightPrism
        ? Mesh.Faces[0].In(Frame).InPlan()
        : Regions.Union(Faces.Where(face => Math.Abs(Vector3.AreaOf(face.Outline).Z) > 1e-6).Select(face => face.InPlan()));

    public Geometry Section(double height, Envelope bounds) =>
        bounds.Intersects(new Envelope(Frame.Place(Mesh.Box).Select(corner => corner.InPlan()))) ? Section(height) : Regions.None;

    public Geometry Section(double height)
    {
        var (bottom, top) = Heights();
        return height < bottom || height > top ? Regions.None : LessCuts(IsUprightPrism ? Shadow() : Slice(height), height);
    }

    public Geometry LessCuts(Geometry area, double height) =>
        area.IsEmpty ? area : area.Minus(Regions.Union(Cuts.Select(cut => cut.Section(height, area.EnvelopeInternal))));

    // The lines along which a face passes through a height.
    private static IEnumerable<LineString> Crossings(Face face, double height)
    {
        var points = face.Edges.Where(edge => edge.From.Z > height != edge.To.Z > height)
            .Select(edge => edge.From.Z < edge.To.Z ? edge : (From: edge.To, To: edge.From))
            .Select(edge => edge.From + ((edge.To - edge.From) * ((height - edge.From.Z) / (edge.To.Z - edge.From.Z))))
            .ToList();
        var along = points.Count > 2 ? points.Select(point => point - points[0]).MaxBy(way => way.Length) : default;
        return points.OrderBy(along.Dot).Chunk(2).Where(pair => pair is [var from, var to] && from != to)
            .Select(pair => new LineString([pair[0].InPlan(), pair[1].InPlan()]));
    }

    private Geometry Slice(double height)
    {
        Geometry lines = new MultiLineString([.. Faces.SelectMany(face => Crossings(face, height))]);
        static Polygonizer Rings(Geometry lines)
        {
            var rings = new Polygonizer(extractOnlyPolygonal: true);
            rings.Add(lines);
            return rings;
        }

        // The faces of a sound mesh share their edges, so their lines meet end to end.
        if (Rings(lines) is var sound
            && sound.GetDangles().Count + sound.GetCutEdges().Count + sound.GetInvalidRingLines().Count == 0)
        {
            return Regions.Union(sound.GetPolygons());
        }

        var rings = Rings(UnaryUnionNG.Union(lines, Grid));
        var loose = rings.GetDangles().Concat(rings.GetCutEdges()).ToArray();
        return Regions.Union([.. rings.GetPolygons(), new MultiLineString(loose).Grown(Skin / 2)]);
    }
}
