using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Sites;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>Routes that avoid one inner gate, so that its queue can take another way to the same exit.</summary>
internal static class Bypasses
{
    public const int MostBypasses = 8;
    private const int MostGatesTried = 64;
    private const int SitesOfAllBypasses = 8_000_000;

    /// <summary>For the gates with the most floor behind each unit of flow, among those that have a way around them.</summary>
    /// <returns>Each with the index of the route that it varies.</returns>
    public static List<(int Varies, Way Way)> Of(Terrain terrain, List<Way> ways, Route[] routes) =>
    [
        .. routes.Index()
            .SelectMany(pair => LoadedGates(terrain.Sites, pair.Item), (pair, gate) => (pair.Index, Loaded: gate))
            .OrderByDescending(candidate => candidate.Loaded.Load)
            .Take(MostGatesTried)
            .Where(candidate => ways[candidate.Index].HasWayAround(terrain, candidate.Loaded.Gate, candidate.Loaded.Furthest))
            .Take(Math.Min(MostBypasses, SitesOfAllBypasses / terrain.Sites.Layout.Count))
            .Select(candidate => (candidate.Index, ways[candidate.Index].Around(terrain, candidate.Loaded.Gate))),
    ];

    // A gate that serves less floor for its flow than its exit does has the shorter queue of the two.
    private static IEnumerable<LoadedGate> LoadedGates(SiteMap sites, Route route)
    {
        if (!route.Bottlenecks.Exists(bottleneck => bottleneck.Gate >= sites.Gates.MouthCount))
        {
            return [];
        }

        var served = new (int Sites, int Furthest)[route.Bottlenecks.Count];
        for (var site = 0; site < route.Distances.Length; site++)
        {
            ref var floor = ref served[route.BottleneckAt[site]];
            var isFurthest = floor.Sites == 0 || route.Distances[site] > route.Distances[floor.Furthest];
            floor = (floor.Sites + 1, isFurthest ? site : floor.Furthest);
        }

        for (var label = served.Length - 1; label > 0; label--)
        {
            served[route.Bottlenecks[label].Next].Sites += served[label].Sites;
        }

        return route.Bottlenecks.Zip(served).Where(pair => pair.First.Gate >= sites.Gates.MouthCount)
            .GroupBy(pair => pair.First.Gate)
            .Select(gate => new LoadedGate(
                gate.Key, gate.First().Second.Furthest, gate.Sum(pair => pair.Second.Sites) / gate.First().First.Capacity));
    }

    private readonly record struct LoadedGate(int Gate, int Furthest, double Load);
}
