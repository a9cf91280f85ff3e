using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;

namespace EvacCluster.Studies.Statistics;

/// <summary>
/// The one definition of a point's numeric columns, and of their values in a result.
/// NaN is no value; infinity is a time that the run never reached.
/// </summary>
internal sealed record PointMetrics
{
    public const string Time = "time_s";
    public const string Deaths = "deaths";
    public const string Sheltered = "sheltered";
    public const string Trapped = "trapped";
    public const string ExitPrefix = "exit_";

    public PointMetrics(IReadOnlyList<string> exits, IReadOnlyList<string> own, double stepSeconds)
    {
        (Exits, Own, StepSeconds) = (exits, own, stepSeconds);
        Names = [.. Common, .. exits.Select(exit => ExitPrefix + exit), .. own];
    }

    /// <summary>The metrics that every point has.</summary>
    public static IReadOnlyList<string> Common { get; } =
        ["steps", Time, "people", "evacuated", Deaths, "remaining", "retentions", "person_steps", "t25_s", "t50_s", "t75_s"];

    /// <summary>The names of the plan's exits, open or not.</summary>
    public IReadOnlyList<string> Exits { get; }

    /// <summary>The model's own metrics.</summary>
    public IReadOnlyList<string> Own { get; }

    /// <summary>The common metrics, one for each exit, then the model's own.</summary>
    public IReadOnlyList<string> Names { get; }

    public double StepSeconds { get; init; }

    public static PointMetrics Of(Scenario scenario) => new(
        [.. scenario.Plan.Exits.Select(exit => exit.Name)],
        [.. scenario.Model.MetricsOf(scenario).Select(metric => metric.Name)],
        scenario.StepSeconds);

    /// <summary>The index in <see cref="Names"/>, or -1.</summary>
    public int IndexOf(string metric)
    {
        var index = Names.Count - 1;
        while (index >= 0 && Names[index] != metric)
        {
            index--;
        }

        return index;
    }

    /// <summary>Whether the metric at this index is a count.</summary>
    public bool IsWhole(int metric) => metric < Common.Count
        ? !Common[metric].EndsWith("_s", StringComparison.Ordinal)
        : metric < Common.Count + Exits.Count;

    public double Seconds(int steps) => Rounding.Tidy(steps * StepSeconds);

    public void Read(ReplicationResult result, Span<double> values)
    {
        for (var metric = 0; metric < values.Length; metric++)
        {
            values[metric] = ValueOf(result, metric);
        }
    }

    public double ValueOf(ReplicationResult result, int metric) => metric switch
    {
        _ when result.Status == ReplicationStatus.Failed => double.NaN,
        0 => result.Steps,
        1 => result.Status == ReplicationStatus.Complete ? Seconds(result.Steps) : double.PositiveInfinity,
        2 => result.People,
        3 => result.Evacuated,
        4 => result.Deaths,
        5 => result.People - result.Evacuated - result.Sheltered - result.Deaths,
        6 => result.HasRetentions ? result.Retentions : double.NaN,
        7 => result.PersonSteps,
        8 or 9 or 10 => QuarterTime(result, metric - 7),
        _ => PlanOrModelValue(result, metric - Common.Count),
    };

    private double QuarterTime(ReplicationResult result, int quarters)
    {
        var marks = quarters * Tally.EgressMarks / 4;
        return marks <= result.EgressSteps.Count ? Seconds(result.EgressSteps[marks - 1])
            : result.People > 0 ? double.PositiveInfinity
            : double.NaN;
    }

    private double PlanOrModelValue(ReplicationResult result, int index) =>
        index < Exits.Count ? result.ExitCounts[index] : Rounding.Tidy(result.Metrics[index - Exits.Count]);
}
