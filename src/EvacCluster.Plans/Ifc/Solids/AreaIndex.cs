using EvacCluster.Model.Geometry;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>Answers many small questions about one large area.</summary>
internal sealed class AreaIndex(Geometry area)
{
    private readonly IndexedPointInAreaLocator? locator = area.IsEmpty ? null : new(area);
    private readonly Nearby<Segment> sides = new(area.Sides(), side => Regions.Line(side).EnvelopeInternal);

    public bool Holds(Vector2 point) => locator is not null && locator.Locate(Regions.At(point)) != Location.Exterior;

    /// <summary>The stretches of a line that lie in the area, as distances from its start.</summary>
    public List<(double From, double To)> Stretches(Segment line)
    {
        double[] shares =
        [
            0, .. sides.Near(Regions.Line(line).EnvelopeInternal).Where(line.Crosses).Select(line.ShareAtLineOf).Order(), 1,
        ];
        return [.. shares.Zip(shares.Skip(1))
            .Where(part => part.Second > part.First && Holds(line.At((part.First + part.Second) / 2)))
            .Select(part => (part.First * line.Length, part.Second * line.Length))];
    }

    /// <summary>How far along a line the area begins; null if it does not.</summary>
    public double? Distance(Segment line) => Stretches(line) is [var first, ..] ? first.From : null;
}

/// <summary>Finds the things whose bounds meet a box, in the order in which they were given.</summary>
internal sealed class Nearby<T>
{
    private readonly STRtree<int> tree = new();
    private readonly T[] things;

    public Nearby(IEnumerable<T> all, Func<T, Envelope> boundsOf)
    {
        things = [.. all];
        for (var index = 0; index < things.Length; index++)
        {
            tree.Insert(boundsOf(things[index]), index);
        }
    }

    public IEnumerable<T> Near(Envelope box, double margin = 0)
    {
        box = box.Copy();
        box.ExpandBy(margin);
        return tree.Query(box).Order().Select(index => things[index]);
    }
}
