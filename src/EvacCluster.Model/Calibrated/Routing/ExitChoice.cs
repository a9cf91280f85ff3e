using EvacCluster.Model.Calibrated.Walking;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>Gives people the route with the least walking time plus weighted queueing time, and lets them think again.</summary>
internal sealed class ExitChoice(Scenario scenario, Floor floor)
{
    private const double SecondsBetweenReviews = 3;

    // Another route must be this much better, or people would turn to and fro between two that are alike.
    private const double LoyaltyShare = 0.1;
    private const double LoyaltySeconds = 1;

    private readonly Queues queues = new();
    private readonly double queueWeight = scenario.Parameters[CalibratedModel.QueueWeight];
    private readonly double[] familiarity =
        [.. scenario.Plan.Exits.Select(exit => scenario.Exits.FirstOrDefault(settings => settings.Name == exit.Name)?.Familiarity ?? 1)];

    private int[] choices = [];

    public Route[] Routes { get; private set; } = [];

    /// <summary>Takes new routes, in the same order as the last. Everybody thinks again when they are next due.</summary>
    public void Use(Route[] routes, int[] routesToChooseFrom, int queueCount, Span<Walker> walkers)
    {
        foreach (ref var walker in walkers)
        {
            Forget(ref walker);
            walker.ReviewAt = 0;
        }

        (Routes, choices) = (routes, routesToChooseFrom);
        queues.MakeRoomFor(queueCount);
    }

    public void Forget(ref Walker walker) => queues.Leave(ref walker.Place);

    /// <summary>Leaves them without a route if none leads out.</summary>
    public void Review(ref Walker walker, double now)
    {
        Forget(ref walker);
        walker.ReviewAt = now + SecondsBetweenReviews;
        walker.Route = walker.OwnRoute != Walker.NoRoute && Routes[walker.OwnRoute].Reaches(walker.Cell) ? walker.OwnRoute : Best(walker);
        if (walker.Route != Walker.NoRoute)
        {
            var route = Routes[walker.Route];
            walker.Place = Queues.PlaceOf(route.BottleneckFrom(walker.Cell), route.Distances[walker.Cell]);
            queues.Join(walker.Place);
        }
    }

    private int Best(in Walker walker)
    {
        var isUnderWay = walker.Route != Walker.NoRoute && Routes[walker.Route].Reaches(walker.Cell);
        var (best, least) = isUnderWay
            ? (walker.Route, (Cost(walker, Routes[walker.Route], double.PositiveInfinity) * (1 - LoyaltyShare)) - LoyaltySeconds)
            : (Walker.NoRoute, double.PositiveInfinity);
        foreach (var choice in choices)
        {
            var route = Routes[choice];
            if (choice != walker.Route && route.Reaches(walker.Cell) && Cost(walker, route, least) is var cost && cost < least

                // Only the edge of a crowd can turn away from it.
                && !(isUnderWay && floor.IsOccupied(route.Next(walker.Cell, floor.Solid))))
            {
                (best, least) = (choice, cost);
            }
        }

        return best;
    }

    private double Cost(in Walker walker, Route route, double toBeat)
    {
        var (distance, bottleneck) = (route.Distances[walker.Cell], route.BottleneckFrom(walker.Cell));
        var walk = distance * walker.SecondsPerCell / (bottleneck.Exit < 0 ? 1 : familiarity[bottleneck.Exit]);
        if (walk >= toBeat || bottleneck.Capacity == 0)
        {
            return walk;
        }

        var untilServed = queues.Ahead(Queues.PlaceOf(bottleneck, distance)) / bottleneck.Capacity;
        var untilThere = (distance - bottleneck.Distance) * walker.SecondsPerCell;
        return walk + (queueWeight * Math.Max(0, untilServed - untilThere));
    }
}
