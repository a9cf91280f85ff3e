using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Checks;

/// <summary>A fire has exactly one kind of origin.</summary>
internal static class FireCheck
{
    public static IEnumerable<Finding> Run(Scenario scenario)
    {
        var isDrawn = scenario.Plan.Fire.Length > 0;
        if (scenario.Fire is not null && scenario.Plan.HasStoreys)
        {
            yield return Finding.Error(
                "fire", "'fire' can spread only in a plan without storeys.", "Describe the fire with 'smoke' or 'events'.");
            yield break;
        }

        if (scenario.Fire is not { } fire || fire.RandomOrigin != isDrawn || !scenario.Model.Has(ModelFeatures.Fire))
        {
            yield break;
        }

        yield return isDrawn
            ? Finding.Error("fire.origin", "The fire has a random origin, but the plan draws one (*).", "Remove one of the two.")
            : Finding.Error("fire", "The fire has no origin.", "Draw it in the plan with *, or set 'fire.origin' to random.");
    }
}
