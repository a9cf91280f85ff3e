using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Sites.Gates;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>
/// A simulation's own copy of the routes, which follows changing conditions and has one more for exits opened by hand.
/// </summary>
internal sealed class Detours
{
    // In metres. Where a way has changed by more than this, the directions that a crowd took before no longer hold.
    private const float SameWay = 1;

    private readonly Route[] originals;
    private readonly Neighbourhood[] around;
    private readonly FastMarching marching;
    private readonly BottleneckSurvey survey;
    private readonly Stages stages;

    /// <param name="terrain">The sites.</param>
    /// <param name="shared">The routes before anything changes.</param>
    /// <param name="isLost">Whether a step out can no longer be taken.</param>
    public Detours(Terrain terrain, RouteMap shared, Func<ExitMove, bool> isLost)
    {
        (marching, stages, survey, originals) = (new(terrain), new(terrain.Sites), new(terrain), shared.Routes);
        (around, var count) = (terrain.Sites.Around, terrain.Sites.Layout.Count);
        Routes = [.. shared.Routes.Select(route => (route.Destination, IsWide: route.CrowdBearings is not null))
            .Append((Destination: new Destination([]), IsWide: false))
            .Select(route => new Route(terrain.Sites, route.Destination, new float[count])
            {
                IsLost = isLost,
                BottleneckAt = new ushort[count],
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

    public void Survey(ReadOnlySpan<SiteState> states, IReadOnlyList<int> openedSites, bool[]? isAvoided)
    {
        Routes[^1].OpenedSites = openedSites;
        for (var index = 0; index < Routes.Length; index++)
        {
            var route = Routes[index];
            route.IsAvoided = isAvoided;
            marching.Fill(route, states);
            stages.Trace(route);
            stages.Spread(survey.Label(route, stages), route.BottleneckAt);
            for (var site = 0; site < route.CrowdBearings?.Length; site++)
            {
                var isSame = isAvoided?[site] == true
                    ? route.Onwards[site] == originals[index].Onwards[site]
                    : route.Distances[site] - originals[index].Distances[site] < SameWay && !Borders(isAvoided, site);
                route.CrowdBearings[site] = isSame ? originals[index].CrowdBearings![site] : default;
            }
        }
    }

    private bool Borders(bool[]? isAvoided, int site)
    {
        foreach (var link in isAvoided is null ? [] : around[site].Links)
        {
            if (isAvoided![site + link.Offset])
            {
                return true;
            }
        }

        return false;
    }
}
