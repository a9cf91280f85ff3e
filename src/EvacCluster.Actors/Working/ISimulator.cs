using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Smoke;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;

namespace EvacCluster.Actors.Working;

/// <summary>Fetches what a scenario names by its hash.</summary>
internal sealed record ScenarioParts(Func<string, Plan> PlanOf, Func<string, SmokeField> SmokeOf);

/// <summary>Runs the replications of one worker thread. Tests and benchmarks put in ones that wait or throw.</summary>
internal interface ISimulator
{
    ReplicationOutcome Run(LeasedRange range, ScenarioParts parts, ulong seed, CancellationToken cancellation);

    /// <summary>Frees the memory that it keeps between replications.</summary>
    void Release()
    {
    }
}

/// <summary>Runs the real models, and keeps the last scenario's simulation for its next replications.</summary>
internal sealed class ModelSimulator : ISimulator
{
    private Simulation? simulation;
    private ScenarioData? simulated;

    public ReplicationOutcome Run(LeasedRange range, ScenarioParts parts, ulong seed, CancellationToken cancellation)
    {
        if (simulation is null || !range.Scenario.Equals(simulated))
        {
            // Two simulations of a large plan might not fit side by side.
            simulation?.Retire();
            simulation = null;
            var scenario = ScenarioCodec.Decode(range.Scenario, parts.PlanOf(range.Scenario.PlanHash), parts.SmokeOf);
            simulation = scenario.Model.Create(scenario);
        }

        simulated = range.Scenario;
        return simulation.Run(seed, cancellation);
    }

    public void Release() => simulation = null;
}
