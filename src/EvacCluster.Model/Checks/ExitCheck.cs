using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Checks;

/// <summary>A run that lasts until the plan is empty needs an exit.</summary>
internal static class ExitCheck
{
    public static IEnumerable<Finding> Run(Scenario scenario)
    {
        if (scenario.OpenExits.Length > 0 || scenario.DurationSteps is not null)
        {
            yield break;
        }

        yield return scenario.Plan.Exits.Count == 0
            ? Finding.Error("map", "The plan has no exit.", "Add one (in a text map, a letter), or set 'duration_steps'.")
            : Finding.Error("open_exits", "No exit is open.", "Name at least one in 'open_exits', or set 'duration_steps'.");
    }
}
