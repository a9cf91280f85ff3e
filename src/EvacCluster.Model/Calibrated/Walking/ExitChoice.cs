using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// Gives people the route with the least walking time plus weighted queueing time, and lets them think again. They also leave a
/// queue for a way that would stand idle while they are still waiting.
/// </summary>
internal sealed class ExitChoice(Scenario scenario, Occupancy occupancy, Knowledge knowledge)
{
    // The back of a long queue has time to think, and is most of the work in a large crowd.
    private const double FewestSecondsBetweenReviews = 3;
    private const double ReviewsPerWait = 10;

    // Another route must be this much better, or people would turn to and fro between two that are alike.
    private const double LoyaltyShare = 0.1;
    private const double LoyaltySeconds = 1;

    // Stands for a person who knows every exit.
    private const int Anybody = -1;

    private readonly Queues queues = new();
    private readonly int[][] variants = RouteMap.Of(scenario).Variants;
    private readonly double queueWeight = scenario.Parameters[CalibratedParameters.QueueWeight];
    private readonly double idleWeight =
        Math.Min(1, scenario.Parameters[CalibratedParameters.QueueWeight] / CalibratedParameters.QueueWeight.Default);
    private readonly double[] familiarity = [.. scenario.Plan.Exits.Select(
        exit => scenario.Exits.FirstOrDefault(settings => settings.Name == exit.Name)?.Familiarity ?? 1)];

    private readonly double greatestFamiliarity = scenario.Exits.Select(exit => exit.Familiarity ?? 1).Append(1).Max();

    // A way through a building has more places to queue: the stair's door, the stair, and the way out from it.
    private readonly int queuesAhead = scenario.Plan.HasStoreys ? QueuePlaces.Length : 3;

    // The wait for a tower's stair can take an hour.
    private readonly double mostSecondsBetweenReviews = scenario.Plan.HasStoreys ? 90 : 15;
    private RouteChoices usualChoices = new([], [], []);
    private RouteChoices choicesWithoutSteps = new([], [], []);

    public Route[] Routes { get; private set; } = [];

    /// <summary>Takes new routes, in the same order as the last. Everybody thinks again when they are next due.</summary>
    public void Use(Route[] routes, RouteChoices choices, RouteChoices withoutSteps, int queueCount, Span<Walker> walkers)
    {
        foreach (ref var walker in walkers)
        {
            Forget(ref walker);
            walker.ReviewAt = Walker.AtOnce;
        }

        (Routes, usualChoices, choicesWithoutSteps) = (routes, choices, withoutSteps);
        queues.MakeRoomFor(queueCount);
    }

    public void Forget(ref Walker walker)
    {
        foreach (ref var place in walker.Places)
        {
            queues.Leave(ref place);
        }
    }

    /// <summary>Leaves them without a route if none leads out.</summary>
    public void Review(int person, ref Walker walker, double now)
    {
        Forget(ref walker);
        var isBound = walker.OwnRoute != Walker.NoRoute && Routes[walker.OwnRoute].Reaches(walker.Site);
        if (isBound != walker.IsBound)
        {
            (walker.IsBound, walker.Route) = (isBound, Walker.NoRoute);
        }

        // Somebody who knows none of the exits that they can reach follows the signs to any, or else to a refuge.
        var (choices, anyStair, refuges) = walker.AvoidsSteps ? choicesWithoutSteps : usualChoices;
        (walker.Route, var queue) = Best(walker, isBound ? variants[walker.OwnRoute] : choices, isBound ? Anybody : person);
        if (walker.Route == Walker.NoRoute && isBound)
        {
            (walker.Route, queue) = Best(walker, [walker.OwnRoute], Anybody);
        }

        if (walker.Route == Walker.NoRoute && !knowledge.IsComplete)
        {
            (walker.Route, queue) = Best(walker, choices, Anybody);
        }

        if (walker.Route == Walker.NoRoute)
        {
            (walker.Route, queue) = Best(walker, anyStair, Anybody) is { Route: not Walker.NoRoute } found
                ? found
                : Best(walker, refuges, Anybody);
        }

        if (walker.Route == Walker.NoRoute)
        {
            return;
        }

        var route = Routes[walker.Route];
        var label = route.BottleneckAt[walker.Site];
        for (var depth = 0; depth < queuesAhead && label != 0; depth++, label = route.Bottlenecks[label].Next)
        {
            queues.Join(walker.Places[depth] = Queues.PlaceOf(route.Bottlenecks[label], route.Distances[walker.Site]));
        }

        walker.ReviewAt = now + Math.Clamp(queue / ReviewsPerWait, FewestSecondsBetweenReviews, mostSecondsBetweenReviews);
    }

    private static double Loyal(double seconds) => (seconds * (1 - LoyaltyShare)) - LoyaltySeconds;

    private (int Route, double Queue) Best(in Walker walker, ReadOnlySpan<int> allowed, int person)
    {
        var isUnderWay = walker.Route != Walker.NoRoute && Routes[walker.Route].Reaches(walker.Site);
        var (best, own) =
            isUnderWay ? (walker.Route, Estimate(walker, Routes[walker.Route])) : (Walker.NoRoute, default(Prospect));
        var least = isUnderWay ? Loyal(own.Walk + (queueWeight * own.Queue)) : double.PositiveInfinity;
        var latest = isUnderWay ? Loyal(own.Walk + (idleWeight * own.LongestQueue)) : 0;

        // Only a queue makes people look for another way, unless the ways themselves have changed.
        if (isUnderWay && double.MaxNative(least, latest) <= own.Walk && walker.ReviewAt != Walker.AtOnce)
        {
            return (best, own.Queue);
        }

        var (queue, idle, idleQueue) = (own.Queue, Walker.NoRoute, 0.0);
        foreach (var choice in allowed)
        {
            var route = Routes[choice];
            if (choice == walker.Route
                || !(route.Distances[walker.Site] < double.MaxNative(least, latest) * walker.FreeSpeed * greatestFamiliarity)
                || (person != Anybody && !knowledge.Knows(person, route.BottleneckFrom(walker.Site).Exit)))
            {
                continue;
            }

            var other = Estimate(walker, route);
            var isBetter = other.Walk + (queueWeight * other.Queue) < least
                && (!isUnderWay || other.Walk + (idleWeight * other.LongestQueue) < own.Walk + (idleWeight * own.Queue));
            var isIdleSooner = other.Walk + other.UntilIdle < latest;

            // Only the edge of a crowd can turn away from it.
            if ((isBetter || isIdleSooner) && isUnderWay && route.Next(walker.Site) is var next && next != walker.Site
                && !occupancy.IsFree(next))
            {
                continue;
            }

            (best, least, queue) =
                isBetter ? (choice, other.Walk + (queueWeight * other.Queue), other.Queue) : (best, least, queue);
            (idle, latest, idleQueue) =
                isIdleSooner ? (choice, other.Walk + other.UntilIdle, other.Queue) : (idle, latest, idleQueue);
        }

        return best == walker.Route && idle != Walker.NoRoute ? (idle, idleQueue) : (best, queue);
    }

    private Prospect Estimate(in Walker walker, Route route)
    {
        var (distance, label) = (route.Distances[walker.Site], route.BottleneckAt[walker.Site]);
        var exit = route.Bottlenecks[label].Exit;
        var prospect = new Prospect(distance / walker.FreeSpeed / (exit < 0 ? 1 : familiarity[exit]), 0, 0, 0);
        for (var depth = 0; depth < queuesAhead && label != 0; depth++)
        {
            var bottleneck = route.Bottlenecks[label];
            var (nearer, beside, all) = queues.Around(Queues.PlaceOf(bottleneck, distance));
            var (untilThere, headway) = ((distance - bottleneck.Distance) / walker.FreeSpeed, 1 / bottleneck.Capacity);
            prospect = prospect with
            {
                Queue = double.MaxNative(prospect.Queue, ((nearer + (beside / 2.0)) * headway) - untilThere),
                LongestQueue = double.MaxNative(prospect.LongestQueue, ((nearer + beside + 1) * headway) - untilThere),
                UntilIdle = double.MaxNative(prospect.UntilIdle, ((all + 1) * headway) - untilThere),
            };
            label = bottleneck.Next;
        }

        return prospect;
    }

    /// <summary>What somebody expects of a route, in seconds.</summary>
    /// <param name="Walk">Their walking time, divided by the exit's familiarity.</param>
    /// <param name="Queue">The wait at the worst bottleneck, if they pass in the middle of those beside them.</param>
    /// <param name="LongestQueue">That wait if they pass last of those.</param>
    /// <param name="UntilIdle">That wait if they pass last of all who are bound there.</param>
    private readonly record struct Prospect(double Walk, double Queue, double LongestQueue, double UntilIdle);
}
