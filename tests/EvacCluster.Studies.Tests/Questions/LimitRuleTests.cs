using EvacCluster.Protocol;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Statistics;
using MathNet.Numerics.Distributions;

namespace EvacCluster.Studies.Tests.Questions;

public class LimitRuleTests
{
    private static readonly ReplicationRule Adaptive = new(20, 3000);

    [Theory]
    [InlineData(72)]
    [InlineData(100)]
    [InlineData(1000)]
    public void With_a_fixed_count_the_verdict_is_that_of_the_interval_of_p95(int count)
    {
        var time = Sample.Summarize("", Enumerable.Range(1, count).Select(rank => (double)rank));
        var rule = new LimitRule(ReplicationRule.Fixed(count));

        Assert.All(Enumerable.Range(0, count + 1), limit => Assert.Equal(
            time.P95High <= limit ? LimitVerdict.Pass : time.P95Low > limit ? LimitVerdict.Fail : LimitVerdict.Undecided,
            rule.Verdict(over: count - limit, count)));
    }

    // At exactly 5 % either verdict is on the edge of being wrong, so this is the worst case for repeated looks.
    [Fact]
    public void Repeated_looks_keep_the_confidence()
    {
        var verdicts = Trials(overShare: 0.05, trials: 4000).CountBy(trial => trial.Verdict).ToDictionary();

        Assert.InRange(verdicts.GetValueOrDefault(LimitVerdict.Pass), 0, 100);
        Assert.InRange(verdicts.GetValueOrDefault(LimitVerdict.Fail), 0, 100);
    }

    [Fact]
    public void Clear_cases_stop_early()
    {
        Assert.All(Trials(overShare: 0, trials: 1), trial => Assert.Equal((LimitVerdict.Pass, 150), trial));
        Assert.All(Trials(overShare: 0.9, trials: 50), trial => Assert.Equal((LimitVerdict.Fail, 20), trial));
    }

    [Theory]
    [InlineData(1, 20)]
    [InlineData(7, 100)]
    [InlineData(480, 10_000)]
    public void The_share_has_the_exact_interval(int over, int count)
    {
        Assert.Equal(Beta.InvCDF(over, count - over + 1, 0.025), BinomialTails.LowerBound(over, count, 0.025), 1e-5);
        Assert.Equal(Beta.InvCDF(over + 1, count - over, 0.975), BinomialTails.UpperBound(over, count, 0.025), 1e-5);
    }

    private static IEnumerable<(LimitVerdict Verdict, int Runs)> Trials(double overShare, int trials)
    {
        var (random, rule, looks) = (new Random(1), new LimitRule(Adaptive), StoppingRule.Looks(Adaptive));
        for (var trial = 0; trial < trials; trial++)
        {
            var (runs, over, verdict) = (0, 0, LimitVerdict.Undecided);
            foreach (var look in looks.TakeWhile(_ => verdict == LimitVerdict.Undecided))
            {
                for (; runs < look; runs++)
                {
                    over += random.NextDouble() < overShare ? 1 : 0;
                }

                verdict = rule.Verdict(over, runs);
            }

            yield return (verdict, runs);
        }
    }
}
