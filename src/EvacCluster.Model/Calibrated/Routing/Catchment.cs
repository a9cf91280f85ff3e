using EvacCluster.Model.Sites;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>Some sites of one storey whose ways lead to the same gate.</summary>
/// <param name="Sites">How many they are.</param>
/// <param name="Furthest">The one with the longest way.</param>
internal readonly record struct Catchment(int Sites, int Furthest)
{
    /// <summary>For each bottleneck of a route, the sites from which it is the first. Those on stairs do not count.</summary>
    public static Catchment[] Of(SiteMap sites, ushort[] bottleneckAt, int bottlenecks, float[] distances)
    {
        var catchments = new Catchment[bottlenecks];
        for (var site = 0; site < distances.Length; site++)
        {
            if (bottleneckAt[site] > 0 && sites.Panels?.IsOnStair(site) != true)
            {
                ref var floor = ref catchments[bottleneckAt[site]];
                floor =
                    new(floor.Sites + 1, floor.Sites == 0 || distances[site] > distances[floor.Furthest] ? site : floor.Furthest);
            }
        }

        return catchments;
    }
}
