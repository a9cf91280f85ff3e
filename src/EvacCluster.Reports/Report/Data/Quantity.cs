using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Reports.Report.Data;

/// <summary>A statistic that a report shows for each point.</summary>
internal sealed record Quantity(string Name, string Unit, Func<PointSummary, Interval> Read)
{
    // A fixed duration is no evacuation time.
    public static Quantity MeanTime { get; } =
        new("mean time", "s", point => point.FixedDuration ? Interval.None : Mean(point.Time));

    public static Quantity P95Time { get; } =
        new("95th percentile", "s", point => point.FixedDuration ? Interval.None : P95Of(point.Time));

    public static Quantity Deaths { get; } = MeanOf(PointMetrics.Deaths, "") with { Name = "deaths per run" };

    public static Quantity Unfinished { get; } = new("unfinished runs", "%", point =>
        point.UnfinishedShare is { } share ? new(100 * share.Value, 100 * share.Low, 100 * share.High) : Interval.None);

    public static Quantity Margin { get; } = new("mean margin", "s", point => SmokeMargin.Of(point)?.Seconds switch
    {
        { HasSd: true } margin => new(margin.Mean, margin.CiLow, margin.CiHigh),
        { HasMean: true } margin => new(margin.Mean),
        _ => Interval.None,
    });

    public bool IsMishap => this == Deaths || this == Unfinished;

    public string Title => Unit.Length > 0 ? $"{Name} ({Unit})" : Name;

    public string Heading => Name.Contains('_') ? Name : char.ToUpperInvariant(Name[0]) + Name[1..];

    public static Quantity MeanOf(string metric, string unit) => new(metric, unit, point => Mean(point.Find(metric)));

    /// <summary>A metric that stands in for the time at the points of fixed duration.</summary>
    public static Quantity Own(string metric, string unit) =>
        new(metric, unit, point => point.FixedDuration ? Mean(point.Find(metric)) : Interval.None);

    public static Interval P95Of(MetricSummary? metric) => metric switch
    {
        { HasP95Low: true } => new(metric.P95, metric.P95Low, metric.P95High),
        { HasP95: true } => new(metric.P95),
        _ => Interval.None,
    };

    // The interval of something that is never negative stops at zero.
    private static Interval Mean(MetricSummary? metric) => metric switch
    {
        { HasSd: true } => new(metric.Mean, Math.Max(metric.CiLow, Math.Min(metric.Min, 0)), metric.CiHigh),
        { HasMean: true } => new(metric.Mean),
        _ => Interval.None,
    };
}
