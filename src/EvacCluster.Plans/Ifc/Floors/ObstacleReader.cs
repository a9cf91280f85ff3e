using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Solids;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace EvacCluster.Plans.Ifc.Floors;

/// <summary>Puts walls, columns, furniture and railings on each level whose people they would stop.</summary>
internal sealed class ObstacleReader(IfcModel model, Bodies bodies, Levels levels)
{
    // In metres above the floor: one steps over what is lower than the first, and passes under what is higher than the last.
    private const double Shin = 0.3;
    private const double Hip = 1;
    private const double Shoulder = 1.5;
    private const double Head = 1.8;

    // In m². Smaller furniture is taken by its convex outline, as is any with very many faces.
    private const double SmallestHollow = 1.5;
    private const int MostFaces = 400;

    private const double Rail = 0.04;

    public void Read()
    {
        bodies.ForEach(model.With(Role.Wall, Role.Column), AddWall);
        bodies.ForEach(model.With(Role.Window).Where(window => !IsInSolidWall(window)), (_, body) =>
            ForLevels(body, Shin + 0.1, level =>
                level.Walls.Add(Regions.Hull(body.Solids.SelectMany(solid => solid.OuterCorners())).Grown(0.005))));
        bodies.ForEach(model.With(Role.Furniture, Role.Proxy), (thing, body) =>
            ForLevels(body, Hip, level =>
                Add(level, thing, Regions.Union(Reaching(body, level, Shoulder).Select(Outline)).Filled())));
        bodies.ForEach(model.With(Role.Railing), (railing, body) =>
            ForLevels(body, Shoulder, level => Add(level, railing, Rails(body, level))));
    }

    // Such a window closes no gap, since the opening for it is never cut.
    private static bool IsInSolidWall(Element window) =>
        window.Host?.Host?.Entity.Type == "IFCWALLSTANDARDCASE" && window.Host.Fillings.Count == 1;

    private static void Add(Level level, Element element, Geometry area) =>
        level.Obstacles.AddRange(area.IsEmpty ? [] : [new Obstacle(element, TopologyPreservingSimplifier.Simplify(area, 0.01))]);

    private static IEnumerable<Solid> Reaching(Body body, Level level, double height) => body.Solids.Where(solid =>
        solid.Heights() is var (bottom, top) && top > level.Elevation + Shin - 0.05 && bottom < level.Elevation + height);

    private static Geometry Outline(Solid solid) =>
        Regions.Hull(solid.OuterCorners()) is var hull
        && (solid.IsUprightPrism || hull.Area > SmallestHollow)
        && solid.Mesh.Faces.Length <= MostFaces
        && solid.Shadow() is { IsEmpty: false } shadow
            ? shadow
            : hull.Dimension == Dimension.Surface ? hull : hull.Grown(Rail / 2);

    // A wall is cut at two heights, so that neither a window nor a low clipped top lets anybody through.
    private static IEnumerable<Geometry> Sections(Solid solid, Level level)
    {
        var (bottom, top) = solid.Heights();
        var margin = Math.Min(0.01, (top - bottom) / 2);
        double[] heights = solid.IsUprightPrism && solid.Cuts.IsEmpty ? [Shin] : [Shin, Shoulder];
        return heights.Select(height => Math.Max(bottom + margin, Math.Min(level.Elevation + height, top - margin))).Distinct()
            .Select(solid.Section);
    }

    // A railing is mostly air, so it is taken by its long edges.
    private static Geometry Rails(Body body, Level level)
    {
        static (double X, double Y) Snapped(Vector3 point) =>
            (Math.Round(point.X / Rail) * Rail, Math.Round(point.Y / Rail) * Rail);
        bool IsInTheWay(Vector3 point) => point.Z - level.Elevation is > Shin and < Shoulder;
        var lines = body.Solids.SelectMany(solid => solid.Faces).SelectMany(face => face.Edges)
            .Where(edge =>
                IsInTheWay(edge.From) && IsInTheWay(edge.To) && edge.From.InPlan().Distance(edge.To.InPlan()) > 3 * Rail)
            .Select(edge => (From: Snapped(edge.From), To: Snapped(edge.To), Edge: edge))
            .DistinctBy(line => line.From.CompareTo(line.To) < 0 ? (line.From, line.To) : (line.To, line.From));
        return Regions.Union(
            lines.Select(line => new LineString([line.Edge.From.InPlan(), line.Edge.To.InPlan()]).Grown(Rail / 4)));
    }

    private void ForLevels(Body body, double height, Action<Level> add)
    {
        var (bottom, top) = body.Heights();
        levels.Within(bottom - height, top - Shin + 0.05).ToList().ForEach(add);
    }

    private void AddWall(Element wall, Body body)
    {
        var bare = bodies.OpeningsOf(wall, opening => opening.Fillings.Count == 0 && !model.IsLeftOut(opening));
        ForLevels(body, Head, level =>
        {
            var area = Regions.Union(Reaching(body, level, Head).SelectMany(solid => Sections(solid, level)));
            foreach (var (opening, hole) in bare)
            {
                Geometry At(double height) => Regions.Union(hole.Solids.Select(solid => solid.Section(level.Elevation + height)));
                if (area.Shared(At(Shin).Shared(At(Head - 0.05))) is { Area: > 0.001 } gap)
                {
                    var way = DoorReader.LongWay(gap.Area < 0.2 * area.Area && gap.Length < 2 ? area : gap);
                    level.Doors.Add(
                        Door.Filling(opening, gap.Coordinates.Select(corner => corner.ToVector()), way, level.Elevation));
                    area = area.Minus(gap.Grown(0.001));
                }
            }

            level.Walls.Add(area);
        });
    }
}
