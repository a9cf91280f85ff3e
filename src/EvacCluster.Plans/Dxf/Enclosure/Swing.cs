using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>
/// An arc that may show how a door swings. It is told by its shape, since it may be drawn as any kind of curve.
/// </summary>
internal sealed record Swing(Vector2 Hinge, Vector2[] Arc)
{
    /// <summary>In metres.</summary>
    public const double NarrowestLeaf = 0.35;
    public const double WidestLeaf = 1.7;

    public double Radius => Hinge.DistanceTo(Arc[0]);

    public bool IsQuarter => Arc[0].DistanceTo(Arc[^1]) / Radius is > 1.3 and < 1.5;

    /// <summary>Where its leaf can be when it is shut: at either end, or in the middle if it swings both ways.</summary>
    public IEnumerable<Segment> Positions => Arc[0].DistanceTo(Arc[^1]) > 1.9 * Radius
        ? [new(Hinge, Arc[0]), new(Hinge, Arc[^1]), new(Hinge, Arc[Arc.Length / 2])]
        : [new(Hinge, Arc[0]), new(Hinge, Arc[^1])];

    /// <summary>A path in pieces, parted at its sharp corners. A leaf and its arc are often one polyline.</summary>
    public static IEnumerable<Vector2[]> Runs(IReadOnlyList<Vector2> path)
    {
        var run = new List<Vector2>();
        foreach (var point in path)
        {
            if (run is [.., var before, var last] && point != last && (last - before).Unit.Dot((point - last).Unit) < 0.82)
            {
                yield return [.. run];
                run = [last];
            }

            if (run.Count == 0 || point != run[^1])
            {
                run.Add(point);
            }
        }

        yield return [.. run];
    }

    /// <summary>Null unless the run is a circular arc of about 15° to 180°.</summary>
    public static Swing? Of(Vector2[] run)
    {
        if (run.Length < 4)
        {
            return null;
        }

        var (middle, end) = (run[run.Length / 2] - run[0], run[^1] - run[0]);
        var hinge = run[0] + (((end.Left * middle.Dot(middle)) - (middle.Left * end.Dot(end))) * (0.5 / end.Cross(middle)));
        var radius = hinge.DistanceTo(run[0]);
        return end.Length > 0.25 * radius && Figure.SegmentsOf(run).Sum(piece => piece.Length) < 3.3 * radius
            && Array.TrueForAll(run, point => Math.Abs(hinge.DistanceTo(point) - radius) < 0.03 * radius)
                ? new Swing(hinge, run)
                : null;
    }
}
