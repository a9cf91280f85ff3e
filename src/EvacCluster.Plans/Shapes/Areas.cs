using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Noding;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace EvacCluster.Plans.Shapes;

/// <summary>Joins and subtracts the polygons of a file, which may overlap, touch or cross themselves.</summary>
internal static class Areas
{
    /// <summary>Closes the ring if it is open. Two corners give a flat polygon, and fewer an empty one.</summary>
    public static Geometry Polygon(IReadOnlyList<Coordinate> corners) =>
        corners.Count < 2
            ? NetTopologySuite.Geometries.Polygon.Empty
            : GeometryFactory.Default.CreatePolygon(
                corners.Count > 3 && corners[0].Equals2D(corners[^1]) ? [.. corners]
                : corners.Count > 2 ? [.. corners, corners[0]]
                : [.. corners, corners[1], corners[0]]);

    public static Geometry Box(double left, double bottom, double right, double top) =>
        Polygon([new(left, bottom), new(right, bottom), new(right, top), new(left, top)]);

    /// <summary>What the floors cover and the obstacles do not.</summary>
    public static DrawnShape Walkable(IReadOnlyList<Geometry> floors, IReadOnlyList<Geometry> obstacles, PlanSource source)
    {
        Geometry[] all = [.. floors, .. obstacles];
        WorkBudget.RefuseTooManyCorners(all.Sum(area => (long)area.NumPoints), source);
        RefuseTangles(all, source);
        try
        {
            var slits = new List<LineSegment>();
            var floor = Union(floors, isFloor: true, slits, source);
            return
                DrawnShape.Of(
                    obstacles.Count == 0
                        ? floor
                        : OverlayNGRobust.Overlay(
                            floor, Union(obstacles, isFloor: false, slits, source), SpatialFunction.Difference))
                    is { IsArea: true } area
                ? area with { Slits = slits }
                : new DrawnShape([], true);
        }
        catch (Exception fault)
            when (fault is TopologyException or ArgumentException or NetTopologySuite.Utilities.AssertionFailedException)
        {
            throw source.Error(
                "The outlines of the plan cannot be joined into one area.",
                "Repair them in the program that drew them.");
        }
    }

    private static Geometry Union(IReadOnlyList<Geometry> areas, bool isFloor, List<LineSegment> slits, PlanSource source)
    {
        var parts = areas.SelectMany(PolygonExtracter.GetPolygons).Where(part => !part.IsEmpty).ToList();
        var faults = new List<string>();
        for (var index = 0; index < parts.Count; index++)
        {
            if (new NetTopologySuite.Operation.Valid.IsValidOp(parts[index]).ValidationError is { } fault)
            {
                faults.Add(DrawnShape.Describe(fault.Coordinate));
                var drawn = (Polygon)parts[index];
                slits.AddRange(Slits.Of(drawn, parts[index] = Repaired(drawn), isFloor));
            }
        }

        if (faults.Count > 0)
        {
            source.Warn(
                $"Outlines that cross or touch themselves were repaired, at {Input.Excerpt.List(faults, "; ")}."
                + (slits.Count > 0 ? " What they draw as a line on the floor is a wall of no thickness." : ""),
                "Look at the result with 'evac check'.");
        }

        return parts.Count switch
        {
            0 => NetTopologySuite.Geometries.Polygon.Empty,
            1 => parts[0],
            _ => OverlayNGRobust.Union(parts),
        };
    }

    // The library would turn a hole that lies outside its polygon into floor.
    private static Geometry Repaired(Polygon polygon)
    {
        static Geometry Filled(LineString ring) => GeometryFixer.Fix(Polygon(ring.Coordinates));
        return polygon.NumInteriorRings == 0
            ? Filled(polygon.Shell)
            : OverlayNGRobust.Overlay(
                Filled(polygon.Shell),
                OverlayNGRobust.Union(polygon.Holes.Select(Filled).ToList()),
                SpatialFunction.Difference);
    }

    // A few thousand lines can cross millions of times, and joining them would take hours.
    public static void RefuseTangles(Geometry[] areas, PlanSource source) => RefuseTangles(
        [.. areas.SelectMany(LinearComponentExtracter.GetLines).Where(ring => !ring.IsEmpty)
            .Select(ISegmentString (ring) => new BasicSegmentString(ring.Coordinates, null))],
        source);

    public static void RefuseTangles(List<ISegmentString> rings, PlanSource source)
    {
        var corners = rings.Sum(ring => (long)ring.Count);
        new MCIndexNoder(new CrossingCounter(new WorkBudget(2_000_000 + (200 * corners), source))).ComputeNodes(rings);
    }

    private sealed class CrossingCounter(WorkBudget budget) : ISegmentIntersector
    {
        private const int CostOfCrossing = 50;

        private readonly RobustLineIntersector lines = new();

        public bool IsDone => false;

        public void ProcessIntersections(ISegmentString e0, int segIndex0, ISegmentString e1, int segIndex1)
        {
            lines.ComputeIntersection(
                e0.Coordinates[segIndex0],
                e0.Coordinates[segIndex0 + 1],
                e1.Coordinates[segIndex1],
                e1.Coordinates[segIndex1 + 1]);
            budget.Spend(lines.IsProper ? CostOfCrossing : 1);
        }
    }
}
