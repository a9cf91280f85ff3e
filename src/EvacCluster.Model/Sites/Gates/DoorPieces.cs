using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Graphs;

namespace EvacCluster.Model.Sites.Gates;

/// <summary>
/// Makes a gate of each separate piece of a zone that is a door, and finds the sections that an opening consists of.
/// </summary>
/// <param name="floor">The floor.</param>
/// <param name="sections">All the sections.</param>
/// <param name="firstSection">The number of the first section's gate.</param>
internal sealed class DoorPieces(WalkableFloor floor, SegmentIndex sections, int firstSection)
{
    /// <summary>In metres. A doorway has a section at each face of its wall, and few walls are thicker.</summary>
    public const double DeepestDoorway = 1.25;

    public IEnumerable<(Gate Gate, Area Area)> Of(int zone, Shape shape) =>
        Pieces(shape).Select(piece => (Measure(zone, piece), new Area(piece.Segments)));

    /// <summary>The gates of the sections that stand just before or behind a line, and are as wide.</summary>
    public int[] SameOpeningAs(Segment line) =>
    [
        .. sections.IndicesNear(new(line.Middle, line.Middle), DeepestDoorway).Where(index =>
        {
            var section = sections.Segments[index];
            return IsAsLong(section, line.Length) && Math.Abs(section.Along.Unit.Dot(line.Along.Unit)) > 0.9
                && line.ShareAt(section.Middle) is > 0.35 and < 0.65
                && floor.Sees(section.Middle, new Segment(section.Middle, line.Middle).Extended(-WalkableFloor.Touching).To);
        }).Select(index => firstSection + index),
    ];

    private static bool IsAsLong(Segment section, double width) => Math.Abs(section.Length - width) <= 0.1 * width;

    private static List<Shape> Pieces(Shape shape)
    {
        var (sides, isSeen) = (new SegmentIndex(shape.IsArea ? shape.Segments : []), new HashSet<int>());
        var rings = Enumerable.Range(0, sides.Segments.Length).Where(side => !isSeen.Contains(side))
            .Select(first =>
                FloodFill.From([first], (side, next) => next.AddRange(sides.IndicesNear(sides.Segments[side], 1e-6)), isSeen.Add)
                .Select(side => new[] { sides.Segments[side].From, sides.Segments[side].To }).ToList())
            .OrderByDescending(lines => Box.Around(lines.SelectMany(line => line)).Size.Length);

        // A hole belongs to the piece around it.
        var pieces = new List<(Area Area, List<Vector2[]> Lines)>();
        foreach (var lines in rings)
        {
            if (pieces.Find(piece => piece.Area.Contains(lines[0][0])).Lines is { } around)
            {
                around.AddRange(lines);
            }
            else
            {
                pieces.Add((new Area(new Shape(lines, IsArea: true).Segments), lines));
            }
        }

        return pieces.ConvertAll(piece => new Shape(piece.Lines, IsArea: true));
    }

    private Gate Measure(int zone, Shape piece)
    {
        var area = new Area(piece.Segments);
        if (new Mouths(floor).Of(piece).MaxBy(mouth => mouth.Width) is not { } mouth)
        {
            return new Gate(GateKind.Door, new(area.Outline.Bounds.Min, area.Outline.Bounds.Min), 0, zone);
        }

        // A zone may be drawn generously around its doorway, whose own section is then the door.
        var bounds = area.Outline.Bounds;
        var inside = sections.IndicesNear(new(bounds.Min, bounds.Max), bounds.Size.Length / 2)
            .FindAll(index => area.Covers(sections.Segments[index].Middle, WalkableFloor.Touching));
        var across = inside.Select(index => sections.Segments[index])
            .Where(
                section => Math.Abs(section.Along.Unit.Dot(mouth.Span.Along.Unit)) > 0.9 && section.Length < mouth.Width - 1e-3)
            .OrderBy(section => section.Length).Take(1).ToList();
        var (line, width) = across is [var narrowest] ? (narrowest, narrowest.Length) : (mouth.Span, mouth.Width);
        var own = inside.Where(index => IsAsLong(sections.Segments[index], width)).Select(index => firstSection + index);
        return new Gate(GateKind.Door, line, width, zone) { Members = [.. own.Union(SameOpeningAs(line)).Order()] };
    }
}
