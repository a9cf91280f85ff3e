using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>
/// A simulation's own copy of the routes, which follows changing conditions and has one more for exits opened by hand.
/// </summary>
internal sealed class Detours
{
    // In metres. Where a way has changed by more than this, the directions that a crowd took before no longer hold.
    private const float SameWay = 1;

    private readonly Route[] originals;
    private readonly FastMarching marching;
    private readonly BottleneckSurvey survey;
    private readonly Stages stages;

    /// <param name="terrain">The sites.</param>
    /// <param name="shared">The routes before anything changes.</param>
    /// <param name="isLost">Whether a step out can no longer be taken.</param>
    public Detours(Terrain terrain, RouteMap shared, Func<ExitMove, bool> isLost)
    {
        (marching, stages, survey, originals) = (new(terrain), new(terrain.Sites), new(terrain), shared.Routes);
        var count = terrain.Sites.Layout.Count;
        Routes = [.. shared.Routes.Select(route => (route.Destination, IsWide: route.CrowdBearings is not null))
            .Append((Destination: new Destination([]), IsWide: false))
            .Select(route => new Route(terrain.Sites, route.Destination, new float[count])
            {
                IsLost = isLost,
                CrowdBearings = route.IsWide ? new Bearing[count] : null,
            })];
        RouteChoices WithOpened(RouteChoices choices) => choices with { Exits = [.. choices.Exits, shared.Routes.Length] };
        (Shared, Choices, ChoicesWithoutSteps) = (shared, WithOpened(shared.Choices), WithOpened(shared.ChoicesWithoutSteps));

        // A survey costs as much as the plan is large, so a large plan is surveyed less often.
        Interval = Math.Clamp((double)count * shared.Routes.Length / 20_000, 2, 30);
    }

    public Route[] Routes { get; }

    /// <summary>The routes that these vary.</summary>
    public RouteMap Shared { get; }

    public RouteChoices Choices { get; }

    public RouteChoices ChoicesWithoutSteps { get; }

    public int QueueCount => survey.QueueCount;

    /// <summary>Seconds between two surveys while conditions keep changing.</summary>
    public double Interval { get; }

    public void Survey(ReadOnlySpan<SiteState> states, IReadOnlyList<int> openedSites)
    {
        Routes[^1].OpenedSites = openedSites;
        for (var index = 0; index < Routes.Length; index++)
        {
            var route = Routes[index];
            marching.Fill(route, states);
            stages.Trace(route);
            survey.Label(route, stages);
            for (var site = 0; site < route.CrowdBearings?.Length; site++)
            {
                var isSame = route.Distances[site] - originals[index].Distances[site] < SameWay;
                route.CrowdBearings[site] = isSame ? originals[index].CrowdBearings![site] : default;
            }
        }
    }
}
