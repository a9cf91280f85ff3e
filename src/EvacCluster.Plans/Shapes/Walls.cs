using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>
/// The outline of the walkable area, sorted into buckets so that a question about one place looks only at walls near it.
/// </summary>
internal sealed class Walls
{
    private const int BucketCells = 4;

    private readonly Lattice lattice;
    private readonly WorkBudget budget;
    private readonly LineSegment[] segments;
    private readonly List<int>?[] buckets;
    private readonly int[] lastAsked;
    private readonly int stride;
    private int question;

    public Walls(DrawnShape walkable, Lattice lattice, WorkBudget budget)
    {
        (this.lattice, this.budget) = (lattice, budget);
        segments = [.. walkable.Segments.Where(segment => segment.Length > 0)];
        lastAsked = new int[segments.Length];
        stride = (lattice.Width / BucketCells) + 1;
        buckets = new List<int>?[stride * ((lattice.Height / BucketCells) + 1)];
        foreach (var (index, segment) in segments.Index())
        {
            foreach (var bucket in BucketsAlong(segment, 0))
            {
                if ((buckets[bucket] ??= []) is not [.., var last] || last != index)
                {
                    buckets[bucket]!.Add(index);
                }
            }
        }
    }

    /// <summary>Every wall within this reach of the segment, and some that are a little further.</summary>
    public List<LineSegment> Near(LineSegment segment, double reach)
    {
        var found = new List<LineSegment>();
        question++;
        foreach (var bucket in BucketsAlong(segment, reach))
        {
            if (buckets[bucket] is not { } indices)
            {
                continue;
            }

            budget.Spend(indices.Count);
            foreach (var index in indices)
            {
                if (lastAsked[index] != question)
                {
                    lastAsked[index] = question;
                    found.Add(segments[index]);
                }
            }
        }

        return found;
    }

    public List<LineSegment> Near(Coordinate point, double reach) => Near(new LineSegment(point, point), reach);

    /// <summary>The distance to the nearest wall, or the reach if that is less.</summary>
    public double Clearance(Coordinate point, double reach) =>
        Near(point, reach).Aggregate(reach, (least, wall) => Math.Min(least, wall.Distance(point)));

    /// <summary>How many walls stand between two points.</summary>
    public int Between(Coordinate from, Coordinate to) =>
        Near(new LineSegment(from, to), 0)
            .Count(wall =>
                IsLeft(from, to, wall.P0) != IsLeft(from, to, wall.P1)
                && IsLeft(wall.P0, wall.P1, from) != IsLeft(wall.P0, wall.P1, to));

    private static bool IsLeft(Coordinate from, Coordinate to, Coordinate point) =>
        (to.X - from.X) * (point.Y - from.Y) > (to.Y - from.Y) * (point.X - from.X);

    // Piece by piece, since the box around a long slanted segment covers much that it never comes near.
    private IEnumerable<int> BucketsAlong(LineSegment segment, double reach)
    {
        var pieces = 1 + (int)Math.Min(segment.Length / (BucketCells * lattice.Size), 1e7);
        budget.Spend(pieces);
        for (var piece = 0; piece < pieces; piece++)
        {
            var box = new Envelope(segment.PointAlong((double)piece / pieces), segment.PointAlong((piece + 1.0) / pieces));
            box.ExpandBy(reach + 1e-6);
            for (var row = lattice.RowAt(box.MaxY) / BucketCells; row <= lattice.RowAt(box.MinY) / BucketCells; row++)
            {
                for (
                    var column = lattice.ColumnAt(box.MinX) / BucketCells;
                    column <= lattice.ColumnAt(box.MaxX) / BucketCells;
                    column++)
                {
                    yield return (row * stride) + column;
                }
            }
        }
    }
}
