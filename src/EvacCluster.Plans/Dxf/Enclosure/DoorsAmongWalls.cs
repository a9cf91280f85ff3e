using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>
/// Takes doors out of the walls' layers, as in a drawing that has only one. A door is a quarter circle with a leaf along one
/// radius and nothing along the other. A rounded corner has no leaf, and a quadrant of furniture has two.
/// </summary>
internal static class DoorsAmongWalls
{
    private static readonly Remark Found = new(
        "These arcs on the walls' layers were taken for the swings of doors, which are no walls",
        "If one is a wall, draw it without a line from its centre.");

    public static (List<Segment> Walls, List<Figure> Doors) Part(List<Figure> walls, Remarks remarks, WorkBudget budget)
    {
        var lines = walls.SelectMany(figure => figure.Segments).ToList();
        var swings = walls.Where(figure => !figure.IsFilled).SelectMany(figure => figure.Paths).Where(path => path.Length > 3)
            .SelectMany(Swing.Runs).Select(Swing.Of).OfType<Swing>()
            .Where(swing => swing is { IsQuarter: true, Radius: >= 0.55 and <= Swing.WidestLeaf }).ToList();
        var (index, doors, taken) =
            (new LineIndex(swings.Count > 0 ? lines : [], budget), new List<Figure>(), new HashSet<Segment>());
        foreach (var swing in swings)
        {
            List<Segment> Along(Segment radius) => [.. Symbols.Along(radius, index).Select(line => index.Lines[line])];
            bool IsClear(Segment radius) => index.Near(radius.Middle, WallGraph.Slip).Count == 0;
            var leaves = swing.Positions.Select(Along).Where(leaf => leaf.Exists(line => line.Length > 0.8 * swing.Radius));
            if (leaves.ToList() is [var leaf] && swing.Positions.Any(IsClear))
            {
                taken.UnionWith(leaf.Concat(Figure.SegmentsOf(swing.Arc)));
                doors.Add(new Figure([swing.Arc, .. leaf.Select(line => new[] { line.From, line.To })], 0));
                remarks.Add(Found, swing.Hinge);
            }
        }

        return (lines.FindAll(line => !taken.Contains(line)), doors);
    }
}
