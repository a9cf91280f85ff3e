using NetTopologySuite.Geometries;
using NetTopologySuite.Mathematics;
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

    /// <summary>Directions all round, under 15° apart.</summary>
    public static IReadOnlyList<Vector2D> Compass { get; } =
        [.. Enumerable.Range(0, 32).Select(way => new Vector2D(4, (way % 8) - 4).Normalize().RotateByQuarterCircle(way / 8))];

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
        var (first, second) = (Vector2D.Create(corner, before).Normalize(), Vector2D.Create(corner, after).Normalize());
        var outwards = -(first + second);
        if (outwards.Length() > 0.5 && !floor.Holds((outwards * 1e-4).Translate(corner)))
        {
            return;
        }

        // Looks further only while some direction is still clear, so that dense detail costs no more for each corner.
        bool LeadsAway(Vector2D way) => Math.Max(way.Dot(first), way.Dot(second)) <= Skew * way.Length();
        var (reach, near) = (Widest * floor.Lattice.Size / 16, new List<Vector2D>());
        do
        {
            reach *= 2;
            near = [.. floor.Walls.Near(corner, reach).Select(wall => Vector2D.Create(corner, wall.ClosestPoint(corner)))
                .Where(way => way.Length() > 1e-7 && way.Length() <= reach).OrderBy(way => way.LengthSquared())];
        }
        while (reach < Widest * floor.Lattice.Size && Compass.Any(way => Math.Max(way.Dot(first), way.Dot(second)) < 0.2 && !IsBlocked(way * (reach / 2), near)));

        var start = necks.Count;
        foreach (var way in near.Where(way => LeadsAway(way) && !IsBlocked(way, near)))
        {
            var neck = new LineSegment(corner, way.Translate(corner));
            if (!necks.Skip(start).Any(found => found.P1.Distance(neck.P1) < SmallestBend) && IsClear(neck, floor))
            {
                necks.Add(neck);
            }
        }
    }

    /// <summary>Whether one of the points lies well inside the circle that the way spans.</summary>
    private static bool IsBlocked(Vector2D way, List<Vector2D> points)
    {
        var radius = (way.Length() / 2) - SmallestBend;
        return radius > 0 && points.Exists(point => Square(point.X - (way.X / 2)) + Square(point.Y - (way.Y / 2)) < radius * radius);
    }

    private static double Square(double length) => length * length;

    private static bool IsClear(LineSegment neck, Floor floor)
    {
        var radius = neck.Length / 2;
        return floor.Holds(neck.MidPoint) && floor.Walls.Clearance(neck.MidPoint, radius) >= radius - Math.Min(SmallestBend, radius / 2);
    }
}
