using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>Finds the gaps in walls by looking ahead from each wall's end, and tells by their symbols what they are.</summary>
internal sealed class OpeningFinder(WallGraph walls, Symbols symbols, List<Shape> exits, Remarks remarks, WorkBudget budget)
{
    // In metres: the widest opening with a symbol in it, without one, and without one or a second end of a wall.
    private const double WidestMarked = 15;
    private const double WidestGap = 6;
    private const double WidestRecess = 2.5;

    // In metres: how far before or behind an opening its door or its exit may be drawn.
    private const double Margin = 0.3;

    // The share of an opening that a line must cover to span it.
    private const double Spanning = 0.85;

    private static readonly Remark Panels = new(
        "These lines beside the swings of doors were taken for fixed panels, and closed", "If one opens, draw its swing.");

    private static readonly Remark Wide = new(
        "These doorways are much wider than the leaves in them, and count with their whole width",
        "If a part of one is fixed, draw it on a layer of windows or walls.");

    private readonly LineIndex doors = new(symbols.Doors.Select(door => door.Line), budget);
    private readonly LineIndex exitLines = new(exits.SelectMany(exit => exit.Segments), budget);

    /// <param name="solid">Walls and glass, to which a door is fixed that stands between no ends of walls.</param>
    public List<Opening> Find(LineIndex solid)
    {
        var jambs = walls.Corners.SelectMany(JambsAt).ToList();
        var ends = new LineIndex(jambs.Select(jamb => jamb.Cap), budget);
        var (openings, used) = (new List<Opening>(), new HashSet<int>());
        foreach (var (index, jamb) in jambs.Index())
        {
            if (used.Contains(index) || Ahead(jamb) is not { } far)
            {
                continue;
            }

            var facing = ends.IndicesNear(far, WallGraph.Slip).FindAll(other => jambs[other].Ahead.Dot(jamb.Ahead) < -0.9);
            var isOfWall = jamb.IsOfWall || facing.Exists(other => jambs[other].IsOfWall);
            var bare = new Opening(jamb.Cap, far, facing.Count > 0 ? OpeningKind.Gap : OpeningKind.Recess);
            if (Classified(bare, isOfWall) is { } found)
            {
                openings.AddRange(PartedAtPanels(found));
                used.UnionWith(facing);
            }
        }

        return [.. openings, .. DoorsWithoutJambs(openings, solid)];
    }

    private static double Covered(Segment axis, IEnumerable<Segment> lines)
    {
        var (covered, reached) = (0.0, 0.0);
        foreach (var (from, to) in lines.Select(line => (One: axis.ShareAt(line.From), Other: axis.ShareAt(line.To)))
            .Select(ends => (Math.Min(ends.One, ends.Other), Math.Min(Math.Max(ends.One, ends.Other), 1))).Order())
        {
            (covered, reached) = (covered + Math.Max(0, to - Math.Max(from, reached)), Math.Max(reached, to));
        }

        return covered;
    }

    // A wall ends in a loose line, or in a short straight cap from which two faces run back side by side.
    private IEnumerable<Jamb> JambsAt(Vector2 corner)
    {
        if (walls.StandsFree(corner) && corner.DistanceTo(walls[corner][0]) > 0.02)
        {
            yield return new Jamb(new(corner, corner), walls.Heading(corner), IsOfWall: true);
        }

        foreach (var next in walls[corner])
        {
            var (along, cap) = ((next - corner).Unit, new List<Vector2> { corner, next });
            List<Vector2> Onward(Vector2 from, Vector2 way) => walls[from].FindAll(other => (other - from).Unit.Dot(way) > 0.9);
            while (corner.DistanceTo(cap[^1]) < 1 && cap.Count < 20 && Onward(cap[^1], along) is [var onward, ..])
            {
                cap.Add(onward);
            }

            // Each cap is taken from the end that has the wall on its right.
            var line = new Segment(corner, cap[^1]);
            var backs = from one in walls[line.From].Select(back => line.From - back)
                        from other in walls[line.To].Select(back => line.To - back)
                        where one.Unit.Dot(other.Unit) > 0.95 && one.Unit.Dot(along.Left) > 0.8
                        select new Jamb(
                            line, (one.Unit + other.Unit).Unit, Math.Max(one.Length, other.Length) > 1.2 * line.Length);
            if (line.Length < 1 && Onward(corner, along * -1).Count == 0 && backs.FirstOrDefault() is { } jamb
                && cap.TrueForAll(point => walls[point].TrueForAll(other => (other - point).Unit.Dot(jamb.Ahead) < 0.6)))
            {
                yield return jamb;
            }
        }
    }

    /// <summary>The other side of the gap before a wall's end; null if there is no gap, or nothing ahead.</summary>
    private Segment? Ahead(Jamb jamb)
    {
        var (start, halfWidth) = (jamb.Cap.Middle, Math.Max(0.4 * jamb.Cap.Length, 0.06));
        double DistanceOf(Segment wall)
        {
            var (from, to) = (jamb.Ahead.Cross(wall.From - start), jamb.Ahead.Cross(wall.To - start));
            double ShareAt(double offset) => from == to ? (offset < 0 ? 0 : 1) : Math.Clamp((offset - from) / (to - from), 0, 1);
            double Forward(double offset) => (wall.At(ShareAt(offset)) - start).Dot(jamb.Ahead);
            var (near, far) =
                (Math.Min(Forward(-halfWidth), Forward(halfWidth)), Math.Max(Forward(-halfWidth), Forward(halfWidth)));
            var isOwnEnd = far < 0.002
                || (far < WallGraph.Slip && (near < 0 || wall.Length < jamb.Cap.Length + (2 * WallGraph.Slip)));
            return isOwnEnd || Math.Min(from, to) > halfWidth || Math.Max(from, to) < -halfWidth ? double.MaxValue : near;
        }

        // Most gaps are narrow, and a short look is cheap.
        double Nearest(double reach) => walls.Index.Near(new Segment(start, start + (jamb.Ahead * reach)), halfWidth)
            .Select(DistanceOf).DefaultIfEmpty(double.MaxValue).Min();
        var width = Nearest(2) is <= 2 and var close ? close : Nearest(WidestMarked);
        if (width is < Sketch.UsualGap - 1e-3 or > WidestMarked)
        {
            return null;
        }

        Vector2 Across(Vector2 end) => end + (jamb.Ahead * width) is var ahead
            ? walls.Index.NearestTo(ahead, halfWidth + jamb.Cap.Length + WallGraph.Slip) ?? ahead
            : default;
        return new Segment(Across(jamb.Cap.From), Across(jamb.Cap.To));
    }

    private Opening? Classified(Opening opening, bool isOfWall)
    {
        var (axis, reach) = (opening.Axis, opening.Depth / 2);
        var lines = symbols.Index.IndicesNear(axis, reach + WallGraph.Slip)
            .Select(index => (Line: symbols.Index.Lines[index], Hint: symbols.HintOf(index)))
            .Where(symbol => Symbols.AreParallel(symbol.Line, axis)).ToList();
        double CoveredBy(params SymbolHint[] hints) =>
            Covered(axis, lines.Where(symbol => hints.Contains(symbol.Hint)).Select(symbol => symbol.Line));
        double Share(LineIndex index) =>
            Covered(axis, index.Near(axis, reach + Margin).Where(line => Symbols.AreParallel(line, axis)));

        var spanning = lines.GroupBy(symbol => Math.Round(axis.Along.Unit.Cross(symbol.Line.Middle - axis.From), 2))
            .Count(row => Covered(axis, row.Select(symbol => symbol.Line)) >= Spanning);
        OpeningKind? kind =
            Share(exitLines) > 0.4 ? OpeningKind.Exit
            : Share(doors) > 0.3 || CoveredBy(SymbolHint.Door) > 0.4 ? OpeningKind.Door
            : CoveredBy(SymbolHint.Window) >= Spanning ? OpeningKind.Window
            : spanning > 2 ? OpeningKind.LikelyWindow
            : CoveredBy(SymbolHint.LikelyDoor) > 0.4 ? OpeningKind.Door
            : spanning == 2 ? OpeningKind.Unclear
            : CoveredBy(SymbolHint.None) > 0.4 ? OpeningKind.Door
            : CoveredBy(SymbolHint.Window) > 0.4 ? OpeningKind.Gap
            : isOfWall && axis.Length <= (opening.Kind == OpeningKind.Gap ? WidestGap : WidestRecess) ? opening.Kind
            : null;
        return kind is { } known ? opening with { Kind = known } : null;
    }

    // A door with side lights, or in a glass front, is only as wide as its leaves.
    private List<Opening> PartedAtPanels(Opening opening)
    {
        var (axis, parts, done) = (opening.Axis, new List<Opening>(), 0.0);

        // The side of a short pier also looks ahead, along the next wall and past its doors.
        bool IsAlongWall(Vector2 point) => walls.Index.Near(point, (opening.Depth / 2) + Margin)
            .Exists(wall => Symbols.AreParallel(wall, axis) && wall.ShareAt(point) is >= 0 and <= 1);
        foreach (var (from, to) in BesideLeaves(opening).Where(each => !IsAlongWall(axis.Part(each.From, each.To).Middle)))
        {
            var panel = opening.Part(from, to) with { Kind = OpeningKind.Window, IsPanel = true };
            var lines = symbols.Index.IndicesNear(panel.Axis, (opening.Depth / 2) + WallGraph.Slip)
                .FindAll(index => Symbols.AreParallel(symbols.Index.Lines[index], axis));
            bool IsFilledBy(IEnumerable<int> some) => Covered(panel.Axis, some.Select(index => symbols.Index.Lines[index])) > 0.6;
            if (IsFilledBy(lines))
            {
                parts.AddRange(from > done ? [DoorIn(opening.Part(done, from)), panel] : [panel]);
                done = to;
                if (!IsFilledBy(lines.Where(index => symbols.HintOf(index) == SymbolHint.Window)))
                {
                    remarks.Add(Panels, panel.Axis.Middle, $"{panel.Axis.Length:0.0#} m");
                }
            }
            else
            {
                remarks.Add(Wide, axis.Middle, $"{axis.Length:0.0#} m");
            }
        }

        return parts.Count == 0 ? [opening] : done < 1 ? [.. parts, DoorIn(opening.Part(done, 1))] : parts;
    }

    private Opening DoorIn(Opening part) =>
        part with { Kind = Classified(part, isOfWall: true)?.Kind == OpeningKind.Exit ? OpeningKind.Exit : OpeningKind.Door };

    /// <summary>The stretches that are wider than a frame and that no leaf shuts; none if no leaf swings there at all.</summary>
    private List<(double From, double To)> BesideLeaves(Opening opening)
    {
        var (axis, stretches, reached) = (opening.Axis, new List<(double, double)>(), 0.0);
        var leaves = doors.IndicesNear(axis, (opening.Depth / 2) + Margin).Select(index => symbols.Doors[index])
            .Where(door => door.Opens != default && Symbols.AreParallel(door.Line, axis))
            .Where(door => opening.Holds(door.Line.Middle, Margin))
            .Select(door => (One: axis.ShareAt(door.Line.From), Other: axis.ShareAt(door.Line.To)))
            .Select(ends => (Math.Min(ends.One, ends.Other), Math.Max(ends.One, ends.Other))).Order().ToList();
        foreach (var (from, to) in leaves.Count == 0 ? [] : leaves.Append((1, 1)))
        {
            stretches.AddRange((from - reached) * axis.Length > Symbols.Frame ? [(reached, from)] : []);
            reached = Math.Max(reached, to);
        }

        return stretches;
    }

    // Such as a door that fills the end of a corridor, or stands in a glass front. Two leaves that meet are one door.
    private IEnumerable<Opening> DoorsWithoutJambs(List<Opening> openings, LineIndex solid)
    {
        var known = openings.FindAll(opening => opening.Kind is OpeningKind.Door or OpeningKind.Exit);
        var (index, paired) = (new LineIndex(known.Select(opening => opening.Axis), budget), new HashSet<Segment>());
        foreach (var leaf in doors.Lines.Where(paired.Add))
        {
            if (index.IndicesNear(leaf, 1).Exists(near => known[near].Holds(leaf.Middle, Margin)))
            {
                continue;
            }

            var twins = doors.Near(leaf.To, Margin).FindAll(
                other => other.To.DistanceTo(leaf.To) < Margin && other.Along.Unit.Dot(leaf.Along.Unit) < -0.96);
            paired.UnionWith(twins);
            Segment Fixed(Vector2 end) => (solid.NearestTo(end, 2 * Margin) ?? end) is var point ? new(point, point) : default;
            var door = new Opening(Fixed(leaf.From), Fixed(twins is [var twin, ..] ? twin.From : leaf.To), OpeningKind.Door);
            if (door.Axis.Length >= Sketch.UsualGap)
            {
                yield return door;
            }
        }
    }

    /// <summary>The end of a wall, and the way that it looks. A column has such ends on all sides, but is no wall.</summary>
    private sealed record Jamb(Segment Cap, Vector2 Ahead, bool IsOfWall);
}
