using EvacCluster.Protocol;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Statistics.Comparing;
using MathNet.Numerics.Distributions;

namespace EvacCluster.Studies.Tests.Statistics;

public sealed class ComparisonTests(ITestOutputHelper output)
{
    private const double Inf = double.PositiveInfinity;

    private static readonly PointMetrics Metrics = new([], [], 1);

    [Fact]
    public void A_mean_difference_drops_the_pairs_that_lack_a_time()
    {
        var difference = Difference.Of([11, 22, Inf, 33, 40, 99], [10, 20, 25, 30, double.NaN], Statistic.Mean, 0.05, 1);

        Assert.Equal((3, 2, 2.0), (difference.Pairs, difference.Dropped, difference.Estimate));
        Assert.Equal(2 + 4.30265273 / Math.Sqrt(3), difference.Interval!.Value.High, 1e-7);
    }

    [Fact]
    public void A_few_equal_differences_prove_nothing_but_many_do()
    {
        Assert.Null(Difference.Of([2, 3, 4], [1, 2, 3], Statistic.Mean, 0.05, 1).Interval);
        Assert.Equal(1, Difference.Of([2, 3, 4, 5, 6, 7], [1, 2, 3, 4, 5, 6], Statistic.Mean, 0.05, 1).ClearSign);
    }

    [Fact]
    public void The_bootstrap_is_seeded_keeps_pairs_and_counts_unfinished_runs_as_longest()
    {
        var random = new Random(1);
        var (times, others) = (Known.Named("normal").Sample(random, 100), Known.Named("normal").Sample(random, 100));
        Difference Of(IEnumerable<double> point, ulong seed = 1) => Difference.Of([.. point], times, Statistic.P95, 0.05, seed);

        Assert.Equal(Of(others), Of(others));
        Assert.Equal((0.5, 0.5), Of(times.Select(time => time + 0.5)).Interval);
        var stuck = Of(times.Select((time, index) => index < 30 ? Inf : time - 50));
        Assert.Equal((Inf, 1, 0), (stuck.Estimate, stuck.ClearSign, stuck.Dropped));
        Assert.Null(Of(others.Take(71)).Interval);
        Assert.Null(Difference.Of([Inf], [Inf], Statistic.Median, 0.05, 1).Estimate);
    }

    [Fact]
    public void A_point_never_wins_by_the_speed_of_runs_in_which_people_died()
    {
        var random = new Random(1);
        List<ReplicationResult> Runs(int steps, int fatal) =>
            [.. Enumerable.Range(0, 100).Select(index => Result(steps + random.Next(10), isFatal: index < fatal))];
        List<ReplicationResult>[] points = [Runs(50, fatal: 40), Runs(50, fatal: 1), Runs(120, fatal: 0), Runs(100, fatal: 0)];

        var rows = Compare(points, new ComparisonCriteria()).Rows;

        Assert.Equal(
            [(3, null), (2, Verdict.Worse), (1, Verdict.Mixed), (0, Verdict.Worse)],
            rows.Select(row => (row.Point.Point, row.Contrast?.Verdict)));
        Assert.Equal((1, 40), (rows[3].Contrast!.Deaths.ClearSign, rows[3].Contrast!.Value.Dropped));
        var highest = Compare(points, new ComparisonCriteria("steps", HigherIsBetter: true), chosen: 3).Rows;
        Assert.Equal((2, Verdict.Better), (highest[0].Point.Point, highest[0].Contrast!.Verdict));
    }

    // The limit is 5 % plus two standard errors.
    [Theory]
    [InlineData("Mean", "normal", 2, 30, 2000, 0)]
    [InlineData("Mean", "skewed", 8, 30, 1000, 0)]
    [InlineData("Mean", "steps", 5, 4, 1000, 0)]
    [InlineData("Mean", "unfinished", 5, 50, 1000, 0.1)]
    [InlineData("P95", "skewed", 4, 100, 150, 0)]
    [InlineData("Median", "steps", 6, 20, 200, 0)]
    public void Equal_points_are_called_different_no_more_often_than_stated(
        string statistic, string name, int points, int runs, int trials, double fatal)
    {
        var (random, known) = (new Random(1), Known.Named(name));
        var alarms = Enumerable.Range(0, trials).Count(_ => Compare(
            [.. Enumerable.Range(0, points)
                .Select(_ => known.Sample(random, runs).ConvertAll(time => Result(100 * time, random.NextDouble() < fatal)))],
            new ComparisonCriteria(Statistic: Enum.Parse<Statistic>(statistic)))
            .Rows.Any(row => row.Contrast?.Decisive is not null));

        output.WriteLine($"false alarms {alarms / (double)trials:P1}");
        Assert.InRange(alarms / (double)trials, 0, 0.05 + 2 * Math.Sqrt(0.05 * 0.95 / trials));
    }

    [Theory]
    [InlineData("Mean", 1000, 0.93)]
    [InlineData("P95", 200, 0.92)]
    public void A_real_difference_is_found_and_its_interval_covers(string statistic, int trials, double least)
    {
        var random = new Random(1);
        var differences = Enumerable.Range(0, trials).Select(_ =>
        {
            var shared = Known.Named("normal").Sample(random, 100);
            List<double> Times(double shift) => shared.ConvertAll(time => time + Normal.Sample(random, shift, 3));
            return Difference.Of(Times(10), Times(0), Enum.Parse<Statistic>(statistic), 0.05, 1);
        }).ToList();

        var covered = differences.Count(difference => difference.Interval is ( <= 10, >= 10)) / (double)trials;
        output.WriteLine($"covered {covered:P1}");
        Assert.InRange(covered, least, 1);
        Assert.InRange(differences.Count(difference => difference.ClearSign == 1), 0.9 * trials, trials);
    }

    private static ReplicationResult Result(double steps, bool isFatal) => new()
    {
        Status = isFatal ? ReplicationStatus.Fatal
            : double.IsFinite(steps) ? ReplicationStatus.Complete
            : ReplicationStatus.Unfinished,
        Steps = (int)Math.Min(steps, 1e6),
        Deaths = isFatal ? 1 : 0,
    };

    private static Comparison Compare(List<ReplicationResult>[] points, ComparisonCriteria criteria, int? chosen = null)
    {
        var summaries = points.Select((results, index) =>
        {
            var summary = PointStatistics.Summarize(Metrics, results);
            summary.Point = index;
            return summary;
        }).ToList();
        PointRuns RunsOf(PointSummary point) => PointRuns.Of(points[point.Point], Metrics, criteria.Metric);
        return Comparison.Of(summaries, RunsOf, criteria, chosen is { } at ? summaries[at] : null, top: 30, seed: 1)!;
    }
}
