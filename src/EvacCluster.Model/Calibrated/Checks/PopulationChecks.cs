using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Scenarios;
using static System.FormattableString;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>Populations that do not fit where they start, or cannot get from there to their exit.</summary>
internal static class PopulationChecks
{
    // A route takes six bytes for each site, and a measured zone eight for each person.
    private const long MostRouteSites = 400_000_000;
    private const long MostZoneVisits = 200_000_000;

    public static IEnumerable<Finding> Of(Scenario scenario)
    {
        var siteCount = Terrain.SitesOf(scenario).Layout.Count;
        if (RouteNeeds.Of(scenario).Bindings.Items.Count is var bound && (long)bound * siteCount > MostRouteSites)
        {
            return [Finding.Error(
                "populations",
                $"Populations are bound to {bound} exits; this plan allows {MostRouteSites / siteCount}.",
                "Leave out the exit of those who would take the nearest anyway.")];
        }

        if (scenario.Zones.Count(zone => zone.Measure) is var measured && (long)measured * scenario.HeadCount > MostZoneVisits)
        {
            return [Finding.Error(
                "zones",
                $"{measured} zones are measured; "
                + $"with {scenario.HeadCount} people the limit is {MostZoneVisits / scenario.HeadCount}.",
                "Measure fewer zones in one study.")];
        }

        if (scenario.Populations.Count == 0)
        {
            return [];
        }

        var groups = Group.AllOf(scenario);
        List<Finding> findings = [.. groups.Where(group => group is { Population: >= 0, Count: > 0 }).SelectMany(group =>
            (group.Area is null ? Seated(scenario, group) : InArea(scenario, group, group.Area))
                .Concat(ComingBack(scenario, group)))
            .DistinctBy(finding => (finding.Key, finding.Remedy))];
        return findings.Exists(finding => finding.Severity == Severity.Error)
            ? findings
            : [.. findings, .. Together(scenario, groups, siteCount)];
    }

    private static IEnumerable<Finding> Seated(Scenario scenario, Group group)
    {
        var (population, sites) = (scenario.Populations[group.Population], Terrain.SitesOf(scenario));
        bool GetsOut(int site) =>
            group.Route == Walker.NoRoute ? sites.Reach[site] : RouteMap.Of(scenario).Routes[group.Route].Reaches(site);
        foreach (var seats in group.Seats.Where(seat => seat.Site < 0 || !GetsOut(seat.Site)).GroupBy(seat => seat.Site < 0))
        {
            var who = $"The person of {population.Name} at {sites.Describe(seats.First().Point)}";
            var others = seats.Count() > 1 ? $" The same holds for {seats.Count() - 1} more." : "";
            yield return seats.Key
                ? Finding.Error(
                    $"populations.{population.Name}.at",
                    $"{who} has no free floor to stand on.{others}",
                    "Give points on the floor, in the plan's coordinates and unit, and about 0.4 m apart or more.")
                : Finding.Error(
                    $"populations.{population.Name}.at",
                    $"{who} cannot reach {(group.Route == Walker.NoRoute ? "an open exit" : $"exit {population.Exit}")}.{others}",
                    "Open a way out, or remove the point.");
        }
    }

    private static IEnumerable<Finding> InArea(Scenario scenario, Group group, StartArea area)
    {
        var population = scenario.Populations[group.Population];
        var (key, who) = ($"populations.{population.Name}", $"Population {population.Name}");
        var where = (population.Zone, group.Storeys) switch
        {
            (null, []) => "the plan",
            (null, [var storey]) => $"storey {storey}",
            (null, _) => "the floor of their storeys",
            (var zone, [var storey]) => $"zone {zone} on {storey}",
            (var zone, _) => $"zone {zone}",
        };
        var cutOff = StartFloor.Of(scenario).In(population.Zone, group.Storeys).Area - area.Area;
        if (cutOff > 0 && area.Room == 0)
        {
            yield return Finding.Error(
                $"{key}.exit", $"{who} cannot reach exit {population.Exit} from {where}.",
                "Open a way to it, or name another exit.");
        }
        else if (area.Room == 0 || group.Placed * group.Size > area.Room)
        {
            yield return Finding.Error(
                $"{key}.people",
                $"{who} has {group.Count} people, but {where} has room for {(int)(area.Room / group.Size)} who can get out.",
                area.Room == 0
                    ? "Open a way out of it, or name another zone."
                    : "Give fewer people or a larger zone, or let them come in as there is room, with 'arrival: 0'.");
        }
        else if (cutOff > 1e-6)
        {
            yield return Finding.Warning(
                $"{key}.exit",
                Invariant(
                    $"{cutOff:0.##} m² of {where} have no way to exit {population.Exit}, so {population.Name} start elsewhere."),
                "Open a way, or give the population a zone without them.");
        }

        if (population.Arrival is { Kind: DistributionKind.Constant } && area.Room > 0 && group.Count > area.Room)
        {
            yield return Finding.Warning(
                $"{key}.people",
                $"{who} has {group.Count} people, but {where} has room for {area.Room}. The others come in as room becomes free.",
                "If they are all inside from the start, draw a larger zone.");
        }
    }

    private static IEnumerable<Finding> ComingBack(Scenario scenario, Group group)
    {
        if (scenario.IsPeriodic && group.Route != Walker.NoRoute
            && scenario.Populations[group.Population] is { Exit: { } exit } population
            && !Seam.Of(scenario).EntrancesOf(scenario.Plan.IndexOfExit(exit))
            .All(RouteMap.Of(scenario).Routes[group.Route].Reaches))
        {
            yield return Finding.Error(
                $"populations.{population.Name}.exit",
                $"Population {population.Name} comes back in at entrances that have no way to exit {exit}.",
                "Open a way, or remove those entrances.");
        }
    }

    private static IEnumerable<Finding> Together(Scenario scenario, Group[] groups, int siteCount)
    {
        // Most studies need no search: even the smallest zone would hold everybody.
        var people = groups.Sum(group => group.Placed);
        if (Array.TrueForAll(groups, group => group.Placed == 0 || group.Sites.Length >= people)
            || new Allotment(siteCount, groups) is not { Crowded.Length: > 0 } allotment)
        {
            yield break;
        }

        var crowded = Array.ConvertAll(allotment.Crowded, group => groups[group]);
        var names =
            Array.ConvertAll(crowded, group => group.Population < 0 ? "people" : scenario.Populations[group.Population].Name);
        yield return Finding.Error(
            crowded[^1].Population < 0 ? "people" : $"populations.{names[^1]}.people",
            $"Together, {string.Join(" and ", names)} are {crowded.Sum(group => group.Placed)} people, "
            + $"but their zones have room for {allotment.SitesOfCrowded}.",
            "Give fewer people or larger zones.");
    }
}
