using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>Where a door is when it is shut, from its hinge if it has one.</summary>
/// <param name="Line">The leaf.</param>
/// <param name="Opens">The side to which it opens.</param>
/// <param name="IsOnWall">Whether the wall is drawn through it, without a gap.</param>
internal sealed record ShutDoor(Segment Line, Vector2 Opens, bool IsOnWall);

/// <summary>
/// Sorts the lines of doors and windows into swings, leaves, glass and the rest. Swings and leaves are no walls.
/// </summary>
internal sealed class Symbols
{
    /// <summary>In metres: how far a leaf may end from its wall, as a frame stands between them.</summary>
    public const double Frame = 0.35;

    // In metres: how far a drawn leaf lies from the line between hinge and arc.
    private const double LeafThickness = 0.09;

    private readonly List<SymbolHint> hints;
    private readonly WorkBudget budget;

    public Symbols(List<Figure> figures, List<Segment> walls, WorkBudget budget)
    {
        this.budget = budget;
        var (swings, casements, lines) = (new List<Swing>(), new List<Swing>(), new List<(Segment Line, SymbolHint Hint)>());
        var runs = figures.SelectMany(figure => figure.Paths.SelectMany(Swing.Runs), (figure, run) => (run, figure.Hint));
        foreach (var (run, hint) in runs)
        {
            if (Swing.Of(run) is { Radius: >= Swing.NarrowestLeaf and <= Swing.WidestLeaf } swing)
            {
                (hint == SymbolHint.Window ? casements : swings).Add(swing);
            }
            else
            {
                lines.AddRange(Figure.SegmentsOf(run).Select(line => (line, hint)));
            }
        }

        var all = new LineIndex(lines.Select(line => line.Line), budget);
        var leaves = casements.SelectMany(swing => swing.Positions).SelectMany(position => Along(position, all)).ToHashSet();
        var glass = lines.Where((line, index) => line.Hint == SymbolHint.Window && !leaves.Contains(index));
        var solid = new LineIndex(figures.Count == 0 ? [] : walls.Concat(glass.Select(line => line.Line)), budget);
        var tips = new LineIndex(swings.SelectMany(swing => swing.Positions), budget);
        foreach (var (swing, door) in swings.Zip(new Hanging(swings, solid, all, tips).Doors()))
        {
            Doors.AddRange(door is null ? [] : [door]);
            Strays.AddRange(door is null ? [swing.Hinge] : []);
            leaves.UnionWith(swing.Positions.Where(open => open != door?.Line).SelectMany(open => Along(open, all)));
        }

        lines = [.. lines.Where((_, index) => !leaves.Contains(index))];
        (Index, hints) = (new LineIndex(lines.Select(line => line.Line), budget), lines.ConvertAll(line => line.Hint));

        var swinging = new LineIndex(Doors.Select(door => door.Line), budget);
        Doors.AddRange(
            from each in lines
            where each is { Hint: SymbolHint.Door or SymbolHint.LikelyDoor, Line.Length: >= 0.6 and <= 3 }
                && swinging.Near(each.Line, Frame).Count == 0 && LiesWithinWall(each.Line, solid)
                && (each.Hint == SymbolHint.Door || Across(each.Line.Middle, each.Line, Index).Count < 3)
            select new ShutDoor(each.Line, Opens: default, IsOnWall: true));
    }

    public List<ShutDoor> Doors { get; } = [];

    /// <summary>The hinges of swings that belong to no wall.</summary>
    public List<Vector2> Strays { get; } = [];

    /// <summary>All lines but swings and open leaves.</summary>
    public LineIndex Index { get; }

    public IEnumerable<Segment> Glass => Index.Lines.Where((_, index) => hints[index] == SymbolHint.Window);

    public IEnumerable<Segment> Others => Index.Lines.Where((_, index) => hints[index] != SymbolHint.Window);

    public static bool AreParallel(Segment one, Segment other) => Math.Abs(one.Along.Unit.Dot(other.Along.Unit)) > 0.96;

    public SymbolHint HintOf(int line) => hints[line];

    /// <summary>The lines without their stretches that run through doors.</summary>
    public List<Segment> CutAtDoors(IEnumerable<Segment> lines)
    {
        var doors = Doors.FindAll(door => door.IsOnWall);
        var index = new LineIndex(doors.Select(door => door.Line), budget);
        return [.. lines.SelectMany(line => index.IndicesNear(line, WallGraph.ThickestWall).Aggregate(
            new List<Segment> { line }, (parts, door) => [.. parts.SelectMany(part => Cut(part, doors[door]))]))];
    }

    private static IEnumerable<Segment> Cut(Segment wall, ShutDoor door)
    {
        var (first, second) = (wall.ShareAt(door.Line.From), wall.ShareAt(door.Line.To));
        var (from, to) = (Math.Max(Math.Min(first, second), 0), Math.Min(Math.Max(first, second), 1));
        return to > from && IsInWallOf(wall, door.Line, door.Opens)
            ? new[] { wall.Part(0, from), wall.Part(to, 1) }.Where(part => part.Length > 1e-3)
            : [wall];
    }

    // How far to the left of a point the lines pass that run the same way as the given one.
    private static List<double> Across(Vector2 point, Segment way, LineIndex lines) =>
    [
        .. lines.Near(point, Frame).Where(line => AreParallel(line, way) && line.ShareAt(point) is >= 0 and <= 1)
            .Select(line => Math.Round(way.Along.Unit.Cross(line.NearestTo(point) - point), 2)).Distinct(),
    ];

    // A door may be no more than a line on its wall. A sliding leaf in its pocket is not one: there the wall ends with it.
    private static bool LiesWithinWall(Segment line, LineIndex walls) =>
        new[] { line.Extended(0.15).From, line.Middle, line.Extended(0.15).To }.Select(point => Across(point, line, walls))
            .All(offsets => offsets.Exists(offset => offset > -0.02) && offsets.Exists(offset => offset < 0.02));

    // A hinge is drawn on the face to which the door opens, or in the middle of the wall.
    private static bool IsInWallOf(Segment wall, Segment leaf, Vector2 opens) =>
        AreParallel(wall, leaf)
            && (wall.NearestTo(leaf.Middle) - leaf.Middle).Dot(opens) is > -WallGraph.ThickestWall and < Frame;

    /// <summary>The lines that draw a leaf in this position.</summary>
    public static IEnumerable<int> Along(Segment position, LineIndex lines) =>
        lines.IndicesNear(position, LeafThickness).Where(index =>
            position.DistanceTo(lines.Lines[index].From) <= LeafThickness
            && position.DistanceTo(lines.Lines[index].To) <= LeafThickness);
}
