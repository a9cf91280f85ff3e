using System.Collections.Concurrent;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Graphs;
using EvacCluster.Model.Sites;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>
/// All of a route that no width or flow changes. It is the costly part, so the points of a sweep and the draws of an uncertain
/// setting share it.
/// </summary>
internal sealed class Way
{
    /// <summary>For so many sets of closed gates, the routes are kept.</summary>
    public const int MostClosings = 8;

    // Widths that differ a little give the same bottlenecks and crowd flows, so those are kept too.
    private const int SitesOfAllVariants = 2_000_000;

    private readonly Route route;
    private readonly Stages stages;
    private readonly int variantsKept;
    private readonly SharedCache<ValueList<int>, Labelling> byOrder;
    private readonly SharedCache<ValueList<int>, Labelling> byLabels;
    private readonly SharedCache<ValueList<int>, Way> bypasses = new(Bypasses.MostBypasses);
    private readonly SharedCache<ValueList<BarredGate>, Way> closings = new(MostClosings);
    private readonly ConcurrentDictionary<(int Gate, int Site), bool> hasWayAround = [];

    public Way(Terrain terrain, Destination destination)
    {
        route = new Route(terrain.Sites, destination, new float[terrain.Sites.Layout.Count]);
        new FastMarching(terrain).Fill(route, []);
        (stages = new Stages(terrain.Sites)).Trace(route);
        variantsKept = Math.Clamp(SitesOfAllVariants / route.Distances.Length, 1, 64);
        (byOrder, byLabels) = (new(4 * variantsKept), new(variantsKept));
    }

    /// <summary>Its bottlenecks under the capacities of a terrain. Most changes in the order of the gates change none.</summary>
    public Labelling Under(Terrain terrain, ValueList<int> orderOfGates) => byOrder.Get(orderOfGates, () =>
    {
        var labelled = new Route(terrain.Sites, route.Destination, route.Distances, traced: route);
        var labels = new BottleneckSurvey(terrain).Label(labelled, stages);
        return byLabels.Get(
            new([.. labels, .. labelled.Bottlenecks.Select(bottleneck => bottleneck.Gate)]),
            () => new Labelling(terrain, labelled, stages.Spread(labels, new ushort[route.Distances.Length]), variantsKept));
    });

    public Way Around(Terrain terrain, ValueList<int> gates) => bypasses.Get(
        gates, () => new Way(terrain, route.Destination.With(gates.Items.Select(gate => new BarredGate(gate, GateState.Shut)))));

    public Way Closing(Terrain terrain, ValueList<BarredGate> closed) =>
        closings.Get(closed, () => new Way(terrain, route.Destination.With(closed.Items)));

    /// <summary>Whether somebody at a site can get out, or to the same stair, without passing a gate.</summary>
    public bool HasWayAround(SiteMap sites, int gate, int start) => hasWayAround.GetOrAdd((gate, start), _ =>
    {
        var (avoiding, seen) = (new Route(sites, route.Destination.With([new(gate, GateState.Shut)]), []), new HashSet<int>());
        var atStair = LastBeforeStair(sites, start);
        return FloodFill.From([start], (site, next) =>
        {
            var links = sites.Around[site].Links;
            for (var link = 0; link < links.Length; link++)
            {
                if (!links[link].CrossesJoint && avoiding.Allows(sites.Gates.OfSite[site], link))
                {
                    next.Add(site + links[link].Offset);
                }
            }
        }, seen.Add).Any(site => atStair < 0 ? avoiding.ExitMoveFrom(sites.Gates.OfSite[site]) is not null : site == atStair);
    });

    // The site from which the way leaves its storey by a stair, or -1.
    private int LastBeforeStair(SiteMap sites, int site)
    {
        for (; sites.Panels is not null && route.SteepestLink(site) is >= 0 and var link; site = route.Next(site))
        {
            if (sites.Around[site].Links[link].CrossesJoint)
            {
                return site;
            }
        }

        return -1;
    }
}
