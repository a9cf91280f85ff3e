using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Enclosure;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Dxf;

/// <summary>
/// Holds exits against the doorways of the outer wall. Drawings mark exits by arrows and boxes, which as shapes would let people
/// out through the wall beside the door.
/// </summary>
internal static class DoorExits
{
    // In metres: how near its doorway a mark is drawn, and how much wider an exit may be before that matters.
    private const double Reach = WallGraph.ThickestWall + WallGraph.Slip;
    private const double Spare = 0.02;

    private static readonly Remark Marks = new(
        "These exits mark a doorway in the outer wall, and were given its place and width",
        "To keep an exit's own shape, give it in 'map.exits'.");

    private static readonly Remark Wider = new(
        "These exits are wider than their doorways, so people also leave through the wall beside them",
        "If that is not meant, draw each along the outer face of its doorway.");

    private static readonly Remark Unused = new(
        "These doors in the outer wall are no exits, and stay shut", "Add those that are ways out to 'map.exits'.");

    public static List<DrawnExit> Fitted(
        List<DrawnExit> exits, FoundFloor floor, Func<string, bool> isGiven, Remarks remarks, PlanSource source)
    {
        var budget = new WorkBudget(5_000_000, source);
        var (ways, area) = (new LineIndex(floor.OuterWays.Select(way => way.Face), budget), floor.Area);
        var (fitted, served, replaced) = (new List<DrawnExit>(), new HashSet<Segment>(), new HashSet<Segment>());
        foreach (var exit in exits)
        {
            var (shape, box) = (exit.Shape.ToShape(), Box.Around(exit.Shape.ToShape().Corners));
            var doors = ways.Near(new Segment(box.Min, box.Max), Reach + box.Size.Length).FindAll(door => IsAt(shape, door));
            served.UnionWith(doors);
            var isWider = doors is [var only] && Span(shape, only) > only.Length + Spare;
            if (!isGiven(exit.Name) && doors.Count > 0 && (isWider || !IsLineAlong(shape, doors[0])))
            {
                // Several marks at one door, such as an arrow and the frame of a sign, are one exit.
                remarks.Add(Marks, doors[0].Middle, $"{Input.Excerpt.Of(exit.Name)}, {doors.Sum(door => door.Length):0.0#} m");
                var lines = doors.Where(replaced.Add).Select(door => new[] { door.From.ToCoordinate(), door.To.ToCoordinate() });
                fitted.AddRange(lines.ToList() is [_, ..] faces ? [exit with { Shape = new([.. faces], IsArea: false) }] : []);
                continue;
            }

            bool IsBesideDoor(Vector2 corner) => doors[0].Extended(Spare).ShareAt(corner) is < 0 or > 1
                && (area.Contains(corner) || area.Outline.NearestTo(corner, Model.Floors.WalkableFloor.Touching) is not null);
            if (isWider && shape.Corners.Any(IsBesideDoor))
            {
                remarks.Add(Wider, doors[0].Middle, $"{Input.Excerpt.Of(exit.Name)}, for a doorway of {doors[0].Length:0.0#} m");
            }

            fitted.Add(exit);
        }

        // The outer doors of a storey may be those of its stairs.
        var areAllKnown = exits.Count > 0 && !source.IsStorey;
        foreach (var (face, _) in floor.OuterWays.Where(way => areAllKnown && way.IsDoor && !served.Contains(way.Face)))
        {
            remarks.Add(Unused, face.Middle, $"{face.Length:0.0#} m");
        }

        return fitted;
    }

    private static bool IsAt(Shape exit, Segment door) =>
        exit.Corners.Min(door.ShareAt) < 0.9 && exit.Corners.Max(door.ShareAt) > 0.1
        && (exit.Segments.Any(line => line.DistanceTo(door) <= Reach)
            || (exit.IsArea && new Area(exit.Segments).Contains(door.Middle)));

    private static double Span(Shape exit, Segment door) =>
        (exit.Corners.Max(door.ShareAt) - exit.Corners.Min(door.ShareAt)) * door.Length;

    private static bool IsLineAlong(Shape exit, Segment door) =>
        !exit.IsArea && exit.Segments.All(line => Symbols.AreParallel(line, door));
}
