using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.HPRtree;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>
/// Finds the lines near a place. It is a tree and not a grid of buckets, because drawings have stray lines kilometres away.
/// </summary>
internal sealed class LineIndex
{
    private readonly HPRtree<int> tree = new();
    private readonly WorkBudget budget;

    public LineIndex(IEnumerable<Segment> lines, WorkBudget budget)
    {
        (Lines, this.budget) = ([.. lines], budget);
        foreach (var (index, line) in Lines.Index())
        {
            tree.Insert(Around(line), index);
        }
    }

    public Segment[] Lines { get; }

    /// <summary>In ascending order.</summary>
    public List<int> IndicesNear(Segment place, double reach)
    {
        var box = Around(place);
        box.ExpandBy(reach);
        var candidates = Lines.Length == 0 ? [] : tree.Query(box);
        budget.Spend(candidates.Count);
        var near = candidates.Where(index => Lines[index].DistanceTo(place) <= reach).ToList();
        near.Sort();
        return near;
    }

    public List<Segment> Near(Segment place, double reach) => IndicesNear(place, reach).ConvertAll(index => Lines[index]);

    public List<Segment> Near(Vector2 point, double reach) => Near(new Segment(point, point), reach);

    public Vector2? NearestTo(Vector2 point, double reach) =>
        Near(point, reach).Select(line => (Vector2?)line.NearestTo(point)).MinBy(near => near!.Value.DistanceTo(point));

    private static Envelope Around(Segment line) => new(line.From.X, line.To.X, line.From.Y, line.To.Y);
}
