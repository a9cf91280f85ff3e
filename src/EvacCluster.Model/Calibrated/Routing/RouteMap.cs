using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>The routes of a scenario: to each exit, to those that populations are bound to, and around inner gates.</summary>
/// <param name="Routes">Never written to once shared.</param>
/// <param name="Choices">Indices of the routes to choose from.</param>
/// <param name="RouteOfExit">The route of each exit that a population is bound to.</param>
/// <param name="Variants">For each route to an exit, itself and the other ways to the same exit.</param>
/// <param name="QueueCount">Every bottleneck's queue is numbered below this.</param>
internal sealed record RouteMap(Route[] Routes, int[] Choices, Dictionary<int, int> RouteOfExit, int[][] Variants, int QueueCount)
{
    private const int FewestChoices = 4;
    private const int MostChoices = 16;
    private const int SitesOfAllChoices = 16_000_000;

    public static RouteMap Of(Scenario scenario)
    {
        var (terrain, bound) = (Terrain.Of(scenario), BoundExits(scenario));
        var lessKnown = new ValueList<int>([.. scenario.Populations.SelectMany(population => population.Knows)
            .Select(known => scenario.Plan.IndexOfExit(known.Exit)).Distinct().Order()]);
        return terrain.Grid.Shared(
            (terrain.Key, new ValueList<int>(bound), lessKnown), () => Survey(scenario, terrain, bound, lessKnown));
    }

    /// <summary>The open exits that populations are bound to.</summary>
    public static int[] BoundExits(Scenario scenario) =>
        [.. scenario.Populations.Select(population => population.Exit).OfType<string>().Select(scenario.Plan.IndexOfExit)
            .Where(scenario.OpenExits.Contains).Distinct().Order()];

    private static RouteMap Survey(Scenario scenario, Terrain terrain, int[] boundExits, ValueList<int> lessKnown)
    {
        var (sites, destinations) = (terrain.Sites, DestinationsToChooseFrom(terrain, lessKnown.Items));
        var choiceCount = destinations.Count;
        var routeOfExit = boundExits.Index().ToDictionary(bound => bound.Item, bound => choiceCount + bound.Index);
        destinations.AddRange(boundExits.Select(exit => new Destination(MouthsOf(sites.Gates, exit), WalksOverExits: true)));

        var key = (terrain.Key.Sites, new ValueList<ZoneSettings>([.. Terrain.SpeedZones(scenario)]),
            new ValueList<int>(boundExits), lessKnown);
        var ways = terrain.Grid.Shared(key, () => destinations.ConvertAll(destination => new Way(terrain, destination)));
        var survey = new BottleneckSurvey(terrain);
        Route[] routes = [.. ways.Select(way => way.ToRoute(terrain, survey))];
        var bypasses = Bypasses.Of(terrain, ways, routes);
        var bypassesOf = bypasses.Index().ToLookup(pair => pair.Item.Varies, pair => routes.Length + pair.Index);
        int[][] variants = [.. Enumerable.Range(0, routes.Length).Select(route => bypassesOf[route].Prepend(route).ToArray())];

        // People who are bound to an exit with several mouths choose among those too.
        foreach (var (exit, route) in routeOfExit.Where(bound => routes[bound.Value].Destination.Mouths.Length > 1))
        {
            variants[route] = [.. variants[route], .. Enumerable.Range(0, choiceCount).Where(
                choice => Array.TrueForAll(routes[choice].Destination.Mouths, mouth => sites.Gates.All[mouth].Owner == exit))];
        }

        return new RouteMap(
            [.. routes, .. bypasses.Select(bypass => bypass.Way.ToRoute(terrain, survey))],
            [.. variants.Take(choiceCount).SelectMany(indices => indices)],
            routeOfExit,
            variants,
            survey.QueueCount);
    }

    private static int[] MouthsOf(GateMap gates, int exit) =>
        [.. Enumerable.Range(0, gates.MouthCount).Where(mouth => gates.All[mouth].Owner == exit)];

    // Where a route for each mouth would take too much memory, the mouths are dealt out in turn, so that neighbours lie on
    // different routes and each route offers the nearest of its own. An exit that not everybody knows must not hide the others.
    private static List<Destination> DestinationsToChooseFrom(Terrain terrain, IReadOnlyList<int> lessKnown)
    {
        var count = Math.Clamp(SitesOfAllChoices / terrain.Sites.Layout.Count, FewestChoices, MostChoices);
        return [.. Enumerable.Range(0, terrain.Sites.Gates.MouthCount)
            .GroupBy(mouth => (mouth % count, lessKnown.Contains(terrain.Sites.Gates.All[mouth].Owner)))
            .Select(mouths => new Destination([.. mouths]))];
    }
}
