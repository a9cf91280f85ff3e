using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Entities;

/// <summary>A line of any form. It keeps that form until it is needed, when the unit says how finely to draw it.</summary>
internal abstract class Curve : Content
{
    /// <summary>The width of a wide polyline.</summary>
    public virtual double Width => 0;

    /// <summary>Adds its corners. A closed curve ends with its first.</summary>
    /// <param name="into">The corners so far.</param>
    /// <param name="frame">Takes its points to where they belong.</param>
    /// <param name="tolerance">How far, once there, the corners' line may stray from it.</param>
    public abstract void Trace(List<Vector2> into, Affine frame, double tolerance);
}

internal sealed class Stroke(Vector2 from, Vector2 to) : Curve
{
    public Vector2 From => from;

    public Vector2 To => to;

    public override void Trace(List<Vector2> into, Affine frame, double tolerance)
    {
        into.Add(frame.Of(from));
        into.Add(frame.Of(to));
    }
}

/// <summary>A corner of a polyline. The bulge is the tangent of a quarter of the angle of the arc that starts there.</summary>
internal readonly record struct Vertex(Vector2 At, double Bulge = 0);

internal sealed class Polyline(Vertex[] vertices, bool isClosed, double width = 0) : Curve
{
    // An arc is halved until each piece turns by under 23°, and at least twice, so that it can still be told for an arc.
    private const double FlatBulge = 0.1;
    private const int FewestHalvings = 2;
    private const int MostHalvings = 9;

    public Vertex[] Vertices => vertices;

    public bool IsClosed => isClosed;

    public override double Width => width;

    public override long Cost => vertices.Length * (Array.Exists(vertices, vertex => vertex.Bulge != 0) ? 3L : 1);

    /// <summary>The arc that runs anticlockwise between two directions, or a circle if they are the same.</summary>
    public static Polyline Arc(Vector2 centre, double radius, Vector2 from, Vector2 to)
    {
        var (halfChord, cosine) = (from.DistanceTo(to) / 2, (from + to).Length / 2);
        if (halfChord < 1e-7)
        {
            return new([new(centre + (from * radius), 1), new(centre - (from * radius), 1)], isClosed: true);
        }

        var bulge = from.Cross(to) >= 0 ? halfChord / (1 + cosine) : (1 + cosine) / halfChord;
        return new([new(centre + (from * radius), bulge), new(centre + (to * radius))], isClosed: false);
    }

    public override void Trace(List<Vector2> into, Affine frame, double tolerance)
    {
        void Bend(Vector2 from, Vector2 to, double bulge, int halvings)
        {
            var height = Math.Abs(bulge) * from.DistanceTo(to) / 2 * frame.Scale;
            var isFlat = height <= tolerance && Math.Abs(bulge) <= (halvings < FewestHalvings ? FlatBulge / 16 : FlatBulge);
            if (isFlat || halvings == MostHalvings || !(height > 0))
            {
                into.Add(frame.Of(to));
                return;
            }

            var middle = ((from + to) * 0.5) - ((to - from).Left * (bulge / 2));
            var half = bulge / (1 + Math.Sqrt(1 + (bulge * bulge)));
            Bend(from, middle, half, halvings + 1);
            Bend(middle, to, half, halvings + 1);
        }

        into.Add(frame.Of(vertices[0].At));
        for (var index = 0; index < vertices.Length - (isClosed ? 0 : 1); index++)
        {
            Bend(vertices[index].At, vertices[(index + 1) % vertices.Length].At, vertices[index].Bulge, 0);
        }
    }
}

/// <summary>A curve in a frame of its own: an ellipse, or anything on a mirrored or tilted plane.</summary>
internal sealed class Framed(Curve curve, Affine own) : Curve
{
    public override double Width => curve.Width * own.Scale;

    public override long Cost => curve.Cost;

    public override void Trace(List<Vector2> into, Affine frame, double tolerance) => curve.Trace(into, frame.Of(own), tolerance);
}

/// <summary>
/// The edges of a hatch's loop, end to end. Programs disagree on which way an edge runs, so each may be turned.
/// </summary>
internal sealed class Loop(Curve[] edges) : Curve
{
    public override long Cost => edges.Sum(edge => edge.Cost);

    public override void Trace(List<Vector2> into, Affine frame, double tolerance)
    {
        var first = into.Count;
        foreach (var (index, edge) in edges.Index())
        {
            var start = into.Count;
            edge.Trace(into, frame, tolerance);
            double GapFrom(int corner) => Math.Min(into[corner].DistanceTo(into[start]), into[corner].DistanceTo(into[^1]));
            if (index == 1 && GapFrom(first) < GapFrom(start - 1) / 2)
            {
                into.Reverse(first, start - first);
            }

            if (index > 0 && into[start - 1].DistanceTo(into[^1]) < into[start - 1].DistanceTo(into[start]) / 2)
            {
                into.Reverse(start, into.Count - start);
            }
        }

        into.Add(into[first]);
    }
}
