namespace EvacCluster.Model.Geometry;

/// <summary>An area that can say quickly whether it holds a point.</summary>
internal sealed class Area
{
    // Drawings in round numbers have walls through the middle of a bucket, but never through this point of it.
    private static readonly Vector2 ReferenceInBucket = new(0.500_137_313_7, 0.499_831_796_3);

    private readonly bool[] holdsReference;

    /// <param name="outline">The sides of closed rings, in any order and direction.</param>
    public Area(IEnumerable<Segment> outline)
    {
        Outline = new SegmentIndex(outline);
        holdsReference = new bool[Outline.Columns * Outline.Rows];
        var crossings = new List<double>();
        for (var row = 0; row < Outline.Rows; row++)
        {
            var (first, passed) = (row * Outline.Columns, 0);
            FindCrossings(first, crossings);
            for (var bucket = first; bucket < first + Outline.Columns; bucket++)
            {
                while (passed < crossings.Count && crossings[passed] < Reference(bucket).X)
                {
                    passed++;
                }

                holdsReference[bucket] = passed % 2 == 1;
            }
        }
    }

    public SegmentIndex Outline { get; }

    public bool Contains(Vector2 point)
    {
        if (!Outline.Bounds.Overlaps(new Box(point, point)))
        {
            return false;
        }

        var bucket = Outline.BucketAt(point);
        var isInside = holdsReference[bucket];
        foreach (var index in Outline.In(bucket))
        {
            isInside ^= new Segment(Reference(bucket), point).Crosses(Outline.Segments[index]);
        }

        return isInside;
    }

    /// <summary>Whether the point is inside, or within the tolerance of the outline.</summary>
    public bool Covers(Vector2 point, double tolerance) => Contains(point) || Outline.Touches(new(point, point), tolerance);

    private Vector2 Reference(int bucket) => Outline.Bounds.Min
        + ((new Vector2(bucket % Outline.Columns, bucket / Outline.Columns) + ReferenceInBucket) * Outline.BucketSize);

    // Where the outline crosses the line through the references of one row of buckets, from left to right.
    private void FindCrossings(int firstBucket, List<double> crossings)
    {
        var (y, seen) = (Reference(firstBucket).Y, new HashSet<int>());
        crossings.Clear();
        for (var bucket = firstBucket; bucket < firstBucket + Outline.Columns; bucket++)
        {
            foreach (var index in Outline.In(bucket))
            {
                var side = Outline.Segments[index];
                if ((side.From.Y > y) != (side.To.Y > y) && seen.Add(index))
                {
                    crossings.Add(side.At((y - side.From.Y) / side.Along.Y).X);
                }
            }
        }

        crossings.Sort();
    }
}
