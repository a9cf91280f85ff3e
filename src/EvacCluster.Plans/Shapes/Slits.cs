using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;

namespace EvacCluster.Plans.Shapes;

/// <summary>Finds the walls of no thickness in an outline, which repairing it would drop.</summary>
internal static class Slits
{
    // In metres: how far to each side of a line the repaired area is probed.
    private const double Probe = 1e-5;

    /// <param name="drawn">A polygon that is not valid.</param>
    /// <param name="repaired">Its area.</param>
    /// <param name="isFloor">A slit in a floor has that floor on both sides, and a flat obstacle has itself on neither.</param>
    public static IEnumerable<LineSegment> Of(Polygon drawn, Geometry repaired, bool isFloor)
    {
        var locator = repaired.IsEmpty ? null : new IndexedPointInAreaLocator(repaired);
        bool IsOpen(Coordinate point) => (locator?.Locate(point) == Location.Interior) == isFloor;
        var rings = drawn.Holes.Prepend(drawn.Shell).Where(ring => ring.Length > 0)
            .Select(ring => GeometryFactory.Default.CreateLineString(ring.Coordinates));
        return DrawnShape.Of(OverlayNGRobust.Union((Geometry)GeometryFactory.Default.CreateMultiLineString([.. rings]))).Segments
            .Where(line => line.Length > 100 * Probe && IsOpen(line.PointAlongOffset(0.5, Probe))
                && IsOpen(line.PointAlongOffset(0.5, -Probe)));
    }
}
