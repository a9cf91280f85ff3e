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

    private const double From99To95 = 1.960 / 2.576;

    /// <summary>The count at which to look next: a quarter more. Few looks keep the intervals' coverage near 95 %.</summary>
    public static int NextCount(ReplicationRule rule, int count) =>
        (int)Math.Min(rule.Max, (long)count + Math.Max(SmallestStep, count / 4));

    /// <summary>Every count at which a point can be looked at.</summary>
    public static List<int> Looks(ReplicationRule rule)
    {
        List<int> looks = [rule.Min];
        while (looks[^1] < rule.Max)
        {
            looks.Add(NextCount(rule, looks[^1]));
        }

        return looks;
    }

    /// <summary>Judges the times of replications 0 to count − 1, in any unit; infinite for fatal and unfinished runs.</summary>
    public static StopReason Decide(ReplicationRule rule, int count, int failed, IEnumerable<double> times)
    {
        if (!rule.IsAdaptive)
        {
            return StopReason.Fixed;
        }

        return failed > 0 ? StopReason.Failed
            : rule.Precision is { } precision
                && IsPrecise(Sample.Of(times), rule.Of, precision, isLastLook: count >= rule.Max) ? StopReason.Precision
            : count >= rule.Max ? StopReason.Max
            : StopReason.Incomplete;
    }

    private static bool IsPrecise(Sample times, Estimate estimate, double precision, bool isLastLook)
    {
        var time = times.Summarize("");
        if (estimate == Estimate.Mean)
        {
            return time.Count >= FewestForMean && (time.CiHigh - time.CiLow) / 2 <= precision * time.Mean;
        }

        // This interval's width is noisy, and stopping when it is narrow by luck would cover only 93 %.
        // So the steadier 99 % interval, scaled to 95 %, must agree.
        var allowed = 2 * precision * time.P95;
        return double.IsFinite(allowed) && times.P95Width(Student.Risk) <= allowed
            && (isLastLook || times.P95Width(0.01) * From99To95 <= allowed);
    }
}
