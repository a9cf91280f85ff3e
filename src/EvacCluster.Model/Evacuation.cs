using System.Collections.Concurrent;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model;

/// <summary>A checked plan, crowd and model, ready to run. Several threads may run replications of it at once.</summary>
public sealed class Evacuation
{
    private readonly Scenario scenario;
    private readonly ConcurrentBag<Simulation> idle = [];

    /// <summary>Reads and checks the settings.</summary>
    /// <exception cref="ArgumentException">They cannot run. The message gives each cause and its remedy.</exception>
    public Evacuation(EvacuationSettings settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        scenario = settings.ToScenario();
        var findings = ScenarioChecks.Run(scenario)
            .ToLookup(finding => finding.Severity, finding => $"{finding.Cause} {finding.Remedy}");
        Warnings = [.. findings[Severity.Warning]];
        if (findings.Contains(Severity.Error))
        {
            throw new ArgumentException(string.Join('\n', findings[Severity.Error]), nameof(settings));
        }
    }

    /// <summary>What is doubtful in the settings, such as floor from which no exit can be reached.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Runs one replication. It ends as it would in <c>evac run</c>, on any machine.</summary>
    /// <param name="replication">Its number, from 0.</param>
    /// <param name="seed">The study's seed, from which the replication's own is derived.</param>
    /// <param name="cancellation">Stops it between two steps.</param>
    public EvacuationResult Run(int replication, ulong seed = 1, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(replication);
        var simulation = idle.TryTake(out var reused) ? reused : scenario.Model.Create(scenario);
        var outcome = simulation.Run(Seeds.Of(seed, replication), cancellation);
        idle.Add(simulation);
        return new EvacuationResult(scenario, outcome);
    }
}
