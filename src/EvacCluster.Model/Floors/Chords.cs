using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Floors;

/// <summary>
/// Finds the locally shortest lines across the floor from wall to wall. Each is a true limit on the flow, so nothing has to
/// decide which of them is a door.
/// </summary>
internal sealed class Chords(WalkableFloor floor)
{
    // Drawings are seldom square to better than this share of a length.
    private const double Skew = 0.02;

    // The compass directions are this far apart, at most, as a cosine to their normal.
    private const double CompassSlack = 0.15;

    // Two chords cross one passage if their ends lie on the same walls, within this share of their length.
    private const double Together = 0.7;

    private const double SamePoint = 1e-5;

    // A chord is left out if a way round by another corner is at most this much longer, since its parts then limit the flow.
    private const double NeedlessDetour = 1.02;

    /// <summary>The gaps that are too narrow for a body.</summary>
    public List<Segment> Cracks() => [.. Corners().SelectMany(corner => From(corner, floor.NarrowestGap, isExitEnd: false))];

    /// <summary>
    /// The sections that people can pass, narrowest first. Of several that stand together, the narrowest is kept.
    /// </summary>
    /// <param name="exitEnds">Where exits meet walls. These count as corners.</param>
    /// <param name="longest">In metres.</param>
    public List<Segment> Sections(List<Vector2> exitEnds, double longest)
    {
        var ends = new SegmentIndex(exitEnds.Select(end => new Segment(end, end)));
        var betweenExits = exitEnds.SelectMany(end => ends.Near(end, longest).Select(other => new Segment(end, other.From)))
            .Where(IsAcrossFloor);
        var atExits = exitEnds.SelectMany(end => From(end, longest, isExitEnd: true)).Concat(betweenExits).ToHashSet();
        var found = Corners().SelectMany(corner => From(corner, longest, isExitEnd: false)).Concat(atExits)
            .Where(chord => chord.Length >= floor.NarrowestGap).OrderBy(chord => Math.Round(chord.Length, 6)).ToList();
        return Distinct(found, atExits).FindAll(chord => !HasCornerBeside(chord));
    }

    private static bool LeadsAway(Vector2 direction, List<Vector2> walls, double slack) =>
        walls.TrueForAll(wall => wall.Dot(direction) <= slack);

    private IEnumerable<Vector2> Corners() =>
        floor.Walls.Segments.ToArray().SelectMany(wall => new[] { wall.From, wall.To }).Distinct();

    // The directions in which walls leave a point.
    private List<Vector2> WallsAt(Vector2 point) =>
        [.. floor.Walls.Near(point, SamePoint).SelectMany(wall => new[] { wall.From - point, wall.To - point })
            .Where(along => along.Length > 2 * SamePoint).Select(along => along.Unit)];

    private IEnumerable<Segment> From(Vector2 corner, double longest, bool isExitEnd)
    {
        var walls = isExitEnd ? [] : WallsAt(corner);
        var outwards = Vector2.Compass
            .Where(direction => LeadsAway(direction, walls, CompassSlack) && floor.Area.Contains(corner + (direction * 1e-4)))
            .ToList();
        if (outwards.Count == 0)
        {
            return [];
        }

        // It looks further only while some direction is still clear, so that dense detail costs no more for each corner.
        var reach = Math.Min(longest, 4);
        while (reach < longest
            && outwards.Exists(direction => floor.Sees(corner + (direction * 0.02), corner + (direction * (0.75 * reach)))))
        {
            reach = Math.Min(longest, 2 * reach);
        }

        return floor.Walls.Near(corner, reach).Select(wall => new Segment(corner, wall.NearestTo(corner))).Distinct()
            .Where(chord => chord.Length < longest && LeadsAway(chord.Along.Unit, walls, Skew) && IsAcrossFloor(chord)
                && LeadsAway(chord.Reversed.Along.Unit, WallsAt(chord.To), Skew));
    }

    // A gap under twice the clearance needs no chord, since no straight way passes through it.
    private bool IsAcrossFloor(Segment chord) =>
        chord.Length > 2 * WalkableFloor.Clearance
        && !floor.Walls.Touches(chord.Extended(-Math.Min(0.02, chord.Length / 4)), 1e-4)
        && floor.Area.Contains(chord.Middle);

    // People can leave between two chords at an exit, so there only those are alike that all but coincide.
    private List<Segment> Distinct(List<Segment> narrowestFirst, HashSet<Segment> atExits)
    {
        var middles = new SegmentIndex(narrowestFirst.Select(chord => new Segment(chord.Middle, chord.Middle)));
        var isKept = new bool[narrowestFirst.Count];
        foreach (var (index, chord) in narrowestFirst.Index())
        {
            var reach = Math.Max(0.9 * floor.NarrowestGap, atExits.Contains(chord) ? 0 : Together * chord.Length);
            bool IsAlike(Segment other) =>
                AreOneWall(chord.From, other.From, reach) && AreOneWall(chord.To, other.To, reach);
            isKept[index] = !middles.IndicesNear(new(chord.Middle, chord.Middle), reach)
                .Exists(other => isKept[other] && (IsAlike(narrowestFirst[other]) || IsAlike(narrowestFirst[other].Reversed)));
        }

        return [.. narrowestFirst.Where((_, index) => isKept[index])];
    }

    // They are if no door opens between them. The steps of a slanted wall that was drawn in cells are no doors.
    private bool AreOneWall(Vector2 one, Vector2 other, double reach)
    {
        var between = new Segment(one, other);
        var steps = (int)Math.Ceiling(between.Length / floor.NarrowestGap * 3);
        return between.Length < reach
            && Enumerable.Range(1, Math.Max(steps - 1, 0)).Select(step => between.At((double)step / steps))
            .All(point => floor.IsNearWall(point, 0.7 * floor.NarrowestGap) || !floor.Area.Contains(point));
    }

    private bool HasCornerBeside(Segment chord) =>
        floor.Walls.Near(chord.Part(0.2, 0.8), 0.1 * chord.Length).SelectMany(wall => new[] { wall.From, wall.To })
            .Any(corner => chord.ShareAt(corner) is > 0.2 and < 0.8
                && corner.DistanceTo(chord.From) + corner.DistanceTo(chord.To) <= NeedlessDetour * chord.Length);
}
