using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace EvacCluster.Studies.Plans.Shapes;

/// <summary>
/// Finds the narrowest places of a drawing. A neck runs from a corner that juts into the floor to the nearest point of
/// another wall, with no other wall in the circle that it spans.
/// </summary>
internal static class Necks
{
    /// <summary>In cells. Rounding a wider passage to whole cells changes it by under 5 %.</summary>
    public const int Widest = 20;

    // Drawings are seldom square to better than this share of a length.
    private const double Skew = 0.02;
    private const double SmallestBend = 0.005;

    /// <summary>Narrowest first.</summary>
    public static List<LineSegment> Find(Shape walkable, Floor floor)
    {
        var necks = new List<LineSegment>();
        foreach (var ring in walkable.Lines.Select(WithoutSlightBends))
        {
            for (var at = 0; at < ring.Length - 1; at++)
            {
                AddAt(ring[at], ring[at == 0 ? ^2 : at - 1], ring[at + 1], floor, necks);
            }
        }

        return [.. necks.OrderBy(neck => Math.Round(neck.Length, 3))];
    }

    private static Coordinate[] WithoutSlightBends(Coordinate[] ring) =>
        ring.Length > 5 && DouglasPeuckerLineSimplifier.Simplify(ring, SmallestBend, false) is { Length: >= 4 } fewer ? fewer : ring;

    private static void AddAt(Coordinate corner, Coordinate before, Coordinate after, Floor floor, List<LineSegment> necks)
    {
        var (first, second) = (Direction(corner, before), Direction(corner, after));
        var reach = Widest * floor.Lattice.Size;
        var start = necks.Count;
        foreach (var wall in floor.Walls.Near(corner, reach))
        {
            var end = wall.ClosestPoint(corner);
            var (x, y, length) = (end.X - corner.X, end.Y - corner.Y, end.Distance(corner));
            bool LeadsAwayFrom((double X, double Y) side) => (x * side.X) + (y * side.Y) <= Skew * length;
            if (length > 1e-7 && length <= reach && LeadsAwayFrom(first) && LeadsAwayFrom(second)
                && !necks.Skip(start).Any(found => found.P1.Distance(end) < SmallestBend)
                && new LineSegment(corner, end) is var neck && IsClear(neck, floor))
            {
                necks.Add(neck);
            }
        }
    }

    private static bool IsClear(LineSegment neck, Floor floor)
    {
        // Most candidates pass through a wall, which is the cheaper thing to find out.
        var radius = neck.Length / 2;
        return floor.Walls.Between(neck.PointAlong(0.01), neck.PointAlong(0.99)) == 0
            && floor.Holds(neck.MidPoint)
            && floor.Walls.Clearance(neck.MidPoint, radius) >= radius - Math.Min(SmallestBend, radius / 2);
    }

    private static (double X, double Y) Direction(Coordinate from, Coordinate to) =>
        from.Distance(to) is > 0 and var length ? ((to.X - from.X) / length, (to.Y - from.Y) / length) : (0, 0);
}
