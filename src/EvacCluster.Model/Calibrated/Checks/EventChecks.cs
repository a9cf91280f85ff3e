using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Scenarios;
using static System.FormattableString;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>Events that do nothing, or that leave people without a way out.</summary>
internal static class EventChecks
{
    public static IEnumerable<Finding> Of(Scenario scenario)
    {
        var closed = new HashSet<string>();
        foreach (var (at, way, opens) in scenario.Events.OrderBy(change => change.At))
        {
            var isWall = scenario.Plan.IndexOfExit(way) is >= 0 and var exit && !scenario.OpenExits.Contains(exit)
                && scenario.Plan.Building?.IndexOfStair(way) is not >= 0;
            var changes = opens ? closed.Remove(way) : closed.Add(way);
            if (isWall && opens)
            {
                yield return Finding.Error(
                    "events",
                    $"Exit {way} is not among 'open_exits', so it is a wall and cannot open.",
                    $"Add it there, and close it with '{{at: 0, close: {way}}}'.");
            }
            else if (isWall || !changes)
            {
                yield return Finding.Warning(
                    "events",
                    Invariant($"The event at {at} s does nothing, since {way} is {(opens ? "open" : "closed")} by then."),
                    opens ? $"If it is closed until then, add '{{at: 0, close: {way}}}'." : "Remove it, or check its name.");
            }
        }
    }

    /// <param name="scenario">It must have no errors.</param>
    public static IEnumerable<Finding> Traps(Scenario scenario)
    {
        if (scenario.Events.Count == 0 || Closings.Of(scenario)[^1] is not { Names.Length: > 0 } last)
        {
            return [];
        }

        var (sites, map) = (Terrain.SitesOf(scenario), RouteMap.Of(scenario).Closing(last.Barriers));
        var trapped =
            from people in Group.AllOf(scenario)
            where people.Count > 0
            let routes = map.OpenTo(people.AvoidsSteps).Concat(people.Route < 0 ? [] : [map.Routes[people.Route]]).ToArray()
            from site in people.Area?.Sites ?? people.Seats.Select(seat => seat.Site)
            where !Array.Exists(routes, route => route.Reaches(site))
            select site;
        return trapped.Take(1).Select(site => Finding.Warning(
            "events",
            $"With {string.Join(" and ", last.Names)} closed, some people have no way out, "
            + $"for instance at {sites.Describe(site)}.",
            Invariant($"Whoever is still there after {last.At} s is counted as trapped, and leaves the run unfinished.")));
    }
}
