using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Simulators;

/// <summary>The rectangles, polygons and circles of a Vadere topography.</summary>
internal static class VadereShapes
{
    private const int CircleCorners = 32;

    public static DrawnShape Walkable(JsonPart topography, PlanSource source)
    {
        var (attributes, bounds) = (topography["attributes"], topography["attributes"]["bounds"]);
        var inset = attributes["bounded"].Flag == false ? 0 : attributes["boundingBoxWidth"].Number(0) ?? 0.5;
        var (corner, width, height) = (Point(bounds), bounds["width"].Required(2 * inset), bounds["height"].Required(2 * inset));
        var floor = Areas.Box(corner.X + inset, corner.Y + inset, corner.X + width - inset, corner.Y + height - inset);
        DrawingCutter.RefuseOversize(floor.EnvelopeInternal, "Make the topography's bounds smaller, or split it.", source);
        WorkBudget.RefuseTooManyCorners(
            topography["obstacles"].Items.Sum(obstacle => obstacle["shape"]["radius"].IsMissing ? 4L : CircleCorners), source);
        return Areas.Walkable([floor], [.. topography["obstacles"].Items.Select(obstacle => Outline(obstacle["shape"]))], source);
    }

    public static DrawnShape Area(JsonPart owner, PlanSource source) =>
        Areas.Walkable([Outline(owner["shape"])], [], source) is { Lines.Count: > 0 } area
            ? area
            : throw owner["shape"].Error("has no area");

    public static Coordinate Point(JsonPart point) => new(point["x"].Required(), point["y"].Required());

    private static Geometry Outline(JsonPart shape)
    {
        switch (shape["type"].Text?.ToUpperInvariant())
        {
            case "RECTANGLE":
                var corner = Point(shape);
                return Areas.Box(corner.X, corner.Y, corner.X + shape["width"].Required(), corner.Y + shape["height"].Required());
            case "POLYGON":
                return Areas.Polygon([.. shape["points"].Items.Select(Point)]);
            case "CIRCLE":
                var (centre, radius) = (Point(shape["center"].Or(shape)), shape["radius"].Required(0));

                // Rounded, since library sines differ between machines in their last bits.
                return Areas.Polygon([
                    .. Enumerable.Range(0, CircleCorners)
                        .Select(step => double.SinCosPi(2.0 * step / CircleCorners))
                        .Select(turn => new Coordinate(
                            centre.X + (radius * Math.Round(turn.CosPi, 9)),
                            centre.Y + (radius * Math.Round(turn.SinPi, 9)))),
                ]);
            default:
                throw shape["type"].Error("must be RECTANGLE, POLYGON or CIRCLE");
        }
    }
}
