using EvacCluster.Model.Geometry;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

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
    public static List<LineSegment> Find(DrawnShape walkable, CellFloor floor)
    {
        var necks = new List<LineSegment>();
        foreach (var ring in walkable.Lines.Select(ring => DrawnShape.Smoothed(ring, SmallestBend)))
        {
            for (var at = 0; at < ring.Length - 1; at++)
            {
                AddAt(ring[at], ring[at == 0 ? ^2 : at - 1], ring[at + 1], floor, necks);
            }
        }

        return [.. necks.OrderBy(neck => Math.Round(neck.Length, 3))];
    }

    private static void AddAt(Coordinate corner, Coordinate before, Coordinate after, CellFloor floor, List<LineSegment> necks)
    {
        var (first, second) = (corner.To(before).Unit, corner.To(after).Unit);
        var outwards = new Vector2(-first.X - second.X, -first.Y - second.Y);
        if (outwards.Length > 0.5 && !floor.Holds(corner.Plus(outwards * 1e-4)))
        {
            return;
        }

        // Looks further only while some direction is still clear, so that dense detail costs no more for each corner.
        bool LeadsAway(Vector2 way, double slack) => Math.Max(way.Dot(first), way.Dot(second)) <= slack * way.Length;
        var (reach, near) = (Widest * floor.Lattice.Size / 8, new List<Vector2>());
        do
        {
            reach *= 2;
            near.Clear();
            foreach (var wall in floor.Walls.Near(corner, reach))
            {
                if (corner.ToNearestOf(wall) is { Length: > 1e-7 } way && way.Length <= reach)
                {
                    near.Add(way);
                }
            }
        }
        while (reach < Widest * floor.Lattice.Size
            && Vector2.Compass.Any(way => LeadsAway(way, 0.2) && !IsBlocked(way * (0.75 * reach), near)));

        var start = necks.Count;
        foreach (var way in near.Where(way => LeadsAway(way, Skew) && !IsBlocked(way, near)).OrderBy(way => way.Length))
        {
            var neck = new LineSegment(corner, corner.Plus(way));
            if (!necks.Skip(start).Any(found => found.P1.Distance(neck.P1) < SmallestBend) && IsClear(neck, floor))
            {
                necks.Add(neck);
            }
        }
    }

    /// <summary>Whether one of the points lies well inside the circle that the way spans.</summary>
    private static bool IsBlocked(Vector2 way, List<Vector2> points)
    {
        var radius = Math.Max((way.Length / 2) - SmallestBend, 0);
        foreach (var point in points)
        {
            var fromCentre = new Vector2(point.X - (way.X / 2), point.Y - (way.Y / 2));
            if (fromCentre.Dot(fromCentre) < radius * radius)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsClear(LineSegment neck, CellFloor floor)
    {
        var radius = neck.Length / 2;
        return floor.Holds(neck.MidPoint)
            && floor.Walls.Clearance(neck.MidPoint, radius) >= radius - Math.Min(SmallestBend, radius / 2);
    }
}
