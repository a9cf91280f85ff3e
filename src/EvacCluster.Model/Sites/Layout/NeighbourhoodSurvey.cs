using System.Collections;
using System.Runtime.InteropServices;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>Works out the links and the view of every site.</summary>
/// <param name="layout">The sites.</param>
/// <param name="thresholds">Those of the open exits. What lies beyond one counts as empty floor.</param>
/// <param name="joints">What is seen and reached in other panels.</param>
internal sealed class NeighbourhoodSurvey(SiteLayout layout, SegmentIndex thresholds, Joints joints)
{
    private readonly Lattice lattice = layout.Lattice;
    private readonly Dictionary<Neighbourhood, Neighbourhood> known = [];
    private readonly List<int> around = [];
    private readonly List<(int Site, Vector2 Step, Vector2 At, SiteBeyond? Far)> linked = [];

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

    private static bool Blocks(List<Segment> walls, Segment way)
    {
        foreach (var wall in CollectionsMarshal.AsSpan(walls))
        {
            if (way.Touches(wall, WalkableFloor.Clearance))
            {
                return true;
            }
        }

        return false;
    }

    // It grows with the angle from the x axis, as the angle itself would, and needs no trigonometry.
    private static double Bearing(Vector2 step) =>
        step.X / (Math.Abs(step.X) + Math.Abs(step.Y)) is var x && step.Y >= 0 ? 1 - x : 3 + x;

    private Neighbourhood Of(int site)
    {
        var (cell, at, reach) = (layout.CellOf(site), layout.PositionOf(site), (View.Radius + 2) * lattice.CellSize);
        var (walls, exits) = (layout.Floor.Walls.Near(at, reach), thresholds.Near(at, reach));
        var (first, second, areas) = (0UL, 0UL, new double[View.Directions]);
        var outdoors = exits.Count == 0 ? 0 : Outdoors(cell, at, walls, exits, areas);

        around.Clear();
        linked.Clear();
        foreach (var other in layout.Around(cell, View.Radius, around))
        {
            var (right, up) = (
                (layout.CellOf(other) % lattice.Stride) - (cell % lattice.Stride),
                (layout.CellOf(other) / lattice.Stride) - (cell / lattice.Stride));
            var there = layout.PositionOf(other);
            if (other == site || (right * right) + (up * up) > 13
                || Blocks(walls, site < other ? new(at, there) : new(there, at)))
            {
                continue;
            }

            var bit = View.BitOf(right, up) & ~outdoors;
            first |= other < lattice.CellCount ? bit : 0;
            second |= other < lattice.CellCount ? 0 : bit;
            AddArea(areas, bit, layout.AreaOf(other));
            var step = (new Vector2(right, up) * lattice.CellSize) + layout.OffsetOf(other) - layout.OffsetOf(site);
            if (Math.Max(Math.Abs(right), Math.Abs(up)) <= 1 && step.Length > 0)
            {
                linked.Add((other, step, there, null));
            }
        }

        var beyond = joints.SeenFrom(site).Count > 0 ? Beyond(site, areas) : null;
        var found = new Neighbourhood(
            Links(site, walls), first, second, Array.ConvertAll(areas, area => (float)area), layout.RankOf(site))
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
            int Cells(double length) => (int)Math.Clamp(Math.Round((length / lattice.CellSize) + 1e-4), -View.Radius, View.Radius);
            seen.Add(new(far.Site - site, View.BitOf(Cells(far.Step.X), Cells(far.Step.Y))));
            AddArea(areas, seen[^1].Bit, layout.AreaOf(far.Site));
            linked.AddRange(far.IsLinked ? [(far.Site, far.Step, default, far)] : []);
        }

        return [.. seen];
    }

    private static void AddArea(double[] areas, ulong bit, double area)
    {
        for (var direction = 0; direction < View.Directions; direction++)
        {
            areas[direction] += View.Weigh(bit, direction) * area;
        }
    }

    private ulong Outdoors(int cell, Vector2 at, List<Segment> walls, List<Segment> exits, double[] areas)
    {
        var bits = 0UL;
        for (var up = -View.Radius; up <= View.Radius; up++)
        {
            for (var right = -View.Radius; right <= View.Radius; right++)
            {
                var look = new Segment(at, lattice.Centre(cell + (up * lattice.Stride) + right));
                if (exits.Exists(exit => exit.HasOnLeft(at) && look.Crosses(exit)
                    && !Blocks(walls, look.Part(0, look.ShareAtLineOf(exit)))))
                {
                    bits |= View.BitOf(right, up);
                    AddArea(areas, View.BitOf(right, up), lattice.CellArea);
                }
            }
        }

        return bits;
    }

    private Link[] Links(int site, List<Segment> walls)
    {
        linked.Sort((one, other) => (Bearing(one.Step), one.Site).CompareTo((Bearing(other.Step), other.Site)));
        var links = new Link[linked.Count];
        for (var index = 0; index < links.Length; index++)
        {
            var ((other, step, at, far), next) = (linked[index], linked[(index + 1) % links.Length]);
            var isLinkedToNext = step.Cross(next.Step) > 1e-6 && step.Dot(next.Step) > -1e-6
                && (far is null ? next.Far is null && !Blocks(walls, new(at, next.At)) : next.Far is not null);
            var link = new Link(
                other - site, (float)step.X, (float)step.Y, (float)step.Length, (byte)View.DirectionOf(step), isLinkedToNext);
            links[index] =
                far is null ? link : link with { Arrival = (byte)(View.DirectionOf(far.StepBack) ^ 4), CrossesJoint = true };
        }

        return links;
    }
}
