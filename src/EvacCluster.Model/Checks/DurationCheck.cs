using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Checks;

/// <summary>Duration, warm-up and a periodic boundary fit together.</summary>
internal static class DurationCheck
{
    public static IEnumerable<Finding> Run(Scenario scenario)
    {
        if (scenario.IsPeriodic && scenario.DurationSteps is null)
        {
            yield return Finding.Error("boundary", "A plan with a periodic boundary never empties.", "Set 'duration_steps'.");
        }

        var last = scenario.DurationSteps ?? scenario.MaxSteps;
        if (scenario.WarmupSteps >= last)
        {
            yield return Finding.Error(
                "warmup_steps",
                $"A warm-up of {scenario.WarmupSteps} steps leaves none of the {last} to measure.",
                "Shorten 'warmup_steps', or run for longer.");
        }
    }
}
