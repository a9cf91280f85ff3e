using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Sections;

namespace EvacCluster.Reports.Report.Questions;

/// <summary>The frame that all answers share.</summary>
internal static class QuestionSection
{
    public static Html Of(string id, string heading, IEnumerable<string> sentences, IEnumerable<Html> figures) => Html.Of($"""
        <section id="{id}" class="question">
        <h2>{heading}</h2>
        {sentences.Select(sentence => Html.Of($"<p>{sentence}</p>"))}
        {FigureNumbering.Grid(figures)}
        </section>
        """);

    /// <summary>A point's swept values without their names, which leaves room for them on a chart's axis.</summary>
    public static string ShortName(PointSummary point) =>
        string.Join(", ", point.Values.Prepend(point.Case).Where(part => part.Length > 0));

    public static Interval OverLimit(LimitAnswer limit) =>
        limit.HasOverShare ? new(100 * limit.OverShare, 100 * limit.OverLow, 100 * limit.OverHigh) : Interval.None;
}
