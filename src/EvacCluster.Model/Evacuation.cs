using System.Collections.Concurrent;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model;

/// <summary>
/// The scenario of one replication, and the values of the uncertain settings that were drawn for it, by column.
/// </summary>
internal sealed record DrawnSettings(Scenario Scenario, (string Name, double Value)[] Values);

/// <summary>A checked plan, crowd and model, ready to run. Several threads may run replications of it at once.</summary>
public sealed class Evacuation
{
    private readonly Scenario scenario;
    private readonly ConcurrentBag<Simulation> idle = [];
    private readonly Func<int, ulong, DrawnSettings>? draw;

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

    /// <param name="scenario">It has been checked.</param>
    /// <param name="warnings">What the checks found.</param>
    /// <param name="draw">Gives the settings of a replication and a study's seed, if some are uncertain.</param>
    internal Evacuation(Scenario scenario, IReadOnlyList<string> warnings, Func<int, ulong, DrawnSettings>? draw) =>
        (this.scenario, Warnings, this.draw) = (scenario, warnings, draw);

    /// <summary>What is doubtful in the settings, such as floor from which no exit can be reached.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Runs one replication. It ends as it would in <c>evac run</c>, on any machine.</summary>
    /// <param name="replication">Its number, from 0.</param>
    /// <param name="seed">The study's seed, from which the replication's own is derived.</param>
    /// <param name="cancellation">Stops it between two steps.</param>
    public EvacuationResult Run(int replication, ulong seed = 1, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(replication);
        if (draw?.Invoke(replication, seed) is var (drawn, values))
        {
            return new EvacuationResult(drawn, drawn.Model.Create(drawn).Run(Seeds.Of(seed, replication), cancellation), values);
        }

        var simulation = idle.TryTake(out var reused) ? reused : scenario.Model.Create(scenario);
        var outcome = simulation.Run(Seeds.Of(seed, replication), cancellation);
        idle.Add(simulation);
        return new EvacuationResult(scenario, outcome, []);
    }

    /// <summary>Places the people of one replication, so that it can be followed and changed step by step.</summary>
    /// <param name="replication">Its number, from 0.</param>
    /// <param name="seed">The study's seed, from which the replication's own is derived.</param>
    public EvacuationRun Start(int replication, ulong seed = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(replication);
        return new EvacuationRun(draw?.Invoke(replication, seed) ?? new(scenario, []), Seeds.Of(seed, replication));
    }
}
