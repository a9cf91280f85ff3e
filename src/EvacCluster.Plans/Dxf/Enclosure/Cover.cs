using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.HPRtree;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>What the closed paths of some figures cover. Within one figure, a path inside another is a hole.</summary>
internal sealed class Cover
{
    private readonly HPRtree<(int Figure, IndexedPointInAreaLocator Ring)> rings = new();
    private readonly WorkBudget budget;

    public Cover(IEnumerable<Figure> figures, WorkBudget budget)
    {
        this.budget = budget;
        foreach (var (index, figure) in figures.Index())
        {
            foreach (var ring in figure.Paths.Where(Figure.IsClosed).Select(Polygon))
            {
                rings.Insert(ring.EnvelopeInternal, (index, new IndexedPointInAreaLocator(ring)));
            }
        }
    }

    public static Geometry Polygon(Vector2[] corners) => Areas.Polygon(Array.ConvertAll(corners, Linework.ToCoordinate));

    public bool Holds(Vector2 point)
    {
        var near = rings.Count == 0 ? [] : rings.Query(new Envelope(point.ToCoordinate()));
        budget.Spend(near.Count);
        return near.Where(ring => ring.Ring.Locate(point.ToCoordinate()) == Location.Interior)
            .CountBy(ring => ring.Figure).Any(figure => figure.Value % 2 == 1);
    }
}
