using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Studies.Results;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>How the report writes an estimate and its interval.</summary>
internal static class EstimateText
{
    /// <summary>Enough for three or four digits, and for the interval's ends to differ.</summary>
    public static int DecimalsFor(Interval estimate) => Math.Max(
        Figures.DecimalsFor(estimate.Value, digits: estimate.Value < 100 ? 3 : 4),
        estimate.IsBounded ? Figures.DecimalsFor(estimate.High - estimate.Low, digits: 1) : 0);

    public static string Number(double value, int decimals) =>
        double.IsNaN(value) ? "–" : double.IsInfinity(value) ? "never" : Figures.Of(value, decimals);

    /// <summary>An interval that is only the value again is left out.</summary>
    public static Cell ToCell(Interval estimate, int decimals) => new(
        Number(estimate.Value, decimals),
        Number(estimate.Low, decimals) == Number(estimate.High, decimals) ? "" : Range(estimate, decimals));

    /// <summary>That of the worst run.</summary>
    public static string Margin(SmokeMargin margin, string unit = "") =>
        !margin.IsKnown ? "unknown" : double.IsFinite(margin.Least) ? Figures.Of(margin.Least, 1) + unit : "stays tenable";

    /// <summary>Empty without an interval.</summary>
    public static string Range(Interval estimate, int decimals) =>
        double.IsFinite(estimate.Low) ? $"{Number(estimate.Low, decimals)} to {Number(estimate.High, decimals)}" : "";
}
