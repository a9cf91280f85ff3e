using EvacCluster.Model.Outcomes;
using EvacCluster.Protocol;

namespace EvacCluster.Reports.Report.Data;

/// <summary>When the first person left. Results hold only every 5 % of the people, so a few runs are begun again.</summary>
internal static class FirstOut
{
    private const int MostRuns = 25;
    private const long PersonStepsToSpend = 20_000_000;

    /// <summary>The step for each of the first runs. Null if they cannot be run again, or would hold up the report.</summary>
    public static List<int>? StepsOf(FocusPoint point, CancellationToken cancellation)
    {
        var runs = point.Runs.FindAll(run => run.EgressSteps.Count > 0);
        if (runs.TrueForAll(run => run.People <= Tally.EgressMarks))
        {
            return runs.Count > 0 ? runs.ConvertAll(run => run.EgressSteps[0]) : null;
        }

        if (point.Scenario is not { } scenario || point.Data.Uncertainty is not null)
        {
            return null;
        }

        var (simulation, steps, spent) = (scenario.Model.Create(scenario), new List<int>(), 0L);
        bool IsAfforded(ReplicationResult run) => (spent += (long)run.People * run.EgressSteps[0]) <= PersonStepsToSpend;
        foreach (var run in runs.Take(MostRuns).TakeWhile(IsAfforded))
        {
            for (simulation.Start(run.Seed); simulation.Tally.Evacuated == 0 && simulation.Tally.Steps < run.EgressSteps[0];)
            {
                cancellation.ThrowIfCancellationRequested();
                simulation.Step();
            }

            steps.Add(simulation.Tally.Steps);
        }

        return steps.Count > 0 ? steps : null;
    }
}
