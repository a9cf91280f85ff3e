using EvacCluster.Model.Sites;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>Some sites of one storey whose ways lead to the same gate.</summary>
/// <param name="Sites">How many they are.</param>
/// <param name="Furthest">The one with the longest way.</param>
internal readonly record struct Catchment(int Sites, int Furthest)
{
    /// <summary>For each stage of a route, the sites from which it is the first. Those on stairs do not count.</summary>
    public static Catchment[] OfStages(SiteMap sites, Stages stages, float[] distances)
    {
        var catchments = new Catchment[stages.All.Count];
        for (var site = 0; site < distances.Length; site++)
        {
            if (stages.OfSite[site] is > 0 and var stage && sites.Panels?.IsOnStair(site) != true)
            {
                catchments[stage] = catchments[stage].With(new(1, site), distances);
            }
        }

        return catchments;
    }

    public Catchment With(Catchment other, float[] distances) => new(
        Sites + other.Sites,
        Sites == 0 || (distances[other.Furthest], -other.Furthest).CompareTo((distances[Furthest], -Furthest)) > 0
            ? other.Furthest
            : Furthest);
}
