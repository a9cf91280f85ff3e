using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>A flat piece of surface: its outline, then its holes. Programs disagree on which way they run.</summary>
internal readonly record struct Face(Vector3[][] Rings)
{
    public Vector3[] Outline => Rings[0];

    public IEnumerable<(Vector3 From, Vector3 To)> Edges =>
        Rings.SelectMany(ring => ring.Select((corner, index) => (corner, ring[(index + 1) % ring.Length])));

    public Face In(Frame frame) => new(Array.ConvertAll(Rings, frame.Place));

    /// <summary>As seen from above.</summary>
    public Geometry InPlan() => Rings.Length == 1
        ? Regions.Inside(Outline)
        : Regions.Inside(Outline).Minus(Regions.Union(Rings.Skip(1).Select(Regions.Inside)));
}

/// <summary>The faces of one solid, in its own coordinates. All copies of a chair share one.</summary>
internal sealed class Mesh
{
    public Mesh(IEnumerable<Face> faces)
    {
        Faces = [.. faces.Where(face => face.Rings is [[_, _, ..], ..])];
        var (low, high) = (new Vector3(1, 1, 1) * double.MaxValue, new Vector3(1, 1, 1) * double.MinValue);
        foreach (var corner in Faces.SelectMany(face => face.Rings).SelectMany(ring => ring))
        {
            low = new Vector3(Math.Min(low.X, corner.X), Math.Min(low.Y, corner.Y), Math.Min(low.Z, corner.Z));
            high = new Vector3(Math.Max(high.X, corner.X), Math.Max(high.Y, corner.Y), Math.Max(high.Z, corner.Z));
            CornerCount++;
        }

        Box = [.. Enumerable.Range(0, 8)
            .Select(at => new Vector3((at & 1) > 0 ? high.X : low.X, (at & 2) > 0 ? high.Y : low.Y, at > 3 ? high.Z : low.Z))];
    }

    public Face[] Faces { get; }

    public int CornerCount { get; }

    /// <summary>The corners of the box around it.</summary>
    public Vector3[] Box { get; }

    /// <summary>If it is a prism, the way along which its first face is swept.</summary>
    public Vector3? Sweep { get; private init; }

    /// <summary>The corners of its convex outline as seen along its own z axis.</summary>
    public Vector3[] Hull => field ??=
        [.. Regions.Hull(Faces.SelectMany(face => face.Outline)).Coordinates.Select(at => new Vector3(at.X, at.Y, 0))];

    public static Mesh Prism(Face profile, Vector3 sweep) => new(
        [
            profile,
            profile.In(Frame.Same with { Origin = sweep }),
            .. profile.Edges.Select(edge => new Face([[edge.From, edge.To, edge.To + sweep, edge.From + sweep]])),
        ])
    { Sweep = sweep };
}
