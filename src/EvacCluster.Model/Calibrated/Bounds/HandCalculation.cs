using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Bounds;

/// <summary>
/// The SFPE handbook's hand calculation, whatever preset the study has: the first person's start and walk, and then the queue at
/// the sections that govern, at 1.3 persons a second for each metre of effective width. Where that is shorter, it is the time of
/// whoever starts last and walks furthest.
/// </summary>
/// <param name="Seconds">The whole time.</param>
/// <param name="QueueSeconds">The time that the governing sections need for their people.</param>
internal sealed record HandCalculation(double Seconds, double QueueSeconds)
{
    // A time without an upper limit counts up to this share, as the handbook's 99th percentile of pre-movement does.
    private const double Latest = 0.99;

    /// <param name="scenario">A checked scenario of <c>calibrated</c> with an open exit.</param>
    public static HandCalculation Of(Scenario scenario)
    {
        var handbook = scenario with
        {
            Parameters = scenario.Model.Resolve(new Dictionary<string, double>
            {
                [CalibratedParameters.PresetName.Name] = CalibratedParameters.PresetName.FindChoice(Preset.Sfpe.Name)!.Value,
                [Declarations.CommonParameters.CellSize.Name] = scenario.CellSize,
            }),
        };
        var (routes, queue) = (RouteMap.Of(handbook).Closing(Closings.Throughout(handbook)), LeastTime.Of(handbook).Seconds);
        var times = Group.AllOf(handbook).Where(group => group.Count > 0).Select(group => FirstAndLast(group, routes)).ToList();
        return new HandCalculation(Math.Max(times.Min(time => time.First) + queue, times.Max(time => time.Last)), queue);
    }

    // When the first and the last of a group would be out on an empty floor.
    private static (double First, double Last) FirstAndLast(Group group, RouteMap map)
    {
        var (exits, anyStair, refuges) = group.AvoidsSteps ? map.ChoicesWithoutSteps : map.Choices;
        int[][] preferred = [group.Route == Walker.NoRoute ? [] : [group.Route], exits, anyStair, refuges];
        float WayFrom(int site) => preferred.Select(routes =>
            routes.Select(route => map.Routes[route].Distances[site]).DefaultIfEmpty(float.PositiveInfinity).Min())
            .FirstOrDefault(float.IsFinite, float.PositiveInfinity);
        var walks = (group.Area?.Sites ?? group.Seats.Select(seat => seat.Site))
            .Select(site => WayFrom(site) / group.Speed.Mean).Where(double.IsFinite).DefaultIfEmpty()
            .ToList();
        var arrival = group.Arrival ?? Distribution.Constant(0);
        return (
            walks.Min() + Bound(arrival, 1 - Latest) + Bound(group.Premovement, 1 - Latest),
            walks.Max() + Bound(arrival, Latest) + Bound(group.Premovement, Latest));
    }

    private static double Bound(Distribution times, double share) =>
        times.Kind == DistributionKind.Uniform ? (share < 0.5 ? times.Min : times.Max)
        : times.Deviation == 0 ? times.Mean
        : Quantiles.At(times, share);
}
