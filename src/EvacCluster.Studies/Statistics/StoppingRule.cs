using EvacCluster.Protocol;

namespace EvacCluster.Studies.Statistics;

/// <summary>
/// Decides when a point has enough replications. It looks only at counts that follow from the rule, and only at
/// replications 0 to n − 1, so the order in which results arrive changes nothing.
/// </summary>
internal static class StoppingRule
{
    private const int SmallestStep = 10;

    // A few runs that happen to agree would give an interval without width.
    private const int FewestForMean = 10;

    /// <summary>The count at which to look next: a quarter more. Few looks keep the intervals' coverage near 95 %.</summary>
    public static int NextCount(ReplicationRule rule, int count) =>
        (int)Math.Min(rule.Max, (long)count + Math.Max(SmallestStep, count / 4));

    /// <summary>Judges the times of replications 0 to count − 1, in any unit; infinite for fatal and unfinished runs.</summary>
    public static StopReason Decide(ReplicationRule rule, int count, int failed, IEnumerable<double> times)
    {
        if (rule.Precision is not { } precision)
        {
            return StopReason.Fixed;
        }

        return failed > 0 ? StopReason.Failed
            : IsPrecise(Sample.Summarize("", times), rule.Of, precision) ? StopReason.Precision
            : count >= rule.Max ? StopReason.Max
            : StopReason.Incomplete;
    }

    private static bool IsPrecise(MetricSummary time, Estimate estimate, double precision) => estimate == Estimate.Mean
        ? time.Count >= FewestForMean && (time.CiHigh - time.CiLow) / 2 <= precision * time.Mean
        : time.HasP95High && double.IsFinite(time.P95High) && (time.P95High - time.P95Low) / 2 <= precision * time.P95;
}
