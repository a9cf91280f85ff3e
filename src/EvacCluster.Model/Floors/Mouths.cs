using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Floors;

/// <summary>
/// Divides an exit among the separate ways into it, and measures each. A line is as wide as the part that can be reached. An
/// area on a wall is as wide as the opening that it marks, however deep it is, and one in the open has half its outline.
/// </summary>
internal sealed class Mouths(WalkableFloor floor)
{
    // In metres: ends that are this near to each other meet, and lines that are this near are one.
    private const double Meeting = 0.02;

    private readonly MouthEdges edges = new(floor);

    /// <summary>A line that encloses something is the outline of an area, and a point is an opening of one cell.</summary>
    public Shape Normalized(Shape shape)
    {
        static bool Encloses(Vector2[] line) => line.Length > 3 && line[0].DistanceTo(line[^1]) < 1e-6
            && Math.Abs(line.Zip(line.Skip(1), (from, to) => (from - line[0]).Cross(to - line[0])).Sum()) > 1e-4;

        return shape.IsArea || shape.Lines.All(Encloses)
            ? shape with { IsArea = true }
            : shape with { Lines = [.. shape.Lines.Select(line => line.All(at => at == line[0]) ? LineAt(line[0]) : line)] };
    }

    /// <param name="shape">A <see cref="Normalized"/> shape.</param>
    /// <param name="isTaken">Whether a point lies in another exit, where nobody comes from who has any other way in.</param>
    public List<Mouth> Of(Shape shape, Func<Vector2, bool>? isTaken = null)
    {
        var mouths = (shape.IsArea ? OfArea(shape, isTaken) : OfLines(shape))
            .FindAll(mouth => mouth.Width > Meeting).ConvertAll(mouth => Slanted(mouth, shape));
        return mouths.FindAll(mouth => mouth.Width >= floor.NarrowestGap) is [_, ..] passable ? passable : mouths;
    }

    /// <summary>How far the points reach along a direction.</summary>
    public static double Extent(IEnumerable<Vector2> points, Vector2 direction) =>
        points.Select(direction.Unit.Dot).ToList() is [_, ..] along ? along.Max() - along.Min() : 0;

    // Joins items whose lines continue one another into runs, whatever order they come in.
    private static List<List<T>> Chains<T>(List<T> items, Func<T, Segment> lineOf)
    {
        var starts = new SegmentIndex(items.Select(item => new Segment(lineOf(item).From, lineOf(item).From)));
        var (next, hasPrevious, isUsed) = (new int[items.Count], new bool[items.Count], new bool[items.Count]);
        foreach (var (index, line) in items.Select(lineOf).Index())
        {
            // Where two rings touch at a corner, the turn to the left stays beside the same floor.
            next[index] = starts.IndicesNear(new(line.To, line.To), Meeting).Where(other => other != index && !hasPrevious[other])
                .OrderBy(other => Math.Round(lineOf(items[other]).From.DistanceTo(line.To), 7))
                .ThenByDescending(other => line.Along.Cross(lineOf(items[other]).Along.Unit))
                .FirstOrDefault(other => (lineOf(items[other]).To - line.To).Dot(lineOf(items[other]).Along) > 1e-14, -1);
            if (next[index] >= 0)
            {
                hasPrevious[next[index]] = true;
            }
        }

        var chains = new List<List<T>>();
        foreach (var first in Enumerable.Range(0, items.Count).OrderBy(index => hasPrevious[index]).Where(at => !isUsed[at]))
        {
            chains.Add([]);
            for (var index = first; index >= 0 && !isUsed[index]; index = next[index])
            {
                isUsed[index] = true;
                chains[^1].Add(items[index]);
            }
        }

        return chains;
    }

    private Vector2[] LineAt(Vector2 point)
    {
        var wall = floor.Walls.Near(point, floor.NarrowestGap).OrderBy(near => near.DistanceTo(point))
            .FirstOrDefault(new Segment(default, new(1, 0)));
        return [point - (wall.Along.Unit * (floor.CellSize / 2)), point + (wall.Along.Unit * (floor.CellSize / 2))];
    }

    // Where furniture before an exit ends a mouth, the opening runs aslant from that furniture to the mouth's other end.
    private Mouth Slanted(Mouth mouth, Shape shape)
    {
        var along = mouth.Edges[0].Line.Along.Unit;
        if (mouth.Edges.Any(edge => edge.Line.Along.Unit.Dot(along) < 0.999))
        {
            return mouth;
        }

        double RoomAt(Vector2 point) =>
            shape.Segments.Any(line => line.DistanceTo(point) < 1e-5) ? edges.RoomBefore(point, along.Left) : 0;
        var (first, last) =
            (mouth.Edges.MinBy(edge => along.Dot(edge.Line.From)), mouth.Edges.MaxBy(edge => along.Dot(edge.Line.To)));
        var slant = RoomAt(first.Line.From - (along * 1e-4)) - RoomAt(last.Line.To + (along * 1e-4));
        return slant == 0 ? mouth : mouth with { Width = new Vector2(mouth.Width, slant).Length };
    }

    private bool JoinsWalls(Segment span, double reach) => floor.IsNearWall(span.From, reach) && floor.IsNearWall(span.To, reach);

    private List<Mouth> OfLines(Shape shape)
    {
        var lines = new SegmentIndex(shape.Segments.Where(line => line.Length > 0));
        var parts = new List<(Segment Line, MouthEdge[] Edges)>();
        foreach (var (index, line) in lines.Segments.ToArray().Index())
        {
            // A stretch that is drawn twice counts once.
            var earlier = lines.IndicesNear(line, Meeting).Where(other => other < index).Select(other => lines.Segments[other])
                .Where(other => Math.Abs(other.Along.Unit.Cross(line.Along.Unit)) < 0.1).ToList();
            parts.AddRange(edges.Cut(line, earlier.SelectMany(other => new[] { other.From, other.To }))
                .Where(part => !earlier.Exists(other =>
                    other.DistanceTo(part.Middle) < Meeting && other.ShareAt(part.Middle) is > 0 and < 1))
                .Select(part => (part, new[] { edges.FromLeft(part, line), edges.FromLeft(part.Reversed, line) }
                    .OfType<MouthEdge>().ToArray()))
                .Where(part => part.Item2.Length > 0));
        }

        return Chains(parts, part => part.Line).ConvertAll(chain =>
        {
            var span = new Segment(chain[0].Line.From, chain[^1].Line.To);
            return new Mouth([.. chain.SelectMany(part => part.Edges)], chain.Sum(part => part.Line.Length), span)
            {
                IsPassage = chain.Exists(part => part.Edges.Length == 2) && JoinsWalls(span, floor.NarrowestGap),
            };
        });
    }

    private List<Mouth> OfArea(Shape shape, Func<Vector2, bool>? isTaken)
    {
        var area = new Area(shape.Segments);
        var open = shape.Segments.Where(side => side.Length > 1e-6)
            .Select(side => area.Contains(side.Middle + (side.Along.Unit.Left * 1e-5)) ? side.Reversed : side)
            .SelectMany(side => edges.Cut(side, []).Select(part => edges.FromLeft(part, side))).OfType<MouthEdge>().ToList();
        open = open.FindAll(edge => isTaken?.Invoke(edge.Threshold.Middle) != true) is [_, ..] free ? free : open;

        var mouths = Chains(open, edge => edge.Line).ConvertAll(Measure);
        for (var index = 0; index < mouths.Count; index++)
        {
            // The two faces of a doorway are one mouth.
            var front = mouths[index];
            if (mouths.Skip(index + 1).FirstOrDefault(other => AreBackToBack(front.Span, other.Span, area)) is { } back)
            {
                mouths.Remove(back);
                mouths[index] = (front.Width >= back.Width ? front : back) with
                {
                    Edges = [.. front.Edges, .. back.Edges],
                    IsPassage = JoinsWalls(front.Span, WalkableFloor.Touching) && JoinsWalls(back.Span, WalkableFloor.Touching),
                };
            }
        }

        return mouths;
    }

    private bool AreBackToBack(Segment one, Segment other, Area area) =>
        one.Along.Unit.Dot(other.Along.Unit) < -0.9 && one.ShareAt(other.Middle) is > 0 and < 1
        && floor.Sees(one.Middle, other.Middle)
        && area.Covers(new Segment(one.Middle, other.Middle).Middle, floor.CellSize / 2);

    private Mouth Measure(List<MouthEdge> chain)
    {
        var span = new Segment(chain[0].Line.From, chain[^1].Line.To);
        var (length, corners) =
            (chain.Sum(edge => edge.Line.Length), chain.Select(edge => edge.Line.To).Prepend(span.From).ToList());
        if (span.Length < floor.NarrowestGap && length > 4 * span.Length)
        {
            var surroundsFloor = chain.Sum(edge => (edge.Line.From - span.From).Cross(edge.Line.Along)) > 0;
            return new Mouth(chain, surroundsFloor ? length : length / 2, new(span.From, span.From));
        }

        // A strip along several walls of a room is entered all along its length.
        var bulges = corners.ConvertAll(corner => span.Along.Unit.Cross(corner - span.From));
        if (bulges.Min() < -1.5 * floor.CellSize)
        {
            return new Mouth(chain, length, span);
        }

        // A box in a corner of a room marks an opening in one of the two walls.
        var tip = corners[bulges.IndexOf(bulges.Max())];
        var (first, second) = (tip.DistanceTo(span.From), tip.DistanceTo(span.To));
        var isInCorner = length < first + second + Meeting && Math.Abs((tip - span.From).Unit.Dot((span.To - tip).Unit)) < 0.5
            && !(floor.IsNearWall(span.Middle, Meeting) || !floor.Area.Contains(span.Middle));
        return isInCorner
            ? new Mouth(chain, Math.Max(first, second), span)
            : new Mouth(chain, Extent(corners, span.Along), span);
    }
}
