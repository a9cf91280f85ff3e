using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>The indices of the routes that somebody chooses from.</summary>
/// <param name="Exits">The usual ones.</param>
/// <param name="AnyStair">Those for whoever can take none of these.</param>
/// <param name="Refuges">Those for whoever has no way out at all.</param>
internal sealed record RouteChoices(int[] Exits, int[] AnyStair, int[] Refuges);

/// <summary>
/// The routes of a scenario: to each exit, by each stair, to the exits that populations are bound to, and around inner gates.
/// </summary>
internal sealed class RouteMap
{
    private readonly Terrain terrain;
    private readonly Way[] ways;
    private readonly SharedCache<ValueList<BarredGate>, RouteMap> closings = new(Way.MostClosings);

    private RouteMap(Terrain terrain, List<RouteOffer> offers, List<Way> offered)
    {
        var survey = new BottleneckSurvey(this.terrain = terrain);
        var order = survey.OrderOfGates();
        var labellings = offered.ConvertAll(way => way.Under(terrain, order));
        Route[] routes = [.. labellings.Select(labelling => labelling.ToRoute(terrain, survey))];
        var bypasses = Bypasses.Of(terrain, offered, routes.Index().Where(route => offers[route.Index].Resort != Resort.AnyStair)
            .Select(route => (route.Index, route.Item, labellings[route.Index])));
        ways = [.. offered, .. bypasses.Select(bypass => bypass.Way)];
        Routes = [.. routes, .. bypasses.Select(bypass => bypass.Way.Under(terrain, order).ToRoute(terrain, survey))];
        QueueCount = survey.QueueCount;

        var bypassesOf = bypasses.Index().ToLookup(pair => pair.Item.Varies, pair => routes.Length + pair.Index);
        int[] Offered(Func<RouteOffer, bool> isMeant) =>
            [.. offers.Index().Where(offer => isMeant(offer.Item))
                .SelectMany(offer => bypassesOf[offer.Index].Prepend(offer.Index))];
        int[] As(Resort resort, bool avoidsSteps, int exit = -1) =>
            Offered(offer => (offer.Resort, offer.AvoidsSteps, offer.BoundExit) == (resort, avoidsSteps, exit));
        RouteChoices ChoicesOf(bool avoidsSteps) =>
            new(As(Resort.Usual, avoidsSteps), As(Resort.AnyStair, avoidsSteps), As(Resort.Refuge, avoidsSteps));
        (Choices, ChoicesWithoutSteps) = (ChoicesOf(avoidsSteps: false), ChoicesOf(avoidsSteps: true));

        (RouteOfBinding, Variants) = ([], new int[offers.Count][]);
        foreach (var (route, (destination, _, avoidsSteps, exit)) in offers.Index())
        {
            if (exit >= 0 && RouteOfBinding.TryAdd(new(exit, avoidsSteps), route))
            {
                // People who are bound to an exit with several mouths choose among those too.
                var toOneMouth = offers.Index()
                    .Where(offer => destination.Mouths.Length > 1 && offer.Item is { BoundExit: < 0, Resort: Resort.Usual }
                    && offer.Item.AvoidsSteps == avoidsSteps && !offer.Item.Destination.Mouths.Except(destination.Mouths).Any());
                Variants[route] = [.. As(Resort.Usual, avoidsSteps, exit), .. toOneMouth.Select(offer => offer.Index)];
            }
        }
    }

    private RouteMap(RouteMap open, ValueList<BarredGate> closed)
    {
        var survey = new BottleneckSurvey(terrain = open.terrain);
        ways = Array.ConvertAll(open.ways, way => way.Closing(terrain, closed));
        var order = survey.OrderOfGates();
        Routes = Array.ConvertAll(ways, way => way.Under(terrain, order).ToRoute(terrain, survey));
        (Choices, ChoicesWithoutSteps, QueueCount) = (open.Choices, open.ChoicesWithoutSteps, survey.QueueCount);
        (RouteOfBinding, Variants) = (open.RouteOfBinding, open.Variants);
    }

    /// <summary>Never written to once shared.</summary>
    public Route[] Routes { get; }

    public RouteChoices Choices { get; }

    /// <summary>Those of the people who cannot use stairs.</summary>
    public RouteChoices ChoicesWithoutSteps { get; }

    public Dictionary<Binding, int> RouteOfBinding { get; }

    /// <summary>For the route of each binding, the usual ways to the same exit.</summary>
    public int[][] Variants { get; }

    /// <summary>Every bottleneck's queue is numbered below this.</summary>
    public int QueueCount { get; }

    public static RouteMap Of(Scenario scenario)
    {
        var (terrain, needs) = (Terrain.Of(scenario), RouteNeeds.Of(scenario));
        return terrain.Grid.Shared((terrain.Key, needs), () =>
        {
            var key = (terrain.Key.Sites, new ValueList<ZoneSettings>([.. Terrain.SpeedZones(scenario)]), needs);
            var offers = terrain.Grid.Shared(key, () => needs.Offers(terrain.Sites));
            return new RouteMap(
                terrain, offers, terrain.Grid.Shared(key, () => offers.ConvertAll(offer => new Way(terrain, offer.Destination))));
        });
    }

    /// <summary>The same routes in the same order, while some gates are closed.</summary>
    public RouteMap Closing(ValueList<BarredGate> closed) =>
        closed.Items.Count == 0 ? this : closings.Get(closed, () => new RouteMap(this, closed));

    /// <summary>The routes of somebody who is bound to no exit, with those to refuges last.</summary>
    public Route[] OpenTo(bool avoidsSteps) => (avoidsSteps ? ChoicesWithoutSteps : Choices) is var (exits, anyStair, refuges)
        ? [.. exits.Concat(anyStair).Concat(refuges).Select(route => Routes[route])]
        : [];
}
