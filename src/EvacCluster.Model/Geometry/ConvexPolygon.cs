namespace EvacCluster.Model.Geometry;

/// <summary>A convex polygon, with its corners counter-clockwise.</summary>
internal sealed class ConvexPolygon
{
    // In metres. A line that comes no further into a polygon than this does not cut it.
    private const double Grazing = 1e-6;

    private readonly Vector2[] corners;

    private ConvexPolygon(Vector2[] corners)
    {
        this.corners = corners;
        var moment = default(Vector2);
        for (var corner = 2; corner < corners.Length; corner++)
        {
            var (one, other) = (corners[corner - 1] - corners[0], corners[corner] - corners[0]);
            Area += one.Cross(other) / 2;
            moment += (one + other) * (one.Cross(other) / 6);
        }

        Centre = Area > 0 ? corners[0] + (moment * (1 / Area)) : corners[0];
    }

    public double Area { get; }

    public Vector2 Centre { get; }

    public static ConvexPolygon Of(Box box) => new([box.Min, new(box.Max.X, box.Min.Y), box.Max, new(box.Min.X, box.Max.Y)]);

    /// <summary>Its outline counts as inside.</summary>
    public bool Contains(Vector2 point)
    {
        var isInside = true;
        for (var corner = 0; isInside && corner < corners.Length; corner++)
        {
            isInside = (corners[(corner + 1) % corners.Length] - corners[corner]).Cross(point - corners[corner]) >= 0;
        }

        return isInside;
    }

    /// <summary>Cuts it into convex pieces, none of which has a part of any of the segments inside it.</summary>
    public List<ConvexPolygon> CutBy(IEnumerable<Segment> segments)
    {
        List<ConvexPolygon> pieces = [this];
        foreach (var segment in segments)
        {
            for (var index = pieces.Count - 1; index >= 0; index--)
            {
                if (pieces[index].IsEnteredBy(segment))
                {
                    pieces.Add(pieces[index].LeftOf(segment.Reversed));
                    pieces[index] = pieces[index].LeftOf(segment);
                }
            }
        }

        return pieces;
    }

    private bool IsEnteredBy(Segment segment)
    {
        var (first, last) = (0.0, 1.0);
        for (var corner = 0; corner < corners.Length && first < last; corner++)
        {
            var inwards = (corners[(corner + 1) % corners.Length] - corners[corner]).Unit.Left;
            var from = inwards.Dot(segment.From - corners[corner]) - Grazing;
            var to = inwards.Dot(segment.To - corners[corner]) - Grazing;
            (first, last) = (from > 0, to > 0) switch
            {
                (true, true) => (first, last),
                (true, false) => (first, Math.Min(last, from / (from - to))),
                (false, true) => (Math.Max(first, from / (from - to)), last),
                _ => (1, 0),
            };
        }

        return first < last;
    }

    private ConvexPolygon LeftOf(Segment line)
    {
        var (kept, left) = (new List<Vector2>(corners.Length + 1), line.Along.Unit.Left);
        for (var corner = 0; corner < corners.Length; corner++)
        {
            var side = new Segment(corners[corner], corners[(corner + 1) % corners.Length]);
            var (from, to) = (left.Dot(side.From - line.From), left.Dot(side.To - line.From));
            if (from > -Grazing / 2)
            {
                kept.Add(side.From);
            }

            if (Math.Min(from, to) <= -Grazing / 2 && Math.Max(from, to) >= Grazing / 2)
            {
                kept.Add(side.At(from / (from - to)));
            }
        }

        return new ConvexPolygon([.. kept]);
    }
}
