using EvacCluster.Protocol;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Studies.Tests.Statistics;

/// <summary>Over 2,000 trials a true rate of 95 % is seen within 1.5 points, at three standard errors.</summary>
public sealed class CoverageTests(ITestOutputHelper output)
{
    private const int Trials = 2000;

    [Theory]
    [InlineData("normal", 5)]
    [InlineData("skewed", 100)]
    [InlineData("steps", 30)]
    [InlineData("unfinished", 100)]
    public void The_interval_of_the_mean_covers_at_its_rate(string name, int count)
    {
        var known = Known.Named(name);
        Assert.InRange(Rate(random => CoversMean(Sample.Summarize("", known.Sample(random, count)), known)), 0.935, 0.965);
    }

    // Whole ranks make this interval cover more than stated, most of all for few runs and whole steps.
    [Theory]
    [InlineData("normal", 72, 0.98)]
    [InlineData("skewed", 500, 0.975)]
    [InlineData("steps", 200, 0.999)]
    [InlineData("unfinished", 200, 0.98)]
    public void The_interval_of_p95_covers_at_least_at_its_rate(string name, int count, double most)
    {
        var known = Known.Named(name);
        Assert.InRange(Rate(random => CoversP95(Sample.Summarize("", known.Sample(random, count)), known)), 0.935, most);
    }

    [Theory]
    [InlineData(0.03, 100)]
    [InlineData(0.3, 200)]
    public void The_interval_of_a_share_covers_at_about_its_rate(double chance, int count) => Assert.InRange(
        Rate(random => Wilson.Of(Enumerable.Range(0, count).Count(_ => random.NextDouble() < chance), count) is var share
            && share.Low <= chance && chance <= share.High),
        0.935,
        0.98);

    [Theory]
    [InlineData("normal", false, 0.015)]
    [InlineData("skewed", false, 0.05)]
    [InlineData("steps", false, 0.01)]
    [InlineData("normal", true, 0.02)]
    [InlineData("skewed", true, 0.08)]
    public void Intervals_still_cover_after_adaptive_stopping(string name, bool ofP95, double precision)
    {
        var (known, rule) = (Known.Named(name), new ReplicationRule(50, 5000, precision, ofP95 ? Estimate.P95 : Estimate.Mean));
        var rate = Rate(random =>
        {
            var times = known.Sample(random, rule.Min);
            while (StoppingRule.Decide(rule, times.Count, 0, times) == StopReason.Incomplete)
            {
                times.AddRange(known.Sample(random, StoppingRule.NextCount(rule, times.Count) - times.Count));
            }

            var summary = Sample.Summarize("", times);
            Assert.True(ofP95
                ? summary.P95High - summary.P95Low <= 2 * precision * summary.P95
                : summary.CiHigh - summary.CiLow <= 2 * precision * summary.Mean);
            return ofP95 ? CoversP95(summary, known) : CoversMean(summary, known);
        });
        Assert.InRange(rate, 0.935, 0.98);
    }

    [Fact]
    public void A_point_says_when_the_most_came_first()
    {
        var rule = new ReplicationRule(50, 100, 0.01);
        Assert.Equal(StopReason.Incomplete, StoppingRule.Decide(rule, 50, 0, Enumerable.Repeat(7.0, 50)));
        Assert.Equal(StopReason.Precision, StoppingRule.Decide(rule, 100, 0, Enumerable.Repeat(7.0, 100)));
        Assert.Equal(StopReason.Max, StoppingRule.Decide(rule, 100, 0, Enumerable.Repeat(double.PositiveInfinity, 100)));
        Assert.Equal(StopReason.Incomplete, StoppingRule.Decide(rule with { Of = Estimate.Mean }, 2, 0, [7, 7]));
        Assert.Equal((62, 100), (StoppingRule.NextCount(rule, 50), StoppingRule.NextCount(rule, 96)));
    }

    private static bool CoversMean(MetricSummary summary, Known known) =>
        summary.CiLow <= known.Mean && known.Mean <= summary.CiHigh;

    private static bool CoversP95(MetricSummary summary, Known known) =>
        summary.P95Low <= known.P95 && known.P95 <= summary.P95High;

    private double Rate(Func<Random, bool> trial)
    {
        var random = new Random(1);
        var rate = Enumerable.Range(0, Trials).Count(_ => trial(random)) / (double)Trials;
        output.WriteLine($"covered {rate:P1}");
        return rate;
    }
}
