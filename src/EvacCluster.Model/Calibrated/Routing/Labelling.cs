using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>
/// Which gates are the bottlenecks of a way, and which is the first from each site. That depends only on which gates are narrower
/// than which, so widths that differ a little share one.
/// </summary>
internal sealed class Labelling
{
    private readonly Route traced;
    private readonly Bottleneck[] bottlenecks;
    private readonly ushort[] ofSite;
    private readonly Lazy<Catchment[]> catchments;
    private readonly SharedCache<ValueList<double>, Bearing[]> crowdFlows;

    /// <param name="terrain">Any terrain whose gates are in that order.</param>
    /// <param name="labelled">The route, with its bottlenecks.</param>
    /// <param name="ofSite">The first of them for each site.</param>
    /// <param name="flowsKept">For so many widths, the directions of a crowd are kept.</param>
    public Labelling(Terrain terrain, Route labelled, ushort[] ofSite, int flowsKept)
    {
        (traced, bottlenecks, this.ofSite, crowdFlows) = (labelled, [.. labelled.Bottlenecks], ofSite, new(flowsKept));
        var sites = terrain.Sites;
        catchments = new(() => Catchment.Of(sites, ofSite, bottlenecks.Length, traced.Distances));
    }

    /// <summary>For each bottleneck, the floor from which it is the first.</summary>
    public Catchment[] Catchments => catchments.Value;

    /// <summary>The route under the capacities of a terrain, which the survey must be of.</summary>
    public Route ToRoute(Terrain terrain, BottleneckSurvey survey)
    {
        var route = new Route(terrain.Sites, traced.Destination, traced.Distances, traced) { BottleneckAt = ofSite };
        survey.Copy(bottlenecks, route);
        var lengths = CrowdFlow.LengthsOf(terrain, route);
        route.CrowdBearings =
            lengths.Max() == 0 ? null : crowdFlows.Get(new(lengths), () => CrowdFlow.Of(terrain, route, lengths));
        return route;
    }
}
