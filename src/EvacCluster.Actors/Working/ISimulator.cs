using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;

namespace EvacCluster.Actors.Working;

/// <summary>Runs the replications of one worker thread. Tests and benchmarks put in ones that wait or throw.</summary>
internal interface ISimulator
{
    ReplicationOutcome Run(LeasedRange range, Func<string, Plan> planOf, ulong seed, CancellationToken cancellation);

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

    public ReplicationOutcome Run(LeasedRange range, Func<string, Plan> planOf, ulong seed, CancellationToken cancellation)
    {
        if (simulation is null || !range.Scenario.Equals(simulated))
        {
            // Two simulations of a large plan might not fit side by side.
            simulation = null;
            var scenario = ScenarioCodec.Decode(range.Scenario, planOf(range.Scenario.PlanHash));
            simulation = scenario.Model.Create(scenario);
        }

        simulated = range.Scenario;
        return simulation.Run(seed, cancellation);
    }

    public void Release() => simulation = null;
}
