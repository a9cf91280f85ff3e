using EvacCluster.Protocol;
using EvacCluster.Studies.Statistics;
using MathNet.Numerics.Distributions;

namespace EvacCluster.Studies.Tests.Statistics;

public sealed class IntervalTests
{
    [Theory]
    [InlineData(1, 0.05, 12.7062047)]
    [InlineData(9, 0.05, 2.26215716)]
    [InlineData(99, 0.05, 1.98421695)]
    [InlineData(1000, 0.05, 1.96233908)]
    [InlineData(30, 0.001, 3.64595864)]
    [InlineData(100_000_000, 0.05, 1.95996401)]
    public void Critical_values_are_those_of_the_tables(int freedom, double risk, double expected) =>
        Assert.Equal(expected, Student.Critical(freedom, risk));

    [Theory]
    [InlineData(2, 1e-13)]
    [InlineData(999, 1e-13)]
    [InlineData(1000, 1e-13)]
    public void Critical_values_hold_at_the_risks_of_a_million_points(int freedom, double risk) =>
        Assert.Equal(1, 2 * StudentT.CDF(0, 1, freedom, -Student.Critical(freedom, risk)) / risk, 1e-5);

    [Fact]
    public void Wilson_intervals_are_the_roots_of_the_score_test()
    {
        foreach (var (seen, trials) in new[] { (0, 20), (1, 29), (81, 263), (7, 7) })
        {
            var share = Wilson.Of(seen, trials);
            Assert.All(new[] { share.Low, share.High }, bound =>
                Assert.Equal(1.959963985 * Math.Sqrt(bound * (1 - bound) / trials), Math.Abs(bound - share.Value), 1e-8));
            Assert.True(share.Low < share.High);
        }
    }

    [Fact]
    public void Percentile_ranks_are_the_narrowest_that_keep_each_tail()
    {
        Assert.Null(PercentileRanks.Interval(PercentileRanks.FewestForP95 - 1, 95));
        foreach (var count in Enumerable.Range(PercentileRanks.FewestForP95, 300).Append(5000).Append(100_000))
        {
            var (low, high) = PercentileRanks.Interval(count, 95)!.Value;
            double AtMost(int below) => Binomial.CDF(0.95, count, below);
            Assert.InRange(0.025, AtMost(low - 1), AtMost(low));
            Assert.InRange(0.975, AtMost(high - 2), AtMost(high - 1));
        }
    }

    [Theory]
    [InlineData(7, 5)]
    [InlineData(3000, 40)]
    [InlineData(60_000, 1_000_000)]
    public void A_sample_agrees_with_plain_sorting(int count, int distinct)
    {
        var random = new Random(count);
        var values = Enumerable.Range(0, count).Select(_ => 1e9 + random.Next(distinct)).ToList();
        var summary = Sample.Summarize("x", values.Append(double.NaN));

        values.Sort();
        var mean = values.Average();
        Assert.Equal(mean, summary.Mean, 0.01);
        Assert.Equal(1, summary.Sd / Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (count - 1)), 1e-6);
        Assert.Equal(
            (values[0], (values[(count - 1) / 2] + values[count / 2]) / 2, values[(int)Math.Ceiling(0.95m * count) - 1],
                values[^1]),
            (summary.Min, summary.Median, summary.P95, summary.Max));
    }

    [Fact]
    public void Metrics_that_do_not_fit_together_get_a_pass_of_their_own()
    {
        var random = new Random(1);
        var results = Enumerable.Range(0, 3000).Select(_ => new ReplicationResult
        {
            Status = ReplicationStatus.Complete,
            Metrics = { random.NextDouble(), random.NextDouble() },
        }).ToList();
        var (metrics, read, visited) = (new PointMetrics([], ["a", "b"], 0.3), 0, 0);

        var inPasses = PointStatistics.Summarize(metrics, results.Where(_ => ++read > 0), (_, _) => visited++, mostHeld: 1000);

        Assert.Equal(PointStatistics.Summarize(metrics, results), inPasses);
        Assert.Equal(3000, visited);
        Assert.True(read > 3000);
    }

    [Fact]
    public void Deaths_rank_before_unfinished_runs_and_those_before_time()
    {
        static PointSummary Point(int index, double deaths, double unfinished, double time) => new()
        {
            Point = index,
            UnfinishedShare = new Share { Value = unfinished },
            Metrics =
                { new MetricSummary { Metric = "deaths", Mean = deaths }, new MetricSummary { Metric = "time_s", Mean = time } },
        };

        PointSummary[] points =
            [new(), Point(1, 0.01, 0, 1), Point(2, 0, 0.01, 2), Point(3, 0, 0, 9), Point(4, 0, 0, 8), Point(5, 0, 0, 8)];

        Assert.Equal([4, 5, 3, 2, 1, 0], points.Order(Ranking.ByMean).Select(point => point.Point));
        Assert.Equal([4, 5], Ranking.ByMean.Best(points, 2).Select(point => point.Point));
    }
}
