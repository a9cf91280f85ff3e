using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>A periodic plan has somewhere to leave and somewhere to come back in.</summary>
internal static class SeamCheck
{
    public static IEnumerable<Finding> Of(Scenario scenario)
    {
        if (scenario.IsPeriodic && (scenario.OpenExits.Length == 0 || StartCells.Entrances(scenario.Grid).Length == 0))
        {
            yield return Finding.Error(
                "boundary",
                "A periodic boundary leads from an exit back to an entrance, and the plan has no such pair.",
                "Draw an exit across one end, and entrance cells (>) across the other.");
        }
    }
}
