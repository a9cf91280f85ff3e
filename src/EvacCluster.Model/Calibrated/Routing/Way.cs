using System.Collections.Concurrent;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Graphs;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>
/// All of a route that no width or flow changes. It is the costly part, so the points of a sweep and the draws of an uncertain
/// setting share it.
/// </summary>
internal sealed class Way
{
    private const int SitesOfAllCrowdFlows = 2_000_000;

    private readonly Route route;
    private readonly Stages stages;
    private readonly SharedCache<ValueList<double>, Bearing[]> crowdFlows;
    private readonly SharedCache<int, Way> bypasses = new(Bypasses.MostBypasses);
    private readonly ConcurrentDictionary<(int Gate, int Site), bool> hasWayAround = [];

    public Way(Terrain terrain, Destination destination)
    {
        route = new Route(terrain.Sites, destination, new float[terrain.Sites.Layout.Count]);
        new FastMarching(terrain).Fill(route, []);
        (stages = new Stages(terrain.Sites)).Trace(route);
        crowdFlows = new(Math.Clamp(SitesOfAllCrowdFlows / route.Distances.Length, 1, 64));
    }

    /// <summary>The route under the capacities of a terrain, which the survey must be of.</summary>
    public Route ToRoute(Terrain terrain, BottleneckSurvey survey)
    {
        var labelled = new Route(terrain.Sites, route.Destination, route.Distances, route.Onwards);
        var labels = survey.Label(labelled, stages);
        var lengths = CrowdFlow.LengthsOf(terrain, labelled);
        labelled.CrowdBearings = lengths.Max() == 0 ? null : crowdFlows.Get(
            new([.. labels.Select(label => lengths[label])]), () => CrowdFlow.Of(terrain, labelled, lengths));
        return labelled;
    }

    public Way Around(Terrain terrain, int gate) =>
        bypasses.Get(gate, () => new Way(terrain, route.Destination with { AvoidedGate = gate }));

    /// <summary>Whether somebody at a site can get out without passing a gate.</summary>
    public bool HasWayAround(Terrain terrain, int gate, int start) => hasWayAround.GetOrAdd((gate, start), _ =>
    {
        var sites = terrain.Sites;
        var avoiding = new Route(sites, route.Destination with { AvoidedGate = gate }, []);
        var seen = new System.Collections.BitArray(sites.Layout.Count);
        return FloodFill.From([start], (site, next) =>
        {
            for (var link = 0; link < sites.Around[site].Links.Length; link++)
            {
                if (avoiding.Allows(sites.Gates.OfSite[site], link))
                {
                    next.Add(site + sites.Around[site].Links[link].Offset);
                }
            }
        }, site => !seen[site] && (seen[site] = true)).Any(site => avoiding.ExitMoveFrom(sites.Gates.OfSite[site]) is not null);
    });
}
