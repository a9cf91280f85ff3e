using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>Lines by the corners at which they meet, and the short lines that would close the gaps between them.</summary>
internal sealed class WallGraph
{
    /// <summary>In metres: two lines that end side by side within this are the faces of one wall.</summary>
    public const double ThickestWall = 0.65;

    /// <summary>In metres: a line that misses or overshoots another by less than this was meant to end on it.</summary>
    public const double Slip = 0.1;

    private readonly OrderedDictionary<Vector2, List<Vector2>> neighbours = [];

    public WallGraph(IEnumerable<Segment> lines, WorkBudget budget)
    {
        Index = new LineIndex(lines, budget);
        foreach (var (from, to) in Index.Lines.Concat(Index.Lines.Select(line => line.Reversed)))
        {
            neighbours.TryAdd(from, []);
            neighbours[from].Add(to);
        }
    }

    public LineIndex Index { get; }

    public IEnumerable<Vector2> Corners => neighbours.Keys;

    public IEnumerable<Vector2> LooseEnds => Corners.Where(IsLooseEnd);

    public List<Vector2> this[Vector2 corner] => neighbours[corner];

    /// <summary>Lines that meet only at their ends, without the bits by which they overshoot one another.</summary>
    public static List<Segment> Trimmed(List<Segment> lines)
    {
        var degrees = lines.SelectMany(line => new[] { line.From, line.To }).CountBy(corner => corner).ToDictionary();
        return lines.FindAll(line =>
            line.Length > Slip * 0.6 || (degrees[line.From], degrees[line.To]) is not ((1, > 2) or ( > 2, 1)));
    }

    public bool IsLooseEnd(Vector2 corner) => neighbours[corner].Count == 1;

    /// <summary>Whether a loose end is really the end of its wall, and has not just missed another line.</summary>
    public bool StandsFree(Vector2 end) => IsLooseEnd(end) && Index.Near(end, Slip).TrueForAll(line =>
        line.NearestTo(end) - end is var towards && (towards == default || towards.Unit.Dot(Heading(end)) < -0.5
            || (Math.Abs(line.Along.Unit.Dot(Heading(end))) > 0.95 && (line.Middle - end).Dot(Heading(end)) < 0)));

    /// <summary>The nearest first.</summary>
    public IEnumerable<Vector2> FreeEndsNear(Vector2 point, double reach) => Index.Near(point, reach)
        .SelectMany(line => new[] { line.From, line.To }).Where(end => end.DistanceTo(point) <= reach && StandsFree(end))
        .OrderBy(point.DistanceTo);

    /// <summary>The way that a loose end points.</summary>
    public Vector2 Heading(Vector2 end) => (end - neighbours[end][0]).Unit;

    /// <summary>Lines across the ends of walls that are drawn as two faces and left open.</summary>
    public List<Segment> Caps()
    {
        var caps = new List<Segment>();
        foreach (var end in LooseEnds)
        {
            var (heading, isFree) = (Heading(end), StandsFree(end));
            bool EndsBeside(Vector2 other) =>
                Math.Abs((other - end).Cross(heading)) is > 0.005 and <= ThickestWall
                    && Math.Abs((other - end).Dot(heading)) <= Slip
                && neighbours[other].Exists(behind => (other - behind).Unit.Dot(heading) > 0.97)
                && !neighbours[other].Exists(ahead => (ahead - other).Unit.Dot(heading) > 0.97);
            var beside = Index.Near(end, ThickestWall).SelectMany(line => new[] { line.From, line.To }).Where(EndsBeside)
                .OrderBy(end.DistanceTo).DistinctBy(other => (other - end).Cross(heading) > 0);
            caps.AddRange(beside
                .Where((other, rank) => isFree
                    ? rank == 0 || StandsFree(other)
                    : rank == 0 && (end.DistanceTo(other) < Sketch.UsualGap || IsCappedLoosely(new Segment(end, other))))
                .Select(other => Linework.Undirected(new Segment(end, other))));
        }

        return [.. caps.Distinct().Where(cap => !neighbours[cap.From].Contains(cap.To))];
    }

    /// <summary>The shortest line across every gap that is narrower than the given width.</summary>
    public List<Segment> Bridges(double gap, IEnumerable<Vector2> from)
    {
        var bridges = new List<Segment>();
        foreach (var corner in from)
        {
            // A gap starts at a corner only where no line from that corner comes nearer to the other side.
            var across = Index.Near(corner, gap - 1e-3).Select(line => line.NearestTo(corner))
                .Where(point => point != corner
                    && neighbours[corner].TrueForAll(next => (next - corner).Unit.Dot((point - corner).Unit) < 0.05));
            var first = bridges.Count;
            foreach (var point in across.OrderBy(corner.DistanceTo))
            {
                if (bridges.Skip(first).All(bridge => bridge.Along.Unit.Dot((point - corner).Unit) < 0.5))
                {
                    bridges.Add(new Segment(corner, point));
                }
            }
        }

        return [.. bridges.DistinctBy(Linework.Undirected)];
    }

    private bool IsCappedLoosely(Segment cap) =>
        Index.Near(cap.Middle, Slip).Exists(line => Math.Abs(line.Along.Unit.Dot(cap.Along.Unit)) > 0.9);
}
