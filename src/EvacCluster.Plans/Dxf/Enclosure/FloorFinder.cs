using EvacCluster.Input;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>The floor of a drawing.</summary>
/// <param name="Walkable">Its outline and its thin walls.</param>
/// <param name="Parts">The pieces of it that hang together, the largest first.</param>
/// <param name="OuterDoors">The doors, and else the gaps, in its outer walls.</param>
/// <param name="Doorways">Both doors and gaps, each along the floor's edge.</param>
/// <param name="Terraces">A point in each area that may lie outside.</param>
internal sealed record FoundFloor(
    DrawnShape Walkable, List<Face> Parts, List<Segment> OuterDoors, List<Segment> Doorways, List<Vector2> Terraces)
{
    /// <summary>The openings of the outer wall that hold a door or an exit, each along its outer face.</summary>
    public required List<(Segment Face, bool IsDoor)> OuterWays { get; init; }

    public Area Area => field ??= new(Walkable.ToShape().Segments);
}

/// <summary>Finds the floor that the lines of a drawing enclose, and says what it had to guess.</summary>
internal sealed class FloorFinder(Sketch sketch, Remarks remarks, PlanSource source)
{
    // In metres: what is enclosed so far from the building, and has no exit, is a legend or a stray.
    private const double FarAway = 200;

    // In metres: corners that noding has put on a straight line stand out by less.
    private const double Straight = 1.5e-4;

    private static readonly Remark ClosedGaps = new(
        "Gaps between the walls' lines were closed", "Nobody passes a gap under 0.3 m. Draw a wider one if it is a way.");

    private static readonly Remark SealedOpenings = new(
        "These gaps in the outer wall have no door or window in them, and were closed",
        "Draw an exit in those that are ways out.");

    private static readonly Remark InnerWindows = new(
        "These openings between rooms look like windows, and were closed",
        "If one is a door, draw its swing, or make it a block with 'door' in its name.");

    private static readonly Remark UnclearOpenings = new(
        "These openings between rooms could be doors or windows, and were left open",
        "If one is a window, move it to a layer in 'map.layers.windows'.");

    private static readonly Remark UnplacedSymbols = new(
        "These lines of doors or windows stand in no gap of a wall, so they neither open a way nor block one",
        "If one is a door, draw its swing, or a gap in the wall.");

    private static readonly Remark LostWalls = new(
        "These walls border on no floor",
        "If rooms are missing there, they are open to the outside: add the layers that close them, or raise 'map.gap'.");

    private static readonly Remark Terraces = new(
        "These areas count as floor, but only a single line parts them from the outside",
        "If one is a terrace, or the paper within a frame, give a point within it in 'map.outside'.");

    private static readonly Remark Strays = new(
        "These enclosed areas lie over 200 m from the building, have no exit, and were left out",
        "Choose a part of the drawing with 'map.within'.");

    private readonly WorkBudget budget = new(
        20_000_000 + (1000 * new[] { sketch.Walls, sketch.Symbols, sketch.Furniture, sketch.Outlines }
            .SelectMany(figures => figures).SelectMany(figure => figure.Paths).Sum(path => (long)path.Length)),
        source);

    private readonly List<Segment> outerDoors = [], doorways = [];
    private readonly List<(Segment Face, bool IsDoor)> outerWays = [];
    private readonly List<Vector2> terraces = [];

    public FoundFloor Find()
    {
        using var progress = new ReadingProgress("Finding the floor of", source.Start.File, total: 3);
        try
        {
            var outline = sketch.Outlines.Count > 0 ? FloorOutline.Of(sketch, remarks, budget, source) : null;
            var (floor, partitions) = sketch.Walls.Count > 0 || outline is null ? BetweenWalls(outline, progress) : (outline, []);
            Garbage.CollectAfter(floor.Lines.Sum(ring => ring.Length));
            (var parts, partitions) = Furnishing.Subtract(floor, partitions, sketch.Furniture, remarks, budget, source);
            if (parts.Count == 0)
            {
                throw source.Error(
                    floor.Lines.Count == 0 ? "The outlines of the floor enclose nothing." : "Furniture covers all of the floor.",
                    "Check 'map.layers' and 'map.unit'. 'evac check' lists the layers of a drawing that is given without them.");
            }

            var walkable = new DrawnShape(
                [.. DrawnShape.Of(Faces.Union(parts)).Lines.Select(ring => DrawnShape.Smoothed(ring, Straight))], IsArea: true)
            {
                Slits = [.. partitions.Select(line => new LineSegment(line.From.ToCoordinate(), line.To.ToCoordinate()))],
            };
            return new FoundFloor(walkable, [.. parts.OrderByDescending(part => part.Area)], outerDoors, doorways, terraces)
            {
                OuterWays = outerWays,
            };
        }
        catch (Exception fault)
            when (fault is TopologyException or ArgumentException or NetTopologySuite.Utilities.AssertionFailedException)
        {
            throw source.Error("The lines of the drawing cannot be joined into one floor.", WorkBudget.Remedy);
        }
    }

    // The longest first, and none within some metres of one before it.
    private static List<Segment> Apart(IEnumerable<Segment> lines, double distance)
    {
        var chosen = new List<Segment>();
        foreach (var line in lines.OrderByDescending(line => line.Length).Take(2000))
        {
            chosen.AddRange(chosen.Exists(other => other.DistanceTo(line) < distance) ? [] : [line]);
        }

        return chosen;
    }

    private (Shape Floor, List<Segment> Partitions) BetweenWalls(Shape? outline, ReadingProgress progress)
    {
        var walls = new WallPlan(sketch, remarks, budget, source);
        progress.Advance(1);
        var rooms = new Rooms(sketch, walls, outline, remarks, budget, source);
        progress.Advance(1);
        if (rooms.Floor.Count == 0)
        {
            var ends = walls.LooseEnds.ConvertAll(end => end.Describe());
            throw source.Error(
                "The walls enclose no floor."
                + (ends.Count > 0 ? $" They have loose ends at {Remarks.List(ends, ends.Count)}." : ""),
                "Add the layers of doors, windows and other walls to 'map.layers', check 'map.unit', or raise 'map.gap'.");
        }

        LeaveOutStrays(rooms);
        var floor = DrawnShape.Of(Faces.Union(rooms.Faces.All.Where(rooms.Floor.Contains))).ToShape();
        var partitions = rooms.Faces.Partitions(rooms.Floor).ConvertAll(edge => edge.Line);
        RemarkOnOpenings(walls, rooms);
        RemarkOnWalls(walls, rooms, new LineIndex([.. floor.Segments, .. partitions], budget));
        var exits = new LineIndex(sketch.Exits.SelectMany(exit => exit.Segments), budget);
        foreach (var (at, area) in outline is null ? rooms.Terraces().Union(rooms.Surroundings(exits)) : [])
        {
            remarks.Add(Terraces, at, $"{area:0.#} m²");
            terraces.Add(at);
        }

        return (floor, partitions);
    }

    private void LeaveOutStrays(Rooms rooms)
    {
        var parts = Faces.Groups(rooms.Faces.All.FindAll(rooms.Floor.Contains), _ => true);
        var building = new Envelope(sketch.Exits.SelectMany(exit => exit.Corners).Select(Linework.ToCoordinate));
        var main = parts.MaxBy(part => (part.Count, part.Sum(face => face.Area)))!;
        main.ForEach(face => building.ExpandToInclude(face.Polygon.EnvelopeInternal));
        foreach (var part in parts.Where(part =>
            part.TrueForAll(face => face.Polygon.EnvelopeInternal.Distance(building) > FarAway)))
        {
            remarks.Add(Strays, part[0].Inner, $"{part.Sum(face => face.Area):0.#} m²");
            rooms.Floor.ExceptWith(part);
        }
    }

    private void RemarkOnOpenings(WallPlan walls, Rooms rooms)
    {
        int FloorsBeside(Opening opening) => new[] { -1, 1 }.Count(
            side => rooms.IsFloor(opening.Axis.Middle + (opening.Axis.Along.Unit.Left * side * ((opening.Depth / 2) + 0.05))));
        foreach (var opening in walls.Openings.Where(opening => opening.Kind is OpeningKind.LikelyWindow or OpeningKind.Unclear))
        {
            if (FloorsBeside(opening) == 2)
            {
                var remark = opening.Kind == OpeningKind.Unclear ? UnclearOpenings : InnerWindows;
                remarks.Add(remark, opening.Axis.Middle, $"{opening.Axis.Length:0.0#} m");
            }
        }

        var outer = rooms.Outer.FindAll(each => FloorsBeside(each.Opening) > 0);
        outerWays.AddRange(outer.Where(each => each.Opening.Kind is OpeningKind.Door or OpeningKind.Exit)
            .Select(each => (each.Face, each.Opening.Kind == OpeningKind.Door)));
        var gaps = outer.FindAll(each => each.Opening.Kind <= OpeningKind.Gap).ConvertAll(each => each.Face);
        gaps.ForEach(gap => remarks.Add(SealedOpenings, gap.Middle, $"{gap.Length:0.0#} m"));
        outerDoors.AddRange(outer.Where(each => each.Opening.Kind == OpeningKind.Door).Select(each => each.Face));
        doorways.AddRange(outerDoors.Concat(outer.Where(each => each.Opening.Kind <= OpeningKind.Gap)
            .Select(each => each.Opening.Faces.MaxBy(face => face.Middle.DistanceTo(each.Face.Middle)))));
        outerDoors.AddRange(outerDoors.Count == 0 ? gaps : []);
        foreach (var line in Apart(walls.Unplaced.Where(line => line.Length > 0.5), 1))
        {
            remarks.Add(UnplacedSymbols, line.Middle);
        }
    }

    private void RemarkOnWalls(WallPlan walls, Rooms rooms, LineIndex edgeOfFloor)
    {
        // Bridges within a wall, or across a nook, change nothing that matters.
        Face? Beside(Segment gap, double side) => rooms.Faces.At(gap.Middle + (gap.Along.Unit.Left * (side * 1e-3)));
        bool Parts(Face? one, Face? other) =>
            !rooms.IsOutside(one) && (rooms.IsOutside(other) || (rooms.Floor.Contains(one!) && rooms.Floor.Contains(other!)));
        var gaps = walls.ClosedGaps.Where(gap => gap.Length >= 0.005 && (gap.Length < WallGraph.Slip
            ? edgeOfFloor.NearestTo(gap.Middle, 1e-3) is not null
            : Parts(Beside(gap, 1), Beside(gap, -1)) || Parts(Beside(gap, -1), Beside(gap, 1))));
        foreach (var gap in Apart(gaps, Sketch.UsualGap))
        {
            remarks.Add(ClosedGaps, gap.Middle, $"{gap.Length:0.0#} m");
        }

        var lost = walls.Walls.Where(wall => wall.Length > 1 && edgeOfFloor.NearestTo(wall.Middle, 1.3) is null
            && rooms.Faces.At(wall.Middle + (wall.Along.Unit.Left * 0.8)) is null
            && rooms.Faces.At(wall.Middle - (wall.Along.Unit.Left * 0.8)) is null);
        foreach (var wall in Apart(lost, 1))
        {
            remarks.Add(LostWalls, wall.Middle, $"{wall.Length:0.#} m");
        }
    }
}
