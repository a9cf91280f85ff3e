using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>The routes of a scenario: to each exit, to those that populations are bound to, and around inner doors.</summary>
/// <param name="Routes">Never written to once shared.</param>
/// <param name="Choices">Indices of the routes to choose from.</param>
/// <param name="RouteOfExit">The route of each exit that a population is bound to.</param>
/// <param name="Variants">For each route to an exit, itself and those that bypass one of its doors.</param>
/// <param name="QueueCount">Every bottleneck's queue is numbered below this.</param>
internal sealed record RouteMap(Route[] Routes, int[] Choices, Dictionary<int, int> RouteOfExit, int[][] Variants, int QueueCount)
{
    private const int FewestChoices = 4;
    private const int MostChoices = 16;
    private const int CellsOfAllChoices = 16_000_000;

    public static RouteMap Of(Scenario scenario)
    {
        var (terrain, bound) = (Terrain.Of(scenario), BoundExits(scenario));
        return terrain.Grid.Shared((terrain.Key, string.Join(',', bound)), () => Survey(scenario, terrain, bound));
    }

    public static int[] BoundExits(Scenario scenario) =>
        [.. scenario.Populations.Select(population => population.Exit).OfType<string>().Select(scenario.Plan.IndexOfExit)
            .Distinct().Order()];

    private static RouteMap Survey(Scenario scenario, Terrain terrain, int[] boundExits)
    {
        var grid = terrain.Grid;
        var targets = TargetsToChooseFrom(terrain);
        var choiceCount = targets.Count;
        var routeOfExit = new Dictionary<int, int>();
        foreach (var exit in boundExits)
        {
            routeOfExit[exit] = targets.FindIndex(cells => cells.SequenceEqual(grid.ExitCells[exit]));
            if (routeOfExit[exit] < 0)
            {
                routeOfExit[exit] = targets.Count;
                targets.Add(grid.ExitCells[exit]);
            }
        }

        // The distances are the costly part, and a sweep of widths or flows leaves them as they are.
        var key = (string.Join('\n', Terrain.SpeedZones(scenario)), string.Join(',', boundExits));
        var distances = grid.Shared(key, () => targets.ConvertAll(cells =>
        {
            var route = new Route(grid, cells, new float[grid.CellCount]);
            new FastMarching(terrain).Fill(route, grid.Solid, []);
            return route.Distances;
        }));

        Route[] routes = [.. targets.Zip(distances, (cells, times) => new Route(grid, cells, times))];
        var survey = new BottleneckSurvey(terrain);
        Array.ForEach(routes, route => survey.Label(route, grid.Solid));
        var bypasses = Bypasses.Of(terrain, routes);
        bypasses.ForEach(bypass => survey.Label(bypass.Route, grid.Solid));
        var bypassesOf = bypasses.Index().ToLookup(pair => pair.Item.Varies, pair => routes.Length + pair.Index);
        int[][] variants = [.. Enumerable.Range(0, routes.Length).Select(route => bypassesOf[route].Prepend(route).ToArray())];
        return new RouteMap(
            [.. routes, .. bypasses.Select(bypass => bypass.Route)],
            [.. variants.Take(choiceCount).SelectMany(indices => indices)],
            routeOfExit,
            variants,
            survey.QueueCount);
    }

    // Where a route for each exit would take too much memory, the exits are dealt out in turn, so that
    // neighbours lie on different routes and each route offers the nearest of its own.
    private static List<int[]> TargetsToChooseFrom(Terrain terrain)
    {
        var count = Math.Clamp(CellsOfAllChoices / terrain.Grid.CellCount, FewestChoices, MostChoices);
        return [.. terrain.Openings.Where(opening => opening.Exit >= 0).Index()
            .GroupBy(pair => pair.Index % count, pair => pair.Item)
            .Select(openings => openings.SelectMany(opening => opening.Cells).ToArray())];
    }
}
