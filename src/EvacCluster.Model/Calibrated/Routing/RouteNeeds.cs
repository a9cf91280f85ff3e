using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>An exit that a population is bound to, and whether they keep off steps.</summary>
internal readonly record struct Binding(int Exit, bool AvoidsSteps);

/// <summary>When somebody takes a route. They turn to a later kind only if none of an earlier one leads out.</summary>
internal enum Resort
{
    Usual,

    /// <summary>By whatever stairs there are, where the usual routes keep to one.</summary>
    AnyStair,
    Refuge,
}

/// <summary>A route, and who may take it.</summary>
/// <param name="Destination">Where it leads.</param>
/// <param name="Resort">When it is taken.</param>
/// <param name="AvoidsSteps">Whether it is for people who cannot use stairs.</param>
/// <param name="BoundExit">The exit of the people that it is for; -1 if they choose.</param>
internal sealed record RouteOffer(
    Destination Destination, Resort Resort = Resort.Usual, bool AvoidsSteps = false, int BoundExit = -1);

/// <summary>What decides which routes the people of a scenario need. Exits are indices into the plan's.</summary>
/// <param name="Bindings">To open exits.</param>
/// <param name="LessKnown">The exits that not everybody knows.</param>
/// <param name="Refuges">The exits that are refuges.</param>
/// <param name="SomeAvoidSteps">Whether there are steps, and people who cannot use them.</param>
internal sealed record RouteNeeds(
    ValueList<Binding> Bindings, ValueList<int> LessKnown, ValueList<int> Refuges, bool SomeAvoidSteps)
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

    public static bool AvoidsSteps(Scenario scenario, Population population) =>
        !population.UsesStairs && scenario.Plan.HasStoreys;

    /// <summary>The first for each binding is the plain way to its exit.</summary>
    public List<RouteOffer> Offers(SiteMap sites)
    {
        var mouths = Enumerable.Range(0, sites.Gates.MouthCount)
            .ToLookup(mouth => Refuges.Items.Contains(sites.Gates.All[mouth].Owner));
        List<RouteOffer> offers =
        [
            .. ToChooseFrom(sites, mouths[false], mouths[true], avoidsSteps: false),
            .. SomeAvoidSteps ? ToChooseFrom(sites, mouths[false], mouths[true], avoidsSteps: true) : [],
            .. Bindings.Items.SelectMany(binding => ToOwnExit(sites, binding)),
        ];

        // A refuge is in the way of nobody who goes elsewhere.
        var steps = SomeAvoidSteps ? StairChoices.WithoutSteps(sites.Panels!.Building, sites.Gates) : [];
        return offers.ConvertAll(offer => offer with
        {
            Destination = offer.Destination.With(offer.AvoidsSteps ? steps : [])
                .With(mouths[true].Except(offer.Destination.Mouths).Select(refuge => new BarredGate(refuge, GateState.Gone))),
        });
    }

    private static IEnumerable<RouteOffer> ToOwnExit(SiteMap sites, Binding binding)
    {
        var plain = new Destination(sites.Gates.MouthsOf(binding.Exit), WalksOverExits: true);
        var stairs = binding.AvoidsSteps ? [] : StairChoices.Towards(plain.Mouths, sites);
        return stairs.Select(barriers => new RouteOffer(plain.With(barriers)))
            .Prepend(new(plain, stairs.Count > 0 ? Resort.AnyStair : Resort.Usual))
            .Select(offer => offer with { AvoidsSteps = binding.AvoidsSteps, BoundExit = binding.Exit });
    }

    // On a storey with several stairs people choose a stair, and they choose an exit further down. A route to one exit would
    // change stairs on any storey, since that makes no difference to its length.
    private IEnumerable<RouteOffer> ToChooseFrom(
        SiteMap sites, IEnumerable<int> mouths, IEnumerable<int> refuges, bool avoidsSteps)
    {
        var stairs = avoidsSteps ? [] : StairChoices.Towards([.. mouths], sites);
        var alike = mouths.GroupBy(mouth => IsLessKnown(sites, mouth) ? sites.Gates.All[mouth].Owner : -1);
        Destination[] usual =
        [
            .. ToEachMouth(sites, mouths).Select(destination => destination.With(stairs.SelectMany(barred => barred))),
            .. alike.SelectMany(known => ByEachStair(sites, new([.. known]), avoidsSteps, isNeeded: stairs.Count > 0)),
        ];

        // Whoever does not know a stair's street door does not take that stair to another exit either.
        var lessKnown = mouths.Where(mouth => IsLessKnown(sites, mouth)).ToList();
        RouteOffer[] offers =
        [
            .. usual.Select(destination => new RouteOffer(
                destination.With(StairChoices.WithoutStairsOf(lessKnown.Except(destination.Mouths), sites)))),
            .. stairs.Count > 0 || StairChoices.WithoutStairsOf(lessKnown, sites).Any()
                ? [new RouteOffer(new([.. mouths]), Resort.AnyStair)]
                : Array.Empty<RouteOffer>(),
            .. refuges.Any() ? [new RouteOffer(new([.. refuges]), Resort.Refuge)] : Array.Empty<RouteOffer>(),
        ];
        return offers.Select(offer => offer with { AvoidsSteps = avoidsSteps });
    }

    // Where only one stair leads to the exits that somebody knows, they still need a route by it.
    private static IEnumerable<Destination> ByEachStair(SiteMap sites, Destination plain, bool avoidsSteps, bool isNeeded) =>
        !avoidsSteps && StairChoices.Towards(plain.Mouths, sites) is [_, ..] stairs ? stairs.Select(plain.With)
        : isNeeded ? [plain]
        : [];

    private bool IsLessKnown(SiteMap sites, int mouth) => LessKnown.Items.Contains(sites.Gates.All[mouth].Owner);

    // Where a route for each mouth would take too much memory, the mouths are dealt out in turn, so that neighbours lie on
    // different routes and each route offers the nearest of its own. An exit that not everybody knows must not hide the others.
    private IEnumerable<Destination> ToEachMouth(SiteMap sites, IEnumerable<int> mouths)
    {
        var count = Math.Clamp(SitesOfAllChoices / sites.SitesOfLargestStorey, FewestChoices, MostChoices);
        return mouths.Index().GroupBy(mouth => (mouth.Index % count, IsLessKnown(sites, mouth.Item)), mouth => mouth.Item)
            .Select(alike => new Destination([.. alike]));
    }
}
