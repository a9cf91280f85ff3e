using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Checks;

/// <summary>A periodic plan has somewhere to leave and somewhere to come back in.</summary>
internal static class BoundaryCheck
{
    public static IEnumerable<Finding> Run(Scenario scenario)
    {
        if (scenario.IsPeriodic && scenario.Model.Has(ModelFeatures.PeriodicBoundary)
            && (scenario.OpenExits.Length == 0 || StartCells.Entrances(scenario.Grid).Length == 0))
        {
            yield return Finding.Error(
                "boundary",
                "A periodic boundary needs an open exit, and an entrance cell from which it can be reached.",
                "Draw an exit across one end, and entrance cells (>) across the other.");
        }
    }
}
