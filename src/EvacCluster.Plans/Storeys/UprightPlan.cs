using EvacCluster.Model.Buildings;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;

namespace EvacCluster.Plans.Storeys;

/// <summary>
/// A storey's true shapes, turned so that most walls follow the axes, with their lower left corner at the origin. The repeats of
/// a storey share one.
/// </summary>
internal sealed class UprightPlan
{
    // In metres. Exits and zones are cut off so far outside the floor, or they would reach into the next panel of the sheet.
    private const double Overhang = 0.5;

    private readonly Storey frame;
    private readonly Dictionary<string, Segment?> stairDoors = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="plan">One storey's plan.</param>
    /// <param name="doorNames">The exits of it that are the doors of stairs.</param>
    /// <param name="cellSize">In metres.</param>
    public UprightPlan(Plan plan, IReadOnlyCollection<string> doorNames, double cellSize)
    {
        var drawn = new PlanShapes(plan, cellSize);
        int[] all = [.. Enumerable.Range(0, plan.Exits.Count)];
        int[] exits = [.. all.Except(doorNames.Select(plan.IndexOfExit))];
        var floor = drawn.Floor(exits);

        // Of the four turns that set it upright, the smallest.
        var axis = floor.MainDirection() is var main && main.Y > main.X ? main.Left * -1 : main;
        frame = new Storey("", 0, axis, default);
        frame = frame with { Shift = Box.Around(floor.Corners.Select(frame.ToSheet)).Min * -1 };
        Size = Box.Around(floor.Corners.Select(frame.ToSheet)).Max;

        var kept = new Box(default, Size).Grown(Overhang);
        Shape Placed(Shape shape) => shape.Mapped(frame.ToSheet).Within(kept);
        Shapes = new FloorPlan(floor.Mapped(frame.ToSheet))
        {
            Partitions = [.. drawn.Partitions(all).Select(FromUser)],
            Exits = [.. exits.Select(exit => new ExitShape(plan.Exits[exit].Name, Placed(drawn.Exit(exit))))],
            Zones = [.. plan.Zones.Select((zone, index) =>
                new ZoneShape(zone.Name, Placed(drawn.Zone(index)), drawn.Doorways.Contains(index)))],
            People = [.. drawn.People.Select(frame.ToSheet)],
        };
        Floor = new WalkableFloor(new Area(Shapes.Floor.Segments), Shapes.Partitions, cellSize);

        var withDoors = new Lazy<Mouths>(() =>
            new(new WalkableFloor(new Area(drawn.Floor(all).Mapped(frame.ToSheet).Segments), Shapes.Partitions, cellSize)));
        foreach (var door in all.Except(exits))
        {
            var mouths = withDoors.Value.Of(withDoors.Value.Normalized(Placed(drawn.Exit(door))));
            stairDoors[plan.Exits[door].Name] = mouths is [{ Span.Length: > 0 } mouth] ? mouth.Span : null;
        }
    }

    public FloorPlan Shapes { get; }

    public WalkableFloor Floor { get; }

    public Vector2 Size { get; }

    /// <summary>The storey, when its corner lies at a point of the sheet.</summary>
    public Storey At(Vector2 corner, StoreyDraft draft) =>
        new(draft.Name, draft.Elevation, frame.Axis, frame.Shift + corner) { Family = draft.Family };

    public Segment ToUser(Segment line) => new(frame.FromSheet(line.From), frame.FromSheet(line.To));

    /// <summary>The line where a stair ends; null for an exit that is not one opening in a wall.</summary>
    public Segment? LineOf(StairEnd end) => end.Exit is null ? FromUser(end.Line) : stairDoors[end.Exit];

    private Segment FromUser(Segment line) => new(frame.ToSheet(line.From), frame.ToSheet(line.To));
}
