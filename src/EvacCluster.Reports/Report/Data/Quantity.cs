using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Studies.Results;

namespace EvacCluster.Reports.Report.Data;

/// <summary>A statistic that a report shows for each point.</summary>
internal sealed record Quantity(string Name, string Unit, Func<PointSummary, Interval> Read)
{
    public static Quantity MeanTime { get; } = MeanOf(PointMetrics.Time, "s") with { Name = "mean time" };

    public static Quantity P95Time { get; } = new("95th percentile", "s", point => point.Time switch
    {
        { HasP95Low: true } time => new(time.P95, time.P95Low, time.P95High),
        { HasP95: true } time => new(time.P95),
        _ => Interval.None,
    });

    public static Quantity Deaths { get; } = MeanOf(PointMetrics.Deaths, "") with { Name = "deaths per run" };

    public static Quantity Unfinished { get; } = new("unfinished runs", "%", point =>
        point.UnfinishedShare is { } share ? new(100 * share.Value, 100 * share.Low, 100 * share.High) : Interval.None);

    public string Title => Unit.Length > 0 ? $"{Name} ({Unit})" : Name;

    public string Heading => char.ToUpperInvariant(Name[0]) + Name[1..];

    public static Quantity MeanOf(string metric, string unit) => new(metric, unit, point => point.Find(metric) switch
    {
        { HasSd: true } found => new(found.Mean, Math.Max(found.CiLow, Math.Min(found.Min, 0)), found.CiHigh),
        { HasMean: true } found => new(found.Mean),
        _ => Interval.None,
    });
}
