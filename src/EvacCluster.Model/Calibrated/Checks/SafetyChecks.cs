using EvacCluster.Model.Buildings;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Scenarios;
using static System.FormattableString;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>What is allowed, but can make a building look faster than it is.</summary>
internal static class SafetyChecks
{
    // In metres. An exit that lies further above or below the street is hardly reached by a few steps outside.
    private const double NearStreet = 2;

    /// <param name="scenario">It must have no errors.</param>
    public static IEnumerable<Finding> Of(Scenario scenario) =>
        [.. ExitsOffStreet(scenario), .. RefugesOfNeed(scenario), .. MissingStairSpeeds(scenario)];

    // A stair's door that was drawn as an exit and never given to a stair would let people out in mid-air.
    private static IEnumerable<Finding> ExitsOffStreet(Scenario scenario)
    {
        if (!scenario.Plan.HasStoreys)
        {
            return [];
        }

        var (mouths, building) = (WaysOut(scenario), scenario.Plan.Building!);
        var street = mouths.Select(mouth => mouth.Place.Elevation).DefaultIfEmpty().MinBy(Math.Abs);
        return
            from mouth in mouths.Where(mouth => mouth.Place.Stair < 0 && Math.Abs(mouth.Place.Elevation - street) > NearStreet)
                .DistinctBy(mouth => mouth.Name)
            where !scenario.Populations.Any(population => population.Exit == mouth.Name)
            let storey = building.Storeys[mouth.Place.Storey]
            select Finding.Warning(
                $"map.storeys.{storey.Family}",
                Invariant($"Exit {mouth.Name} on storey {storey.Name} lies {Math.Abs(storey.Elevation - street):0.#} m ")
                + $"{(storey.Elevation > street ? "above" : "below")} the street, yet whoever reaches it counts as out.",
                $"Unless the ground is at that height there, make it a stair's door with 'door: {mouth.Name}', "
                + "mark it as a refuge, or remove it from that storey.");
    }

    // The run ends when they reach it, so losing a stair can shorten the time.
    private static IEnumerable<Finding> RefugesOfNeed(Scenario scenario)
    {
        if (!scenario.Refuges.Any() || !scenario.OpenExits.Except(scenario.Refuges).Any())
        {
            return [];
        }

        var able = Array.FindAll(Group.AllOf(scenario), people => people.Count > 0
            && (people.Population < 0 || scenario.Populations[people.Population].UsesStairs));
        var cutOff =
            from closing in Closings.Of(scenario).Prepend(new(0, [], new([])))
            let map = RouteMap.Of(scenario).Closing(closing.Barriers)
            from people in able
            let ways = map.Choices.Exits.Concat(map.Choices.AnyStair).Concat(people.Route < 0 ? [] : [people.Route]).ToArray()
            from site in people.Area?.Sites ?? people.Seats.Select(seat => seat.Site)
            where !Array.Exists(ways, way => map.Routes[way].Reaches(site))
                && Array.Exists(map.Choices.Refuges, way => map.Routes[way].Reaches(site))
            select (Closed: closing.Names, Site: site);
        return cutOff.Take(1).Select(found => Finding.Warning(
            found.Closed.Length > 0 ? "events" : "exits",
            (found.Closed.Length > 0 ? $"With {string.Join(" and ", found.Closed)} closed, some" : "Some")
            + " people who can use stairs reach only a refuge, "
            + $"for instance from {Terrain.SitesOf(scenario).Describe(found.Site)}. "
            + "They stay there, so the time is not that of emptying the building.",
            "Read 'sheltered' beside the time. If they are meant to go there, give them the refuge as their 'exit'."));
    }

    // Somebody who is given a slow speed down would climb from a basement at the usual one.
    private static IEnumerable<Finding> MissingStairSpeeds(Scenario scenario)
    {
        if (!scenario.Plan.HasStoreys || !scenario.Populations.Any(people => people.DownSpeed is null != people.UpSpeed is null))
        {
            return [];
        }

        var (sites, exits) = (Terrain.SitesOf(scenario), WaysOut(scenario));
        return
            from people in Group.AllOf(scenario)
            where people is { Count: > 0, AvoidsSteps: false, StairSpeeds: (null, not null) or (not null, null) }
            let lacksUp = people.StairSpeeds.Up is null
            from storey in (people.Area?.Sites ?? people.Seats.Select(seat => seat.Site)).Select(sites.StoreyOf).Distinct()
            let start = scenario.Plan.Building!.Storeys[storey].Elevation
            where exits.Count > 0 && exits.TrueForAll(exit => (exit.Place.Elevation - start) * (lacksUp ? 1 : -1) > NearStreet)
            group lacksUp ? "up" : "down" by scenario.Populations[people.Population].Name into lacking
            select Finding.Warning(
                $"populations.{lacking.Key}.stair_speed",
                $"Population {lacking.Key} must go {lacking.First()}, but has a 'stair_speed' only for the other direction, "
                + "so their level speed sets their pace.",
                $"Give '{lacking.First()}' too, or one number for both.");
    }

    private static List<(string Name, Place Place)> WaysOut(Scenario scenario)
    {
        var (sites, plan) = (Terrain.SitesOf(scenario), scenario.Plan);
        return [.. sites.Gates.All.Take(sites.Gates.MouthCount).Where(gate => !scenario.Refuges.Contains(gate.Owner))
            .Select(gate => (plan.Exits[gate.Owner].Name, plan.Building!.PlaceOf(sites.Lattice.ToPlan(gate.Line.Middle))))];
    }
}
