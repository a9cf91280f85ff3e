using EvacCluster.Protocol;

namespace EvacCluster.Studies.Statistics.Comparing;

/// <summary>What points are compared by, after deaths and unfinished runs.</summary>
internal sealed record ComparisonCriteria(
    string Metric = PointMetrics.Time, Statistic Statistic = Statistic.Mean, bool HigherIsBetter = false)
{
    /// <summary>The point that <c>select</c> chose is first only by the criteria that it was chosen by.</summary>
    public Ranking Ranking => new(
        point => HigherIsBetter ? -ValueOf(point) : ValueOf(point), putsSelectedFirst: this == new ComparisonCriteria());

    /// <summary>The time, by the estimate whose precision the study asks for, and otherwise by its mean.</summary>
    public static ComparisonCriteria For(ReplicationRule rule) =>
        new(Statistic: rule is { Precision: not null, Of: Estimate.P95 } ? Statistic.P95 : Statistic.Mean);

    public double? ValueOf(PointSummary point) => (Statistic, point.Find(Metric)) switch
    {
        (Statistic.Mean, { HasMean: true } metric) => metric.Mean,
        (Statistic.Median, { HasMedian: true } metric) => metric.Median,
        (Statistic.P95, { HasP95: true } metric) => metric.P95,
        _ => null,
    };

    /// <summary>The length of a run of fixed duration is a setting, and no result.</summary>
    public bool AppliesTo(PointSummary point) =>
        point.Find(Metric) is { HasMin: true } && !(point.FixedDuration && Metric is (PointMetrics.Time or "steps"));
}
