using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Bounds;

/// <summary>One of the gates that together hold people up the longest.</summary>
/// <param name="Gate">Its index among the gates of the terrain.</param>
/// <param name="Line">In the plan's coordinates. It has no length for an exit in the open.</param>
/// <param name="Name">The exit, door or doorway that it is, if any.</param>
/// <param name="Place">Where it is, as messages say it.</param>
/// <param name="Width">In metres, with the study's <c>width</c> applied.</param>
/// <param name="Capacity">In persons per second.</param>
/// <param name="People">How many pass it when all these gates are in use for equally long.</param>
internal sealed record GoverningSection(
    int Gate, Segment Line, string? Name, string Place, double Width, double Capacity, double People);

/// <summary>
/// The time below which the gates cannot let a scenario's people out, however they are routed and however fast they walk. It
/// bounds the mean of the runs, since places and flows differ from run to run.
/// </summary>
/// <param name="Seconds">The people behind the governing sections, over what these pass in a second.</param>
/// <param name="Governing">Those people cannot get out but through these.</param>
internal sealed record LeastTime(double Seconds, IReadOnlyList<GoverningSection> Governing)
{
    /// <param name="scenario">A checked scenario of <c>calibrated</c>.</param>
    public static LeastTime Of(Scenario scenario)
    {
        var terrain = Terrain.Of(scenario);
        var (capacities, budgets) = (terrain.Openings.Capacities, new GateBudgets(scenario, terrain));
        var isCounted = Counted(scenario, Closings.Of(scenario) is [.., var last] ? last.Barriers : new([]));
        var graph = new RegionGraph(terrain.Sites, capacities);
        var cuts = new TightestCut(graph, terrain.Sites.Gates, budgets);
        var crowds = Group.AllOf(scenario).Where(group => group.Count > 0).ToLookup(
            group => group.Population >= 0 && scenario.Populations[group.Population].Exit is { } exit
                ? scenario.Plan.IndexOfExit(exit)
                : -1,
            group => Starts(group, graph, isCounted(group)).ToList());

        // People bound to an exit that stays open cannot trade it, so they are also tried alone: exit by exit, and all together.
        int[] bound = [.. crowds.Select(crowd => crowd.Key).Intersect(scenario.OpenExits)
            .Where(exit => scenario.Events.Count == 0 || !terrain.Sites.Gates.MouthsOf(exit).Any(budgets.IsEverClosed))];
        var unsheltered = crowds.Where(crowd => !scenario.Refuges.Contains(crowd.Key)).SelectMany(crowd => crowd);
        var (seconds, gates) = bound.Select(exit => new[] { exit }).Append(bound).Where(exits => exits.Length > 0)
            .Select(exits => cuts.Of([.. exits.SelectMany(exit => crowds[exit]).SelectMany(starts => starts)], exits))
            .Prepend(cuts.Of([.. unsheltered.SelectMany(starts => starts)], [.. scenario.OpenExits.Except(scenario.Refuges)]))
            .MaxBy(cut => cut.Seconds);

        var names = new GateNames(scenario, terrain.Sites);
        return new LeastTime(seconds, [.. gates.Where(gate => budgets.PeopleBy(gate, seconds) > 0)
            .Select(gate => new GoverningSection(
                gate, terrain.Sites.Lattice.ToPlan(terrain.Sites.Gates.All[gate].Line), names.Of(gate), names.PlaceOf(gate),
                terrain.Openings.Widths[gate], capacities[gate], budgets.PeopleBy(gate, seconds)))]);
    }

    // Whoever ends up trapped, or has only a refuge to go to, need pass none of the gates that hold the others up.
    private static Func<Group, Func<int, bool>> Counted(Scenario scenario, ValueList<BarredGate> closed)
    {
        if (closed.Items.Count == 0 && !scenario.Refuges.Any())
        {
            return _ => _ => true;
        }

        var map = RouteMap.Of(scenario).Closing(closed);
        return group =>
        {
            var (exits, anyStair, _) = group.AvoidsSteps ? map.ChoicesWithoutSteps : map.Choices;
            int[] routes = [.. exits, .. anyStair, .. group.Route == Walker.NoRoute ? [] : new[] { group.Route }];
            return site => Array.Exists(routes, route => map.Routes[route].Reaches(site));
        };
    }

    private static IEnumerable<Start> Starts(Group group, RegionGraph graph, Func<int, bool> isCounted)
    {
        if (group.Area is not { } area)
        {
            return group.Seats.Where(seat => isCounted(seat.Site)).CountBy(seat => graph.NodeOf(seat.Site))
                .Select(region => new Start(region.Value, [region.Key]));
        }

        // Those who wait for room come in wherever it becomes free, which need not be in proportion to the floor.
        return group.Arrival is not null && group.Count > area.Room
            ? area.Sites.All(isCounted) ? [new Start(group.Count, [.. area.Sites.Select(graph.NodeOf).Distinct()])] : []
            : area.Sites.Index().Where(site => isCounted(site.Item))
                .AggregateBy(site => graph.NodeOf(site.Item), 0.0, (sum, site) => sum + area.AreaAt(site.Index))
                .Select(region => new Start(group.Count * region.Value / area.Area, [region.Key]));
    }
}
