using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Ifc.Solids;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace EvacCluster.Plans.Ifc.Stairs;

/// <summary>Links each tread to those that one can step up to from it.</summary>
internal static class Risers
{
    /// <summary>In metres.</summary>
    public const double Highest = 0.3;

    // In metres: the widest gap between two treads in plan, and the shortest edge that they must share.
    private const double Gap = 0.07;
    private const double Shortest = 0.4;

    /// <param name="treads">From below.</param>
    public static void Link(List<Tread> treads)
    {
        var all = new Nearby<Tread>(treads, tread => tread.Area.EnvelopeInternal);
        foreach (var lower in treads)
        {
            var risers = all.Near(lower.Area.EnvelopeInternal, Gap)
                .Where(upper => upper.Height - lower.Height is > 0.003 and <= Highest)
                .Select(upper => SharedEdge(lower.Area, upper.Area) is { } line ? new Riser(lower, upper, line) : null)
                .OfType<Riser>().ToList();

            // The steps after the next can touch a tread too, as around a newel.
            foreach (var riser in risers.Where(riser => riser.Upper.Height < risers[0].Upper.Height + 0.08))
            {
                lower.Up.Add(riser);
                riser.Upper.Down.Add(riser);
            }
        }

        treads.ForEach(KeepNearestBelow);
    }

    /// <summary>The edge of a first or last tread that lies opposite its one riser, in the same direction.</summary>
    public static Segment Opposite(Tread tread, Segment riser)
    {
        var beyond = riser.HasOnLeft(tread.Area.Centroid.Coordinate.ToVector())
            ? riser.Along.Unit.Left
            : riser.Along.Unit.Left * -1;
        var depth = tread.Area.Area / riser.Length;
        var edges = DouglasPeuckerSimplifier.Simplify(tread.Area.ConvexHull(), 0.01).Sides().Where(side =>
            side.Length / riser.Length is > 0.7 and < 1.5
            && (side.Middle - riser.Middle).Dot(beyond) > depth / 2
            && Math.Abs(side.Along.Unit.Dot(riser.Along.Unit)) > 0.6).ToList();
        var edge = edges.Count > 0
            ? edges.MaxBy(side => Math.Abs(side.Along.Unit.Dot(riser.Along.Unit)))
            : riser.Shifted(beyond * depth);
        return edge.Along.Dot(riser.Along) > 0 ? edge : edge.Reversed;
    }

    private static void KeepNearestBelow(Tread tread)
    {
        foreach (var riser in tread.Down.Where(riser => riser.Lower.Height < tread.Down[^1].Lower.Height - 0.08).ToList())
        {
            tread.Down.Remove(riser);
            riser.Lower.Up.Remove(riser);
        }
    }

    // The part of the upper tread's outline that faces the lower one across no more than a gap.
    private static Segment? SharedEdge(Geometry lower, Geometry upper)
    {
        var below = new AreaIndex(lower);
        var corners = lower.Coordinates.Select(corner => corner.ToVector()).ToList();
        var pieces = upper.Normalized().Sides().Where(side => side.Length > 0.005).SelectMany(side =>
        {
            // Outlines run clockwise now, so the outside is on the left.
            double[] shares = [0, .. corners.Where(at => side.DistanceTo(at) <= Gap).Select(side.ShareAt)
                .Where(share => share is > 0 and < 1).Order(), 1];
            return shares.Zip(shares.Skip(1), side.Part).Where(piece => piece.Length > 0.005
                && below.Distance(new Segment(piece.Middle, piece.Middle + (side.Along.Unit.Left * Gap))) is not null);
        }).ToList();
        if (pieces.Sum(piece => piece.Length) < Shortest)
        {
            return null;
        }

        // Where a step juts into a landing, its short sides face that too.
        var way = pieces.Aggregate(default(Vector2), (sum, piece) => sum + piece.Along).Unit;
        var ends = pieces.Where(piece => piece.Along.Unit.Dot(way) > 0.5)
            .SelectMany(piece => new[] { piece.From, piece.To }).ToList();
        return ends.Count > 0 && new Segment(ends.MaxBy(way.Dot), ends.MinBy(way.Dot)) is { Length: >= Shortest } line
            ? line
            : null;
    }
}
