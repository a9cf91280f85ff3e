using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model;

/// <summary>How one replication ended.</summary>
public sealed class EvacuationResult
{
    private readonly ReplicationOutcome outcome;

    internal EvacuationResult(Scenario scenario, ReplicationOutcome outcome, IEnumerable<(string, double)> drawn)
    {
        this.outcome = outcome;
        Seconds = outcome.Ending == Ending.Complete ? SecondsOf(outcome.Steps, scenario) : null;
        ExitCounts = scenario.Plan.Exits.Select(exit => exit.Name).Zip(outcome.ExitCounts).ToDictionary();
        Metrics =
            scenario.Model.MetricsOf(scenario).Select(metric => metric.Name).Zip(outcome.Metrics).Concat(drawn).ToDictionary();
    }

    /// <summary>Whether everybody got out.</summary>
    public EvacuationStatus Status => outcome.Ending switch
    {
        Ending.Complete => EvacuationStatus.Complete,
        Ending.Fatal => EvacuationStatus.Fatal,
        _ => EvacuationStatus.Unfinished,
    };

    /// <summary>The steps that were run.</summary>
    public int Steps => outcome.Steps;

    /// <summary>The evacuation time; null unless everybody got out.</summary>
    public double? Seconds { get; }

    /// <summary>The head count at the start.</summary>
    public int People => outcome.People;

    /// <summary>Those who got out.</summary>
    public int Evacuated => outcome.Evacuated;

    /// <summary>Those who reached a refuge. They are not among the evacuated.</summary>
    public int Sheltered => outcome.Sheltered;

    /// <summary>Those who died.</summary>
    public int Deaths => outcome.Deaths;

    /// <summary>Those still inside at the end.</summary>
    public int Remaining => outcome.Remaining;

    /// <summary>People out by each of the map's exits.</summary>
    public IReadOnlyDictionary<string, int> ExitCounts { get; }

    /// <summary>The model's own result columns. NaN is no value, and infinity a time that was never reached.</summary>
    public IReadOnlyDictionary<string, double> Metrics { get; }

    internal static double SecondsOf(int steps, Scenario scenario) => (double)(steps * (decimal)scenario.StepSeconds);
}
