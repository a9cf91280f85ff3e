using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Enclosure;
using EvacCluster.Plans.Shapes;
using EvacCluster.Plans.Simulators;

namespace EvacCluster.Plans.Dxf;

/// <summary>Makes exits of what the exits' layers draw, and puts exits onto the floor.</summary>
internal static class LayerExits
{
    // In metres: figures that come this near are one exit, and a text that comes this near names it.
    private const double Meeting = 0.01;
    private const double NameReach = 1.5;

    private static readonly Remark Moved = new(
        "These exits lie in or behind a wall, and were moved onto the floor's edge", "Look at them with 'evac check'.");

    private static readonly Remark Missing = new(
        "These exits are nowhere near the floor, and were left out", "Draw them across a doorway, or on a wall.");

    public static List<DrawnExit> Of(List<Figure> figures, DrawingTexts texts, PlanSource source)
    {
        var names = new UniqueNames();
        return [.. Joined(figures, new WorkBudget(5_000_000, source)).Select((parts, index) =>
        {
            var shape = ShapeOf(parts);
            var (box, centre) = (shape.Bounds, shape.Bounds.Centre.ToVector());
            box.ExpandBy(NameReach);
            var text = texts.Near(box).Where(near => near.Layer == parts[0].Layer).MinBy(near => near.At.DistanceTo(centre));
            var name = text?.Name ?? FormattableString.Invariant($"exit-{index + 1}");
            return new DrawnExit(names.From(name.Length == 1 ? name.ToUpperInvariant() : name), shape);
        })];
    }

    /// <summary>
    /// An architect's outer wall is thick, and an exit may be drawn on its outer face. One from a layer that is further off is
    /// left out; one that the study gives stays, to be refused there.
    /// </summary>
    public static List<DrawnExit> OnFloor(List<DrawnExit> exits, Area floor, Func<string, bool> isGiven, Remarks remarks)
    {
        var placed = new List<DrawnExit>();
        foreach (var exit in exits)
        {
            var (shape, centre) = (exit.Shape.ToShape(), exit.Shape.Bounds.Centre.ToVector());
            var probes = shape.Segments.Select(line => line.Middle).Concat(shape.IsArea ? shape.Corners : []).ToList();
            var step = probes.Select(probe => floor.Outline.NearestTo(probe, WallGraph.ThickestWall + WallGraph.Slip) - probe)
                .MinBy(way => way?.Length);
            if (probes.Exists(floor.Contains) || step?.Length <= WalkableFloor.Touching
                || (shape.IsArea && shape.Segments.Any(line => floor.Outline.Touches(line, 0))))
            {
                placed.Add(exit);
            }
            else if (step is { } way)
            {
                remarks.Add(Moved, centre, $"{Input.Excerpt.Of(exit.Name)} by {way.Length:0.0#} m");
                var lines = exit.Shape.Lines.Select(line => Array.ConvertAll(line, corner => corner.Plus(way)));
                placed.Add(exit with { Shape = exit.Shape with { Lines = [.. lines] } });
            }
            else if (isGiven(exit.Name) || shape.Segments.Any(line => floor.Outline.Touches(line, 0)))
            {
                placed.Add(exit);
            }
            else
            {
                remarks.Add(Missing, centre, $"{Input.Excerpt.Of(exit.Name)}");
            }
        }

        return placed;
    }

    private static DrawnShape ShapeOf(List<Figure> parts)
    {
        var paths = parts.SelectMany(part => part.Paths).ToList();
        var isOpen = paths.SelectMany(path => new[] { path[0], path[^1] }).CountBy(Linework.Rounded).Any(end => end.Value == 1);
        var isSymbol = paths.Exists(path => Figure.IsClosed(path) || Swing.Runs(path).Any(run => Swing.Of(run) is not null));
        var outline = paths is [var only] && Figure.IsClosed(only) ? only : isOpen && !isSymbol ? null : Furnishing.Hull(parts);
        return outline is not null && Cover.Polygon(outline) is { Area: > 1e-4 } area
            ? DrawnShape.Of(NetTopologySuite.Geometries.Utilities.GeometryFixer.Fix(area))
            : new DrawnShape(paths.ConvertAll(path => Array.ConvertAll(path, Linework.ToCoordinate)), IsArea: false);
    }

    // A rectangle may be four lines, and a hatch may lie on its own outline.
    private static IEnumerable<List<Figure>> Joined(List<Figure> figures, WorkBudget budget)
    {
        var owners = figures.SelectMany((figure, index) => figure.Segments.Select(_ => index)).ToList();
        var (lines, seen) = (new LineIndex(figures.SelectMany(figure => figure.Segments), budget), new HashSet<int>());
        foreach (var first in Enumerable.Range(0, figures.Count).Where(seen.Add))
        {
            var joined = new List<Figure> { figures[first] };
            for (var next = 0; next < joined.Count; next++)
            {
                var touched = joined[next].Segments.SelectMany(line => lines.IndicesNear(line, Meeting))
                    .Select(line => owners[line]);
                joined.AddRange([.. touched.Where(seen.Add).Select(other => figures[other])]);
            }

            yield return joined;
        }
    }
}
