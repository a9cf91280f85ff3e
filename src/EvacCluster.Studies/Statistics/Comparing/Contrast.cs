using EvacCluster.Protocol;

namespace EvacCluster.Studies.Statistics.Comparing;

internal enum Verdict
{
    Better,
    Worse,

    /// <summary>Clearly better in one thing, but with more deaths or unfinished runs; or the other way round.</summary>
    Mixed,
    WithinNoise,
    TooFewPairs,
}

/// <summary>What a comparison needs of each replication of a point; NaN for one that failed.</summary>
internal sealed record PointRuns(List<double> Deaths, List<double> Unfinished, List<double> Values)
{
    public static PointRuns Of(IEnumerable<ReplicationResult> results, PointMetrics metrics, string metric)
    {
        var (runs, deaths, chosen) = (new PointRuns([], [], []), metrics.IndexOf(PointMetrics.Deaths), metrics.IndexOf(metric));
        foreach (var result in results)
        {
            runs.Deaths.Add(metrics.ValueOf(result, deaths));
            runs.Unfinished.Add(
                result.Status switch { ReplicationStatus.Failed => double.NaN, ReplicationStatus.Unfinished => 1, _ => 0 });
            runs.Values.Add(metrics.ValueOf(result, chosen));
        }

        return runs;
    }
}

/// <summary>One point against the reference, in the order of the ranking: deaths, unfinished runs, then the metric.</summary>
/// <param name="Deaths">In deaths per run.</param>
/// <param name="Unfinished">In the share of runs.</param>
/// <param name="Value">In the question's statistic.</param>
/// <param name="Unpaired">Replications that only one of the two has.</param>
/// <param name="HigherIsBetter">Of the question's metric.</param>
internal sealed record Contrast(Difference Deaths, Difference Unfinished, Difference Value, int Unpaired, bool HigherIsBetter)
{
    /// <summary>The first difference that is more than noise.</summary>
    public Difference? Decisive => InOrder.FirstOrDefault(difference => difference.ClearSign != 0);

    public Verdict Verdict => Decisive switch
    {
        null => Value.Interval is null ? Verdict.TooFewPairs : Verdict.WithinNoise,
        var decisive when InOrder.TakeWhile(earlier => !ReferenceEquals(earlier, decisive))
            .Any(earlier => earlier.Estimate * Harm(decisive) < 0) => Verdict.Mixed,
        var decisive => Harm(decisive) > 0 ? Verdict.Worse : Verdict.Better,
    };

    private Difference[] InOrder => [Deaths, Unfinished, Value];

    public static Contrast Of(PointRuns point, PointRuns reference, ComparisonCriteria criteria, double risk, ulong seed) => new(
        Difference.Of(point.Deaths, reference.Deaths, Statistic.Mean, risk, seed),
        Difference.Of(point.Unfinished, reference.Unfinished, Statistic.Mean, risk, seed),
        Difference.Of(point.Values, reference.Values, criteria.Statistic, risk, seed),
        Math.Abs(point.Values.Count - reference.Values.Count),
        criteria.HigherIsBetter);

    /// <summary>+1 if this difference is clearly for the worse, -1 if for the better.</summary>
    public int Harm(Difference difference) =>
        HigherIsBetter && ReferenceEquals(difference, Value) ? -difference.ClearSign : difference.ClearSign;
}
