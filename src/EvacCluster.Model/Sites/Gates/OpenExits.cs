using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Graphs;

namespace EvacCluster.Model.Sites.Gates;

/// <summary>The mouths of the open exits, and which of them mark one and the same opening.</summary>
internal sealed class OpenExits
{
    private readonly WalkableFloor floor;
    private readonly Dictionary<int, Shape> shapes;
    private readonly int[] owners;
    private readonly SegmentIndex diagonals;
    private int[]? large;

    /// <param name="floor">The floor.</param>
    /// <param name="exits">The shape of each open exit, by its index in the plan.</param>
    public OpenExits(WalkableFloor floor, IEnumerable<(int Exit, Shape Shape)> exits)
    {
        var finder = new Mouths(this.floor = floor);
        shapes = exits.ToDictionary(exit => exit.Exit, exit => finder.Normalized(exit.Shape));
        Areas = shapes.Where(exit => exit.Value.IsArea).ToDictionary(exit => exit.Key, exit => new Area(exit.Value.Segments));
        owners = [.. Areas.Keys.Order()];
        diagonals =
            new SegmentIndex(owners.Select(exit => new Segment(Areas[exit].Outline.Bounds.Min, Areas[exit].Outline.Bounds.Max)));
        Mouths = [.. shapes.OrderBy(exit => exit.Key).SelectMany(
            exit => finder.Of(exit.Value, OtherAreasAround(exit.Key)), (exit, mouth) => (exit.Key, mouth))];
    }

    /// <summary>In the order of the exits. Each is the gate of the same number.</summary>
    public List<(int Exit, Mouth Mouth)> Mouths { get; }

    /// <summary>Of the exits that are areas.</summary>
    public Dictionary<int, Area> Areas { get; }

    /// <summary>The points of the walls at which mouths end.</summary>
    public List<Vector2> Ends() =>
    [
        .. Mouths.Select(mouth => mouth.Mouth.Span).Where(span => span.Length > 0)
            .SelectMany(span => new[] { span.From, span.To })
            .Select(end => floor.Walls.NearestTo(end, floor.NarrowestGap)).OfType<Vector2>().Distinct(),
    ];

    /// <summary>A gate for each mouth, and then one for each set of mouths that overlap.</summary>
    public List<Gate> ToGates()
    {
        List<Gate> gates = [.. Mouths.Select(pair => new Gate(GateKind.Exit, pair.Mouth.Span, pair.Mouth.Width, pair.Exit)
        {
            IsPassage = pair.Mouth.IsPassage,
            DrawnLength = shapes[pair.Exit].IsArea
                ? Floors.Mouths.Extent(shapes[pair.Exit].Corners, pair.Mouth.Span.Along)
                : Math.Min(
                    shapes[pair.Exit].Segments.Sum(line => line.Length),
                    Floors.Mouths.Extent(shapes[pair.Exit].Corners, pair.Mouth.Span.Along)),
        })];
        var overlaps = Overlaps();
        var isSeen = new HashSet<int>();
        foreach (var first in Enumerable.Range(0, Mouths.Count)
            .Where(mouth => overlaps.Contains(mouth) && !isSeen.Contains(mouth)))
        {
            gates.Add(Shared([.. FloodFill.From([first], (mouth, next) => next.AddRange(overlaps[mouth]), isSeen.Add).Order()]));
        }

        return gates;
    }

    private Func<Vector2, bool> OtherAreasAround(int exit)
    {
        // An area that holds a point reaches no further from its own diagonal than that is long, so large ones are all asked.
        const double Small = 4;
        var bounds = Box.Around(shapes[exit].Corners).Grown(0.1);
        large ??= [.. Enumerable.Range(0, owners.Length).Where(index => diagonals.Segments[index].Length > Small)];
        var others = diagonals.IndicesNear(new(bounds.Min, bounds.Max), Small + (bounds.Size.Length / 2)).Union(large)
            .Where(index => owners[index] != exit).Select(index => Areas[owners[index]])
            .Where(area => area.Outline.Bounds.Overlaps(bounds)).ToList();
        return point => others.Exists(area => area.Contains(point));
    }

    private ILookup<int, int> Overlaps()
    {
        List<(int Mouth, Segment Line)> lines =
            [.. Mouths.SelectMany((pair, index) => pair.Mouth.Edges.Select(edge => (index, edge.Line)))];
        var (index, pairs) = (new SegmentIndex(lines.Select(line => line.Line)), new List<(int, int)>());
        foreach (var (mouth, line) in lines.Where(line => line.Line.Length > WalkableFloor.Touching))
        {
            // Mouths that only meet at their ends are separate.
            var middle = line.Extended(-Math.Min(2 * WalkableFloor.Touching, line.Length / 2));
            pairs.AddRange(index.IndicesNear(middle, 0.4 * WalkableFloor.Touching)
                .Where(other => Mouths[lines[other].Mouth].Exit != Mouths[mouth].Exit)
                .Select(other => (mouth, lines[other].Mouth)));
        }

        var mouthsOf = Enumerable.Range(0, Mouths.Count).ToLookup(mouth => Mouths[mouth].Exit);
        foreach (var (mouth, (exit, shape)) in Mouths.Index())
        {
            // A mouth inside another exit's area is reached through the nearest mouth of that one.
            var point = shape.Edges.MaxBy(edge => edge.Line.Length).Threshold.Middle;
            pairs.AddRange(OtherAreasAround(exit)(point)
                ? Areas.Where(other => other.Key != exit && other.Value.Contains(point))
                    .SelectMany(other => mouthsOf[other.Key].OrderBy(near => Mouths[near].Mouth.Span.DistanceTo(point)).Take(1))
                    .Select(other => (mouth, other))
                : []);
        }

        return pairs.Concat(pairs.Select(pair => (pair.Item2, pair.Item1))).Distinct()
            .ToLookup(pair => pair.Item1, pair => pair.Item2);
    }

    private Gate Shared(int[] members)
    {
        var mouths = Array.ConvertAll(members, member => Mouths[member].Mouth);
        var widest = mouths.MaxBy(mouth => mouth.Width)!;
        var corners = mouths.SelectMany(mouth => mouth.Edges).SelectMany(edge => new[] { edge.Line.From, edge.Line.To }).ToList();
        var along = widest.Span.Along.Unit;

        // In the open, the box around them all has about the outline that they have together.
        var width = widest.Span.Length > 0 ? Floors.Mouths.Extent(corners, along) : widest.Width
            * (Box.Around(corners).Size.Length / Box.Around(widest.Edges.Select(edge => edge.Line.From)).Size.Length);
        var line = new Segment(corners.MinBy(along.Dot), corners.MaxBy(along.Dot));
        return new Gate(
            GateKind.SharedExit, line, Math.Clamp(width, widest.Width, mouths.Sum(mouth => mouth.Width)))
        { Members = members };
    }
}
