using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>The area that drawn outlines of the floor enclose. They may overlap, and need not quite close.</summary>
internal static class FloorOutline
{
    private static readonly Remark Holes = new(
        "These outlines of the floor lie within another, and were taken for holes in it", "If they are floor, remove them.");

    private static readonly Remark Loose = new(
        "These lines on the floor's layers enclose nothing, and were left out",
        "Close them, or move them to a layer of walls.");

    public static Shape Of(Sketch sketch, Remarks remarks, WorkBudget budget, PlanSource source)
    {
        var drawn = Linework.Node(sketch.Outlines.SelectMany(figure => figure.Segments).As(Divider.Wall), source);
        var graph = new WallGraph(drawn.Select(edge => edge.Line), budget);
        var faces = new Faces([.. drawn, .. graph.Bridges(sketch.Gap, graph.LooseEnds).As(Divider.Wall)], source);
        faces.Edges.FindAll(edge => faces.IsLoose(edge) && edge.Line.Length > WallGraph.Slip)
            .ForEach(edge => remarks.Add(Loose, edge.Line.Middle));

        // From the outside inwards, floor and holes take turns.
        var (floor, seen) = (new List<Face>(), new HashSet<Face>());
        var level = faces.All.FindAll(face => face.Sides.Exists(side => side.Beyond is null));
        for (var isFloor = true; level.Count > 0; isFloor = !isFloor)
        {
            level = Faces.Spread(level, side => !side.IsOfHole, seen);
            level.ForEach(isFloor ? floor.Add : hole => remarks.Add(Holes, hole.Inner));
            level = [.. level.SelectMany(face => face.Sides).Where(side => side.IsOfHole)
                .Select(side => side.Beyond).OfType<Face>()];
        }

        return DrawnShape.Of(Faces.Union(floor)).ToShape();
    }
}
