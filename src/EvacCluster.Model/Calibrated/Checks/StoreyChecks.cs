using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Scenarios;
using static System.FormattableString;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>People who would have no way out of their storey.</summary>
internal static class StoreyChecks
{
    public static IEnumerable<Finding> Of(Scenario scenario) =>
        scenario.Plan.HasStoreys && scenario.OpenExits.Length > 0 ? [.. WithoutWay(scenario), .. UnusedStairs(scenario)] : [];

    /// <param name="scenario">Its storeys must all have a way out.</param>
    public static IEnumerable<Finding> WithoutSteps(Scenario scenario) =>
        from people in Group.AllOf(scenario)
        where people is { AvoidsSteps: true, Count: > 0, Route: Walker.NoRoute }
        let routes = RouteMap.Of(scenario).OpenTo(avoidsSteps: true)
        from site in people.Area?.Sites ?? people.Seats.Select(seat => seat.Site)
        where site >= 0 && !Array.Exists(routes, route => route.Reaches(site))
        group site by scenario.Populations[people.Population].Name into trapped
        select Finding.Error(
            $"populations.{trapped.Key}.uses_stairs",
            $"Population {trapped.Key} cannot use stairs, and would be trapped on "
            + $"{Named(scenario, trapped.Select(Terrain.SitesOf(scenario).Panels!.IndexOf))}, "
            + $"for instance at {Terrain.SitesOf(scenario).Describe(trapped.First())}.",
            "Draw a refuge there as an exit, and mark it with 'exits: {NAME: {refuge: true}}'. "
            + "Or give them another storey or zone.");

    private static string Named(Scenario scenario, IEnumerable<int> storeys) =>
        storeys.Distinct().Order().Select(storey => scenario.Plan.Building!.Storeys[storey].Name).ToList() switch
        {
            [var one] => $"storey {one}",
            { Count: <= 4 } few => $"storeys {string.Join(", ", few)}",
            var many => Invariant($"{many.Count} storeys from {many[0]} to {many[^1]}"),
        };

    // Placing them on the other storeys instead would hide the fault.
    private static IEnumerable<Finding> WithoutWay(Scenario scenario)
    {
        var (sites, building) = (Terrain.SitesOf(scenario), scenario.Plan.Building!);
        bool StartsOn(Population population, int storey) => population.People > 0
            && (population.Storeys.Count == 0 || population.Storeys.Contains(building.Storeys[storey].Name))
            && (population.Zone is null || sites.StoreysOf(scenario.Plan.IndexOfZone(population.Zone)).Contains(storey));

        var peopled = sites.StoreysWithoutWay
            .Where(storey => scenario.People > 0 || scenario.Populations.Any(people => StartsOn(people, storey)));
        return peopled.GroupBy(storey => building.Storeys[storey].Family).Select(storeys => Finding.Error(
            $"map.storeys.{storeys.Key}",
            $"There are people on {Named(scenario, storeys)}, but no way leads from there to an open exit.",
            "Give a stair a door there and on a storey with an exit, or a street door. Or place nobody there."));
    }

    private static IEnumerable<Finding> UnusedStairs(Scenario scenario) =>
        from sites in new[] { Terrain.SitesOf(scenario) }
        from stair in sites.Reach.CutOff.Select(part => sites.Panels![part.Site].Stair).Where(stair => stair >= 0).Distinct()
        let name = scenario.Plan.Building!.Stairs[stair].Name
        select Finding.Warning(
            $"map.stairs.{name}",
            $"Stair {name} leads to no open exit.",
            "Give it a street door with 'exit', or a door on a storey that has an exit.");
}
