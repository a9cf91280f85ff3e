namespace EvacCluster.Model.Geometry;

/// <summary>
/// Segments sorted into square buckets, so that a question about one place looks only at those near it. Any thread may ask.
/// </summary>
internal sealed class SegmentIndex
{
    private const double SmallestBucket = 0.8;
    private const int BucketsPerSegment = 16;

    private readonly Segment[] segments;
    private readonly int[] firstOfBucket;
    private readonly int[] members;

    public SegmentIndex(IEnumerable<Segment> all)
    {
        segments = [.. all];
        Bounds = Box.Around(segments.SelectMany(segment => new[] { segment.From, segment.To })).Grown(1e-3);
        var (size, buckets) = (Bounds.Size, (double)BucketsPerSegment * (segments.Length + 1));
        BucketSize = Math.Max(SmallestBucket, Math.Max(Math.Sqrt(size.X * size.Y / buckets), (size.X + size.Y) / buckets));
        (Columns, Rows) = ((int)(size.X / BucketSize) + 1, (int)(size.Y / BucketSize) + 1);

        var entries = new List<long>();
        for (var index = 0; index < segments.Length; index++)
        {
            foreach (var bucket in BucketsAlong(segments[index], 1e-6))
            {
                entries.Add(((long)bucket << 32) | (uint)index);
            }
        }

        entries.Sort();
        var distinct = entries.Where((entry, at) => at == 0 || entry != entries[at - 1]).ToList();
        (members, firstOfBucket) = ([.. distinct.Select(entry => (int)entry)], new int[(Columns * Rows) + 1]);
        distinct.ForEach(entry => firstOfBucket[(entry >> 32) + 1]++);
        for (var bucket = 1; bucket < firstOfBucket.Length; bucket++)
        {
            firstOfBucket[bucket] += firstOfBucket[bucket - 1];
        }
    }

    public ReadOnlySpan<Segment> Segments => segments;

    public Box Bounds { get; }

    public double BucketSize { get; }

    public int Columns { get; }

    public int Rows { get; }

    public int BucketAt(Vector2 point) => (RowAt(point.Y) * Columns) + ColumnAt(point.X);

    /// <summary>Indices into <see cref="Segments"/>.</summary>
    public ReadOnlySpan<int> In(int bucket) => members.AsSpan(firstOfBucket[bucket]..firstOfBucket[bucket + 1]);

    /// <summary>The indices of all segments within reach of this one, in ascending order.</summary>
    public List<int> IndicesNear(Segment place, double reach) => IndicesNear(place, reach, []);

    /// <summary>The same, in a list that is emptied first.</summary>
    public List<int> IndicesNear(Segment place, double reach, List<int> found)
    {
        found.Clear();
        if (!Bounds.Grown(reach).Overlaps(Box.Around(place)))
        {
            return found;
        }

        var pieces = PiecesOf(place);
        for (var piece = 0; piece < pieces; piece++)
        {
            var box = Box.Around(place.Part((double)piece / pieces, (piece + 1.0) / pieces)).Grown(reach);
            for (int row = RowAt(box.Min.Y), top = RowAt(box.Max.Y); row <= top; row++)
            {
                found.AddRange(InRow(row, box));
            }
        }

        found.Sort();
        var (kept, last) = (0, -1);
        for (var at = 0; at < found.Count; at++)
        {
            var index = found[at];
            if (index != last && (place.From == place.To
                ? segments[index].DistanceTo(place.From) <= reach
                : segments[index].Touches(place, reach)))
            {
                found[kept++] = index;
            }

            last = index;
        }

        found.RemoveRange(kept, found.Count - kept);
        return found;
    }

    public List<Segment> Near(Segment place, double reach) => IndicesNear(place, reach).ConvertAll(index => segments[index]);

    public List<Segment> Near(Vector2 point, double reach) => Near(new Segment(point, point), reach);

    /// <summary>The nearest point of any segment, if there is one within reach.</summary>
    public Vector2? NearestTo(Vector2 point, double reach) =>
        Near(point, reach).Select(segment => (Vector2?)segment.NearestTo(point)).MinBy(near => near!.Value.DistanceTo(point));

    /// <summary>Whether any segment comes within the tolerance of this one.</summary>
    public bool Touches(Segment path, double tolerance)
    {
        var pieces = PiecesOf(path);
        for (var piece = 0; piece < pieces; piece++)
        {
            var box = Box.Around(path.Part((double)piece / pieces, (piece + 1.0) / pieces)).Grown(tolerance);
            for (int row = RowAt(box.Min.Y), top = RowAt(box.Max.Y); row <= top; row++)
            {
                foreach (var index in InRow(row, box))
                {
                    if (path.Touches(segments[index], tolerance))
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }

    private ReadOnlySpan<int> InRow(int row, Box box) => members.AsSpan(
        firstOfBucket[(row * Columns) + ColumnAt(box.Min.X)]..firstOfBucket[(row * Columns) + ColumnAt(box.Max.X) + 1]);

    private int ColumnAt(double x) => (int)Math.Clamp((x - Bounds.Min.X) / BucketSize, 0, Columns - 1);

    private int RowAt(double y) => (int)Math.Clamp((y - Bounds.Min.Y) / BucketSize, 0, Rows - 1);

    private int PiecesOf(Segment segment) =>
        1 + (int)Math.Min((Math.Abs(segment.Along.X) + Math.Abs(segment.Along.Y)) / (2 * BucketSize), Columns + Rows);

    // Piece by piece, since the box around a long slanted segment covers much that it never comes near.
    private IEnumerable<int> BucketsAlong(Segment segment, double reach)
    {
        var pieces = PiecesOf(segment);
        for (var piece = 0; piece < pieces; piece++)
        {
            var box = Box.Around(segment.Part((double)piece / pieces, (piece + 1.0) / pieces)).Grown(reach);
            for (int row = RowAt(box.Min.Y), top = RowAt(box.Max.Y); row <= top; row++)
            {
                for (int column = ColumnAt(box.Min.X), right = ColumnAt(box.Max.X); column <= right; column++)
                {
                    yield return (row * Columns) + column;
                }
            }
        }
    }
}
