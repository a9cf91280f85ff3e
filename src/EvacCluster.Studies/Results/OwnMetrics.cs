using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Studies.Results;

/// <summary>What a point of fixed duration shows in place of a time.</summary>
internal static class OwnMetrics
{
    private const string ZonePrefix = "zone_";

    /// <summary>
    /// The model's own metrics that have a mean: first those of measured zones, which the study asked for.
    /// Without any, the people who got out.
    /// </summary>
    public static IEnumerable<string> Of(PointSummary point) => point.Metrics.Skip(PointMetrics.Common.Count)
        .Where(metric => metric.HasMean && !metric.Metric.StartsWith(PointMetrics.ExitPrefix, StringComparison.Ordinal))
        .Select(metric => metric.Metric)
        .Where(name => !name.StartsWith(UncertainScenario.ColumnPrefix, StringComparison.Ordinal))
        .OrderByDescending(name => name.StartsWith(ZonePrefix, StringComparison.Ordinal))
        .DefaultIfEmpty("evacuated");
}
