using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>An exit that a population is bound to, and whether they keep off steps.</summary>
internal readonly record struct Binding(int Exit, bool AvoidsSteps);

/// <summary>A route, and who may take it.</summary>
/// <param name="Destination">Where it leads.</param>
/// <param name="AvoidsSteps">Whether it is for people who cannot use stairs.</param>
/// <param name="IsRefuge">Whether it is only for those who can reach no other exit.</param>
/// <param name="BoundExit">The exit of the people that it is for; -1 if they choose.</param>
internal sealed record RouteOffer(Destination Destination, bool AvoidsSteps, bool IsRefuge = false, int BoundExit = -1);

/// <summary>What decides which routes the people of a scenario need. Exits are indices into the plan's.</summary>
/// <param name="Bindings">To open exits.</param>
/// <param name="LessKnown">The exits that not everybody knows.</param>
/// <param name="Refuges">The exits that are refuges.</param>
/// <param name="SomeAvoidSteps">Whether there are steps, and people who cannot use them.</param>
internal sealed record RouteNeeds(ValueList<Binding> Bindings, ValueList<int> LessKnown, ValueList<int> Refuges, bool SomeAvoidSteps)
{
    private const int FewestChoices = 4;
    private const int MostChoices = 16;
    private const int SitesOfAllChoices = 16_000_000;

    public static RouteNeeds Of(Scenario scenario) => new(
        new([.. scenario.Populations.Select(population => BindingOf(scenario, population)).OfType<Binding>().Distinct()
            .OrderBy(binding => (binding.Exit, binding.AvoidsSteps))]),
        new([.. scenario.Populations.SelectMany(population => population.Knows)
            .Select(known => scenario.Plan.IndexOfExit(known.Exit)).Distinct().Order()]),
        new([.. scenario.Refuges]),
        scenario.Populations.Any(population => AvoidsSteps(scenario, population)));

    /// <summary>Null for a population that has no open exit of its own.</summary>
    public static Binding? BindingOf(Scenario scenario, Population population) =>
        population.Exit is { } name && scenario.Plan.IndexOfExit(name) is var exit && scenario.OpenExits.Contains(exit)
            ? new(exit, AvoidsSteps(scenario, population))
            : null;

    public static bool AvoidsSteps(Scenario scenario, Population population) => !population.UsesStairs && scenario.Plan.HasStoreys;

    /// <summary>The first for each binding is the plain way to its exit.</summary>
    public List<RouteOffer> Offers(SiteMap sites)
    {
        var mouths = Enumerable.Range(0, sites.Gates.MouthCount)
            .ToLookup(mouth => Refuges.Items.Contains(sites.Gates.All[mouth].Owner));
        Destination For(Destination destination, bool avoidsSteps) => destination
            .With(mouths[true].Except(destination.Mouths).Select(refuge => new BarredGate(refuge, GateState.Gone)))
            .With(avoidsSteps ? StairChoices.WithoutSteps(sites.Panels!.Building, sites.Gates) : []);

        var offers = new List<RouteOffer>();
        foreach (var avoidsSteps in SomeAvoidSteps ? new[] { false, true } : [false])
        {
            offers.AddRange(ToChooseFrom(sites, mouths[false])
                .Concat(avoidsSteps ? [] : mouths[false].GroupBy(mouth => IsLessKnown(sites, mouth))
                    .SelectMany(alike => ByEachStair(new([.. alike]), sites)))
                .Select(destination => new RouteOffer(For(destination, avoidsSteps), avoidsSteps)));
            offers.AddRange(mouths[true].Any() ? [new(For(new([.. mouths[true]]), avoidsSteps), avoidsSteps, IsRefuge: true)] : []);
        }

        foreach (var (exit, avoidsSteps) in Bindings.Items)
        {
            var plain = new Destination(sites.Gates.MouthsOf(exit), WalksOverExits: true);
            offers.AddRange((avoidsSteps ? [] : ByEachStair(plain, sites)).Prepend(plain)
                .Select(destination => new RouteOffer(For(destination, avoidsSteps), avoidsSteps, BoundExit: exit)));
        }

        return offers;
    }

    private static IEnumerable<Destination> ByEachStair(Destination destination, SiteMap sites) =>
        sites.Panels is null ? [] : StairChoices.Towards(destination.Mouths, sites).Select(destination.With);

    private bool IsLessKnown(SiteMap sites, int mouth) => LessKnown.Items.Contains(sites.Gates.All[mouth].Owner);

    // Where a route for each mouth would take too much memory, the mouths are dealt out in turn, so that neighbours lie on
    // different routes and each route offers the nearest of its own. An exit that not everybody knows must not hide the others.
    private IEnumerable<Destination> ToChooseFrom(SiteMap sites, IEnumerable<int> mouths)
    {
        var count = Math.Clamp(SitesOfAllChoices / sites.SitesOfLargestStorey, FewestChoices, MostChoices);
        return mouths.Index().GroupBy(mouth => (mouth.Index % count, IsLessKnown(sites, mouth.Item)), mouth => mouth.Item)
            .Select(alike => new Destination([.. alike]));
    }
}
