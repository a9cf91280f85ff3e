using EvacCluster.Model.Buildings;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>A site of another panel, as it is seen through a joint.</summary>
/// <param name="Site">That site.</param>
/// <param name="Step">The way to it, as if the panels lay side by side.</param>
/// <param name="StepBack">The way back, in the other panel's directions.</param>
/// <param name="Near">The part of the way that lies in this panel.</param>
/// <param name="Far">The part that lies in the other.</param>
/// <param name="Door">The index of the stair's door among all; -1 between two pieces of a stair.</param>
/// <param name="IsLinked">Whether it is one move away.</param>
internal sealed record SiteBeyond(int Site, Vector2 Step, Vector2 StepBack, Segment Near, Segment Far, int Door, bool IsLinked);

/// <summary>
/// The lines at which two panels of a sheet meet in the real building. People see and step across them as if there were no gap.
/// </summary>
internal sealed class Joints
{
    // In metres: a way keeps so far from the ends of a joint.
    private const double Jamb = 0.01;

    private readonly SiteLayout layout;
    private readonly Dictionary<int, List<SiteBeyond>> beyond = [];

    public Joints(SiteLayout layout, Building? building)
    {
        this.layout = layout;
        foreach (var (index, door) in (building?.Stairs ?? []).SelectMany(stair => stair.Doors).Index())
        {
            door.OnStorey.ToList().ForEach(side => Join(side, door.OnStair, index));
        }

        var panels = building?.Panels ?? [];
        foreach (var (lower, upper) in panels.Zip(panels.Skip(1)).Where(pair => pair.First.Stair == pair.Second.Stair))
        {
            var (end, start) = (lower.Bounds, upper.Bounds);
            if (lower.Stair >= 0)
            {
                Join(new(end.Max with { Y = end.Min.Y }, end.Max), new(start.Min with { Y = start.Max.Y }, start.Min), -1);
            }
        }
    }

    /// <summary>The sites that see through a joint.</summary>
    public IEnumerable<int> Sites => beyond.Keys.Order();

    public IReadOnlyList<SiteBeyond> SeenFrom(int site) => beyond.TryGetValue(site, out var seen) ? seen : [];

    /// <summary>The move along a link that crosses a joint.</summary>
    public SiteBeyond Between(int site, int other) => beyond[site].Find(far => far.Site == other && far.IsLinked)!;

    // X runs along a line from its start, and Y to its left.
    private static Vector2 At(Segment line, Vector2 place) =>
        line.From + (line.Along.Unit * place.X) + (line.Along.Unit.Left * place.Y);

    // Both lines have their floor on the left, so the start of one meets the end of the other.
    private void Join(Segment oneOnSheet, Segment otherOnSheet, int door)
    {
        var (one, other) = (oneOnSheet.Mapped(layout.Lattice.FromPlan), otherOnSheet.Mapped(layout.Lattice.FromPlan));
        var (size, length, across) = (layout.Lattice.CellSize, one.Length, SitesBefore(other));
        var pairs = (
            from near in SitesBefore(one)
            from far in across
            let way = new Segment(near.Place, new(length - far.Place.X, -far.Place.Y))
            where way.Length < (View.Radius + 0.7) * size
            let crossing = way.At(near.Place.Y / (near.Place.Y + far.Place.Y)).X
            where crossing > Jamb && crossing < length - Jamb
            let halves = (Near: Half(near.Site, one, crossing), Far: Half(far.Site, other, length - crossing))
            where layout.Floor.Sees(halves.Near.From, halves.Near.To) && layout.Floor.Sees(halves.Far.From, halves.Far.To)
            let isNext = Math.Max(Math.Max(near.Place.Y, far.Place.Y), Math.Abs(way.Along.X)) <= 1.02 * size
            select (Near: near.Site, Far: far.Site, way.Along, halves, isNext)).ToList();

        // However the sites lie, the nearest two are linked.
        var nearest = pairs.Count > 0 ? pairs.MinBy(pair => pair.Along.Length) : default;
        foreach (var pair in pairs)
        {
            var (there, back) = ((At(one, pair.Along) - one.From).Rounded(), (At(other, pair.Along) - other.From).Rounded());
            var isLinked = pair.isNext || pair == nearest;
            Add(pair.Near, new(pair.Far, there, back, pair.halves.Near, pair.halves.Far.Reversed, door, isLinked));
            Add(pair.Far, new(pair.Near, back, there, pair.halves.Far, pair.halves.Near.Reversed, door, isLinked));
        }
    }

    private Segment Half(int site, Segment line, double crossing) =>
        new(layout.PositionOf(site), At(line, new(crossing, MouthEdges.OnFloor)));

    private List<(int Site, Vector2 Place)> SitesBefore(Segment line) =>
    [
        .. layout.Lattice.CellsAlong(line, (View.Radius + 0.5) * layout.Lattice.CellSize).Distinct()
            .SelectMany(cell => layout.Around(cell, 0, []))
            .Select(site => (site, Way: layout.PositionOf(site) - line.From))
            .Select(
                found => (found.site, new Vector2(line.Along.Unit.Dot(found.Way), line.Along.Unit.Cross(found.Way)).Rounded()))
            .Where(found => found.Item2.Y > MouthEdges.OnFloor),
    ];

    private void Add(int site, SiteBeyond far) => (beyond[site] = beyond.GetValueOrDefault(site) ?? []).Add(far);
}
