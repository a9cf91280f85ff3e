using System.Collections;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>Works out the links and the view of every site.</summary>
/// <param name="layout">The sites.</param>
/// <param name="positions">Where each is.</param>
/// <param name="thresholds">Those of the open exits. What lies beyond one counts as empty floor.</param>
/// <param name="joints">What is seen and reached in other panels.</param>
internal sealed class NeighbourhoodSurvey(SiteLayout layout, Vector2[] positions, SegmentIndex thresholds, Joints joints)
{
    // The cells of the view, row by row.
    private static readonly (int Right, int Up)[] InView =
    [
        .. from up in Enumerable.Range(-View.Radius, (2 * View.Radius) + 1)
           from right in Enumerable.Range(-View.Radius, (2 * View.Radius) + 1)
           where (right * right) + (up * up) <= 13
           select (right, up),
    ];

    private readonly Lattice lattice = layout.Lattice;
    private readonly Dictionary<Neighbourhood, Neighbourhood> known = [];
    private readonly WallsInView walls = new(layout.Floor.Walls);
    private readonly List<Neighbour> linked = [];

    public Neighbourhood[] OfAllSites()
    {
        // A sliver can enlarge a site that lies a cell away from its wall.
        var isNearWall = new BitArray(lattice.CellCount);
        foreach (var cell in layout.Floor.Walls.Segments.ToArray().Concat(thresholds.Segments.ToArray())
            .SelectMany(wall => lattice.CellsAlong(wall, (View.Radius + 1.01) * lattice.CellSize)))
        {
            isNearWall[cell] = true;
        }

        var (all, open) = (new Neighbourhood[layout.Count], (Neighbourhood?)null);
        for (var site = 0; site < all.Length; site++)
        {
            all[site] = !layout.IsSite(site) ? Neighbourhood.None
                : isNearWall[layout.CellOf(site)] ? Of(site)
                : open ??= Of(site);
        }

        return all;
    }

    // It grows with the angle from the x axis, as the angle itself would, and needs no trigonometry.
    private static double Bearing(Vector2 step) =>
        step.X / (Math.Abs(step.X) + Math.Abs(step.Y)) is var x && step.Y >= 0 ? 1 - x : 3 + x;

    private Neighbourhood Of(int site)
    {
        var (cell, at, reach) = (layout.CellOf(site), positions[site], (View.Radius + 2) * lattice.CellSize);
        var (exits, areas) = (thresholds.Near(at, reach), new double[View.Directions]);
        walls.LookFrom(at, reach);
        var (first, second, outdoors) = (0UL, 0UL, exits.Count == 0 ? 0 : Outdoors(cell, at, exits, areas));
        Vector2 StepTo(int other, Vector2 cells) => (cells * lattice.CellSize) + layout.OffsetOf(other) - layout.OffsetOf(site);

        linked.Clear();
        foreach (var (right, up) in InView)
        {
            var (near, bit) = (cell + (up * lattice.Stride) + right, View.BitOf(right, up) & ~outdoors);
            var hasSite = (uint)near < lattice.CellCount && layout.IsSite(near);
            for (var other = hasSite ? near : -1; other >= 0; other = layout.After(other))
            {
                if (other == site || walls.Hide(positions[other], isReversed: other < site))
                {
                    continue;
                }

                first |= other == near ? bit : 0;
                second |= other == near ? 0 : bit;
                View.AddArea(areas, bit, layout.AreaOf(other));
                if (Math.Max(Math.Abs(right), Math.Abs(up)) <= 1 && StepTo(other, new(right, up)) is { Length: > 0 } step)
                {
                    linked.Add(new(Bearing(step), other, step, null));
                }
            }
        }

        var beyond = joints.SeenFrom(site).Count > 0 ? Beyond(site, areas) : null;
        var found = new Neighbourhood(
            Links(site), first, second, Array.ConvertAll(areas, area => (float)area), layout.RankOf(site))
        {
            Beyond = beyond,
        };
        return known.TryAdd(found, found) ? found : known[found];
    }

    private FarSite[] Beyond(int site, double[] areas)
    {
        var seen = new List<FarSite>();
        foreach (var far in joints.SeenFrom(site))
        {
            int Cells(double length) =>
                (int)Math.Clamp(Math.Round((length / lattice.CellSize) + 1e-4), -View.Radius, View.Radius);
            seen.Add(new(far.Site - site, View.BitOf(Cells(far.Step.X), Cells(far.Step.Y))));
            View.AddArea(areas, seen[^1].Bit, layout.AreaOf(far.Site));
            linked.AddRange(far.IsLinked ? [new(Bearing(far.Step), far.Site, far.Step, far)] : []);
        }

        return [.. seen];
    }

    private ulong Outdoors(int cell, Vector2 at, List<Segment> exits, double[] areas)
    {
        var bits = 0UL;
        for (var up = -View.Radius; up <= View.Radius; up++)
        {
            for (var right = -View.Radius; right <= View.Radius; right++)
            {
                var look = new Segment(at, lattice.Centre(cell + (up * lattice.Stride) + right));
                if (exits.Exists(exit => exit.HasOnLeft(at) && look.Crosses(exit)
                    && !walls.Block(look.Part(0, look.ShareAtLineOf(exit)))))
                {
                    bits |= View.BitOf(right, up);
                    View.AddArea(areas, View.BitOf(right, up), lattice.CellArea);
                }
            }
        }

        return bits;
    }

    private Link[] Links(int site)
    {
        linked.Sort();
        var links = new Link[linked.Count];
        for (var index = 0; index < links.Length; index++)
        {
            var ((_, other, step, far), next) = (linked[index], linked[(index + 1) % links.Length]);
            var isLinkedToNext = step.Cross(next.Step) > 1e-6 && step.Dot(next.Step) > -1e-6
                && (far is null ? next.Far is null && !walls.Block(new(positions[other], positions[next.Site]))
                    : next.Far is not null);
            var link = new Link(
                other - site, (float)step.X, (float)step.Y, (float)step.Length, (byte)View.DirectionOf(step), isLinkedToNext);
            links[index] =
                far is null ? link : link with { Arrival = (byte)(View.DirectionOf(far.StepBack) ^ 4), CrossesJoint = true };
        }

        return links;
    }

    /// <summary>A site that is one move away. They are ordered from right to left.</summary>
    private readonly record struct Neighbour(double Bearing, int Site, Vector2 Step, SiteBeyond? Far) : IComparable<Neighbour>
    {
        public int CompareTo(Neighbour other) => Bearing < other.Bearing ? -1 : Bearing > other.Bearing ? 1 : Site - other.Site;
    }
}
