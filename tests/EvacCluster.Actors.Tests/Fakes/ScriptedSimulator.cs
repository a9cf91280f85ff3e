using EvacCluster.Actors.Working;
using EvacCluster.Model.Outcomes;
using EvacCluster.Protocol;

namespace EvacCluster.Actors.Tests.Fakes;

/// <summary>Fetches its plan, then does what a test says in place of a replication.</summary>
internal sealed class ScriptedSimulator(Action<ulong, CancellationToken>? script = null) : ISimulator
{
    public ReplicationOutcome Run(LeasedRange range, ScenarioParts parts, ulong seed, CancellationToken cancellation)
    {
        parts.PlanOf(range.Scenario.PlanHash);
        script?.Invoke(seed, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return new ReplicationOutcome
        {
            Ending = Ending.Complete,
            Steps = 1,
            People = 1,
            Evacuated = 1,
            Deaths = 0,
            Retentions = 0,
            PersonSteps = 1,
            EgressSteps = [],
            ExitCounts = [],
            Metrics = [],
        };
    }
}
