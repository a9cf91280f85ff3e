using EvacCluster.Protocol;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Studies.Questions;

/// <summary>
/// Judges a point against its time limit. The 95th percentile is within the limit when at most 5 % of runs are over it, so
/// the test is the exact binomial one. Each kind of wrong verdict has a risk of 2.5 %, shared among the looks at the point.
/// </summary>
internal sealed class LimitRule
{
    public const double AllowedShare = 0.05;

    // With a shared risk, fewer runs could not pass even if none were over the limit. Looks before this spend none of it.
    private const int FewestForEarlyPass = 120;

    private readonly ReplicationRule rule;
    private readonly int runsPerSample;
    private readonly double failRisk;
    private readonly double passRisk;

    /// <param name="rule">The counts at which a point is looked at.</param>
    /// <param name="runsPerSample">How many consecutive runs share their inputs, and so count as one.</param>
    public LimitRule(ReplicationRule rule, int runsPerSample = 1)
    {
        (this.rule, this.runsPerSample) = (rule, runsPerSample);
        var looks = StoppingRule.Looks(rule);
        (failRisk, passRisk) = (Student.Risk / 2 / looks.Count, Student.Risk / 2 / looks.Count(CanPassAt));
    }

    /// <summary>Whether there are enough runs for a point to pass at all.</summary>
    public bool CanPass => Verdict(over: 0, rule.Max) == LimitVerdict.Pass;

    /// <summary>The verdict when so many of the first runs are over the limit. The count must be one of the looks.</summary>
    public LimitVerdict Verdict(int over, int count)
    {
        var (fewest, most, samples) = InSamples(over, count);
        return CanPassAt(count) && BinomialTails.AtMost(most, samples, AllowedShare) <= passRisk ? LimitVerdict.Pass
            : BinomialTails.AtLeast(fewest, samples, AllowedShare) <= failRisk ? LimitVerdict.Fail
            : LimitVerdict.Undecided;
    }

    /// <summary>Decides whether a point stops, from the seconds of its runs; infinite for fatal and unfinished ones.</summary>
    public StopReason Decide(double limit, int count, int failed, IReadOnlyList<double> seconds)
    {
        var byPrecision = StoppingRule.Decide(rule, count, failed, seconds);
        return byPrecision is StopReason.Fixed or StopReason.Failed ? byPrecision
            : Verdict(seconds.Count(time => time > limit), count) != LimitVerdict.Undecided ? StopReason.Decided
            : byPrecision == StopReason.Precision && Sample.Summarize("", seconds) is var time
                && time.P95Low <= limit && limit < time.P95High ? StopReason.Precision
            : count >= rule.Max ? StopReason.Max
            : StopReason.Incomplete;
    }

    /// <summary>A point has no verdict until it stops, since any other moment would be one look more.</summary>
    public LimitAnswer Answer(double limit, int over, PointSummary point)
    {
        var answer = new LimitAnswer { Seconds = limit };
        if (point.N - point.Failed is > 0 and var count)
        {
            var (fewest, most, samples) = InSamples(over, count);
            answer.OverShare = Rounding.Tidy((double)over / count);
            answer.OverLow = BinomialTails.LowerBound(fewest, samples, failRisk);
            answer.OverHigh = BinomialTails.UpperBound(most, samples, passRisk);
            var hasStopped = point.StopReason != StopReason.Incomplete && point.Failed == 0;
            answer.Verdict = hasStopped ? Verdict(over, count) : LimitVerdict.Undecided;
        }

        return answer;
    }

    private bool CanPassAt(int count) => count >= Math.Min(FewestForEarlyPass, rule.Max);

    private (int Fewest, int Most, int Samples) InSamples(int over, int count) =>
        (over / runsPerSample, (over + runsPerSample - 1) / runsPerSample, (count + runsPerSample - 1) / runsPerSample);
}
