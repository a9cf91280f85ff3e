using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>
/// Loose wall lines made tight: small gaps are bridged, and every opening is sealed by lines that people can cross.
/// </summary>
internal sealed class WallPlan
{
    private static readonly Remark CutDoors = new(
        "The wall is drawn through these doors, so a doorway as wide as the leaf was cut",
        "If there is no door, move its symbol to a layer that is not in 'map.layers'.");

    private static readonly Remark StrayDoors = new(
        "These arcs look like the swings of doors, but belong to no wall and were left out",
        "Check that all layers of walls are in 'map.layers.walls'.");

    private static readonly Remark ThickWalls = new(
        "At these doors, two lines end side by side but far apart, and were taken for two walls with floor between them",
        "If they are the faces of one thick wall, draw a line across its end.");

    private readonly WorkBudget budget;

    public WallPlan(Sketch sketch, Remarks remarks, WorkBudget budget, PlanSource source)
    {
        this.budget = budget;
        var (drawn, doors) = DoorsAmongWalls.Part(sketch.Walls, remarks, budget);
        var symbols = new Symbols([.. sketch.Symbols, .. doors], drawn, budget);
        foreach (var door in symbols.Doors.Where(door => door.IsOnWall))
        {
            remarks.Add(CutDoors, door.Line.Middle);
        }

        symbols.Strays.ForEach(hinge => remarks.Add(StrayDoors, hinge));

        Walls = WallGraph.Trimmed(Linework.Node(symbols.CutAtDoors(drawn).As(Divider.Wall), source)
            .ConvertAll(edge => edge.Line));
        var (caps, thickEnds) = CapsOf(new WallGraph(Walls, budget), symbols);
        thickEnds.ForEach(end => remarks.Add(ThickWalls, end.Middle, $"{end.Length:0.0#} m"));
        var (capped, glass) = (new WallGraph([.. Walls, .. caps], budget), symbols.CutAtDoors(symbols.Glass));
        var solid = glass.Count == 0 ? capped : new WallGraph([.. capped.Index.Lines, .. glass], budget);
        var bridges = solid.Bridges(sketch.Gap, solid.Corners);
        Openings = new OpeningFinder(capped, symbols, sketch.Exits, remarks, budget).Find(solid.Index);
        LooseEnds = [.. capped.LooseEnds.Where(capped.StandsFree)];

        // What runs beside a drawn line only doubles it, as where the faces of two walls overshoot at a corner.
        var added = caps.ToHashSet();
        bool IsNew(Segment gap) => gap.Length <= 2 * WallGraph.Slip || !capped.Index.Near(gap.Middle, WallGraph.Slip / 2)
            .Exists(line => !added.Contains(line) && Symbols.AreParallel(line, gap));
        ClosedGaps =
        [
            .. bridges.Where(bridge => solid.IsLooseEnd(bridge.From) || bridge.Length > 2 * WallGraph.Slip)
                .Concat(caps.Where(cap => cap.Length > sketch.Gap)).Where(IsNew),
        ];

        var exits = sketch.Exits.ToLookup(exit => exit.IsArea, exit => exit.Segments);
        Unplaced = BesideNoOpening(symbols.Others);
        Edges =
        [
            .. capped.Index.Lines.Concat(bridges).As(Divider.Wall),
            .. glass.As(Divider.Glass),
            .. Openings.SelectMany(opening => opening.Faces.As(opening.Divider)),
            .. Openings.Where(opening => opening.IsPanel).SelectMany(panel => new[] { panel.Near, panel.Far }).As(Divider.Glass),
            .. Tied(Unplaced, solid.Index).As(Divider.Veil),
            .. Tied(BesideNoOpening(exits[true].SelectMany(lines => lines)), solid.Index).As(Divider.Veil),
            .. Tied(BesideNoOpening(exits[false].SelectMany(lines => lines)), solid.Index).As(Divider.Seal),
        ];
    }

    /// <summary>The walls as drawn, less the doorways that were cut.</summary>
    public List<Segment> Walls { get; }

    public List<Edge> Edges { get; }

    public List<Opening> Openings { get; }

    public List<Segment> ClosedGaps { get; }

    public List<Vector2> LooseEnds { get; }

    /// <summary>
    /// The lines of doors and windows that stand in no opening that was found. They still keep the outside out.
    /// </summary>
    public List<Segment> Unplaced { get; }

    private static (List<Segment> Caps, List<Segment> TooWide) CapsOf(WallGraph walls, Symbols symbols)
    {
        const double ThickestMasonry = 1.25;
        var tooWide =
            from door in symbols.Doors
            where !door.IsOnWall
            from end in walls.FreeEndsNear(door.Line.From, Symbols.Frame).Take(1)
            from other in walls.FreeEndsNear(end, ThickestMasonry)
                .Where(other => other != end && walls.Heading(other).Dot(walls.Heading(end)) > 0.97
                    && Math.Abs((other - end).Dot(walls.Heading(end))) <= WallGraph.Slip).Take(1)
            where end.DistanceTo(other) > WallGraph.ThickestWall
            select Linework.Undirected(new Segment(end, other));
        return (walls.Caps(), [.. tooWide.Distinct()]);
    }

    private static IEnumerable<Segment> Tied(List<Segment> lines, LineIndex solid) => lines.Concat(
        from end in lines.SelectMany(line => new[] { line.From, line.To }).Distinct()
        let wall = solid.NearestTo(end, Sketch.UsualGap)
        where wall is not null
        select new Segment(end, wall.Value));

    private List<Segment> BesideNoOpening(IEnumerable<Segment> lines)
    {
        var marked = Openings.FindAll(opening => opening.Kind > OpeningKind.Gap);
        var index = new LineIndex(marked.Select(opening => opening.Axis), budget);
        return [.. lines.Where(line => !index.IndicesNear(line, 1).Exists(near =>
            marked[near].Axis.DistanceTo(line.Middle) <= (marked[near].Depth / 2) + Sketch.UsualGap + WallGraph.Slip))];
    }
}
