using System.Globalization;
using EvacCluster.Protocol;

namespace EvacCluster.Studies.Results;

/// <summary>Statistics for people to read: no more digits than mean something.</summary>
internal static class Figures
{
    public static string Of(double value) => Of(value, DecimalsFor(value, digits: 3));

    public static string Of(double value, int decimals) => double.IsInfinity(value)
        ? value > 0 ? "inf" : "-inf"
        : value.ToString($"F{decimals}", CultureInfo.InvariantCulture);

    public static string Range(double low, double high, int decimals) => $"{Of(low, decimals)} to {Of(high, decimals)}";

    public static string Mean(MetricSummary? metric, int decimals) => metric switch
    {
        { HasSd: true } => $"{Of(metric.Mean, decimals)} ± {Of(metric.CiHigh - metric.Mean, decimals)}",
        { HasMean: true } => Of(metric.Mean, decimals),
        _ => "-",
    };

    /// <summary>One number of decimals for a column of means: enough for the narrowest interval to show.</summary>
    public static int DecimalsFor(IEnumerable<MetricSummary?> column) => column
        .Select(metric => metric is { Sd: > 0 }
            ? Math.Max(DecimalsFor(metric.CiHigh - metric.Mean, 1), DecimalsFor(metric.Mean, 3))
            : DecimalsFor(metric?.Mean ?? 0, 3))
        .Append(1)
        .Max();

    public static int DecimalsFor(double value, int digits) =>
        value == 0 || !double.IsFinite(value) ? 0 : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 6);

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
