using EvacCluster.Model.Calibrated.Walking;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>Gives people the route with the least walking time plus weighted queueing time, and lets them think again.</summary>
internal sealed class ExitChoice(Scenario scenario, Floor floor)
{
    // The back of a long queue has time to think, and is most of the work in a large crowd.
    private const double FewestSecondsBetweenReviews = 3;
    private const double MostSecondsBetweenReviews = 15;
    private const double ReviewsPerWait = 30;

    // Another route must be this much better, or people would turn to and fro between two that are alike.
    private const double LoyaltyShare = 0.1;
    private const double LoyaltySeconds = 1;

    private readonly Queues queues = new();
    private readonly int[][] variants = RouteMap.Of(scenario).Variants;
    private readonly double queueWeight = scenario.Parameters[CalibratedModel.QueueWeight];
    private readonly double[] familiarity =
        [.. scenario.Plan.Exits.Select(
            exit => scenario.Exits.FirstOrDefault(settings => settings.Name == exit.Name)?.Familiarity ?? 1)];

    private readonly double greatestFamiliarity = scenario.Exits.Select(exit => exit.Familiarity ?? 1).Append(1).Max();

    private int[] choices = [];

    public Route[] Routes { get; private set; } = [];

    /// <summary>Takes new routes, in the same order as the last. Everybody thinks again when they are next due.</summary>
    public void Use(Route[] routes, int[] routesToChooseFrom, int queueCount, Span<Walker> walkers)
    {
        foreach (ref var walker in walkers)
        {
            Forget(ref walker);
            walker.ReviewAt = Walker.AtOnce;
        }

        (Routes, choices) = (routes, routesToChooseFrom);
        queues.MakeRoomFor(queueCount);
    }

    public void Forget(ref Walker walker) => queues.Leave(ref walker.Place);

    /// <summary>Leaves them without a route if none leads out.</summary>
    public void Review(ref Walker walker, double now)
    {
        Forget(ref walker);
        var isBound = walker.OwnRoute != Walker.NoRoute && Routes[walker.OwnRoute].Reaches(walker.Cell);
        if (isBound != walker.IsBound)
        {
            (walker.IsBound, walker.Route) = (isBound, Walker.NoRoute);
        }

        walker.Route = Best(walker, isBound ? variants[walker.OwnRoute] : choices);
        if (walker.Route == Walker.NoRoute)
        {
            return;
        }

        var route = Routes[walker.Route];
        var bottleneck = route.BottleneckFrom(walker.Cell);
        walker.Place = Queues.PlaceOf(bottleneck, route.Distances[walker.Cell]);
        var seconds = UntilServed(bottleneck, walker.Place) / ReviewsPerWait;
        walker.ReviewAt = now + Math.Clamp(seconds, FewestSecondsBetweenReviews, MostSecondsBetweenReviews);
        queues.Join(walker.Place);
    }

    private double UntilServed(Bottleneck bottleneck, int place) =>
        bottleneck.Capacity > 0 ? queues.Ahead(place) / bottleneck.Capacity : 0;

    private int Best(in Walker walker, int[] allowed)
    {
        var isUnderWay = walker.Route != Walker.NoRoute && Routes[walker.Route].Reaches(walker.Cell);
        var (best, least) = (Walker.NoRoute, double.PositiveInfinity);
        if (isUnderWay)
        {
            var (walk, queue) = Cost(walker, Routes[walker.Route]);
            (best, least) = (walker.Route, ((walk + queue) * (1 - LoyaltyShare)) - LoyaltySeconds);

            // Only a queue makes people look for another way, unless the ways themselves have changed.
            if (least <= walk && walker.ReviewAt != Walker.AtOnce)
            {
                return best;
            }
        }

        foreach (var choice in allowed)
        {
            var route = Routes[choice];
            if (choice == walker.Route || !(route.Distances[walker.Cell] * walker.SecondsPerCell < least * greatestFamiliarity))
            {
                continue;
            }

            // Only the edge of a crowd can turn away from it.
            var (walk, queue) = Cost(walker, route);
            if (walk + queue < least && !(isUnderWay && floor.IsOccupied(route.Next(walker.Cell, floor.Solid))))
            {
                (best, least) = (choice, walk + queue);
            }
        }

        return best;
    }

    private (double Walk, double Queue) Cost(in Walker walker, Route route)
    {
        var (distance, bottleneck) = (route.Distances[walker.Cell], route.BottleneckFrom(walker.Cell));
        var walk = distance * walker.SecondsPerCell / (bottleneck.Exit < 0 ? 1 : familiarity[bottleneck.Exit]);
        var untilServed = UntilServed(bottleneck, Queues.PlaceOf(bottleneck, distance));
        var untilThere = (distance - bottleneck.Distance) * walker.SecondsPerCell;
        return (walk, queueWeight * double.MaxNative(0, untilServed - untilThere));
    }
}
