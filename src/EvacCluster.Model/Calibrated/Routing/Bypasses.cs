using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Sites;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>
/// Routes that avoid one inner gate on each storey, so that its queue can take another way to the same exit or stair.
/// </summary>
internal static class Bypasses
{
    public const int MostBypasses = 8;
    private const int MostGatesTried = 64;
    private const int SitesOfAllBypasses = 8_000_000;

    /// <summary>For the gates with the most floor behind each unit of flow, among those that have a way around them.</summary>
    /// <returns>Each with the index of the route that it varies.</returns>
    public static List<(int Varies, Way Way)> Of(
        Terrain terrain, List<Way> ways, IEnumerable<(int Index, Route Route, Labelling Labelling)> routes)
    {
        var (sites, most) = (terrain.Sites, Math.Min(MostBypasses, SitesOfAllBypasses / terrain.Sites.SitesOfLargestStorey));
        var chosen = routes.SelectMany(route => LoadedGates(sites, route.Index, route.Route, route.Labelling))
            .GroupBy(gate => gate.Storey)
            .Select(onStorey => onStorey.OrderByDescending(gate => gate.Load).Take(MostGatesTried)
                .Where(gate => ways[gate.Route].HasWayAround(sites, gate.Gate, gate.Furthest)).Take(most).ToList());

        // The storeys share their bypasses: one avoids the most loaded gate of a route on each, another the second, and so on.
        return
        [
            .. chosen.SelectMany(gates => gates.Select((gate, rank) =>
                    (gate.Route, gate.Gate, Rank: rank, RankInRoute: gates.Take(rank).Count(other => other.Route == gate.Route))))
                .GroupBy(gate => (gate.Route, gate.RankInRoute))
                .OrderBy(gates => (gates.Min(gate => gate.Rank), gates.Key.Route)).Take(most)
                .Select(gates => (
                    gates.Key.Route, ways[gates.Key.Route].Around(terrain, new([.. gates.Select(gate => gate.Gate).Order()])))),
        ];
    }

    // A gate that serves less floor for its flow than its exit does has the shorter queue of the two.
    private static IEnumerable<LoadedGate> LoadedGates(SiteMap sites, int index, Route route, Labelling labelling)
    {
        bool IsInner(Bottleneck bottleneck) =>
            bottleneck.Gate >= sites.Gates.MouthCount && sites.Gates.All[bottleneck.Gate].Stair < 0;
        if (!route.Bottlenecks.Exists(IsInner))
        {
            return [];
        }

        // A stair brings as many people as a storey, however many storeys it serves.
        var served = labelling.Catchments;
        var loads = Array.ConvertAll(served, catchment => (double)catchment.Sites);
        for (var label = served.Length - 1; label > 0; label--)
        {
            var bottleneck = route.Bottlenecks[label];
            var isStair = bottleneck.Gate >= 0 && sites.Gates.All[bottleneck.Gate].Stair >= 0;
            loads[bottleneck.Next] += isStair ? sites.SitesOfLargestStorey : loads[label];
        }

        return route.Bottlenecks.Zip(served, loads).Where(label => IsInner(label.First) && label.Second.Sites > 0)
            .GroupBy(label => label.First.Gate)
            .Select(gate => new LoadedGate(
                index, gate.Key, sites.Panels?.IndexOf(gate.First().Second.Furthest) ?? 0, gate.First().Second.Furthest,
                (float)gate.Sum(label => label.Third) / gate.First().First.Capacity));
    }

    private readonly record struct LoadedGate(int Route, int Gate, int Storey, int Furthest, double Load);
}
