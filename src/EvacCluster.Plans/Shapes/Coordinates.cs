using EvacCluster.Model.Geometry;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>Converts between the geometry library's points, which are objects, and the model's, which are values.</summary>
internal static class Coordinates
{
    public static Vector2 ToVector(this Coordinate point) => new(point.X, point.Y);

    public static Coordinate Plus(this Coordinate point, Vector2 step) => new(point.X + step.X, point.Y + step.Y);

    public static Vector2 To(this Coordinate from, Coordinate to) => to.ToVector() - from.ToVector();

    public static Vector2 ToNearestOf(this Coordinate from, LineSegment wall)
    {
        var (start, along) = (from.To(wall.P0), wall.P0.To(wall.P1));
        return start + (along * Math.Clamp(-start.Dot(along) / along.Dot(along), 0, 1));
    }
}
