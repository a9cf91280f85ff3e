using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Reports.Viewing;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Questions;

/// <summary>The value at which the time limit is just met, and the values that were tried on the way.</summary>
internal static class SolveSection
{
    private const int MostCurves = 6;

    public static Html Render(StoredStudy study, FigureNumbering numbering)
    {
        var summary = study.SummaryHeader();
        var name = summary.SweptNames[^1];
        var title = SettingPath.UnitOf(name) is [_, ..] unit ? $"{name} ({unit})" : name;
        var shown = summary.Solved.Take(MostCurves).ToList();
        var tried = shown.SelectMany(solved => solved.Tried)
            .ToDictionary(value => value.Point, value => study.Summarize(study.PointAt(value.Point)));
        List<Curve> Curves(Func<PointSummary, Interval> read) => shown.ConvertAll(solved => new Curve(
            PointLabels.Of(summary.SweptNames, solved.Case, solved.Values),
            [.. solved.Tried.Select(value => new CurvePoint(value.Value, read(tried[value.Point])))]));

        var which = shown.Count < summary.Solved.Count ? $"These are the first {shown.Count} searches." : "";
        var limit = shown.TrueForAll(solved => solved.TimeLimit == shown[0].TimeLimit)
            ? new Threshold(shown[0].TimeLimit, "time limit")
            : null;
        return QuestionSection.Of("solve", $"Which {name} meets the time limit?", AnswerText.OfSolved(summary),
        [
            numbering.Figure(
                "95th percentile at the values tried",
                FigureNumbering.Caption("Values far over the limit got few runs, and so have no interval.", which),
                new CurveChart(title, Quantity.P95Time.Title) { Threshold = limit }.Draw(Curves(Quantity.P95Time.Read))),
            numbering.Figure(
                "Runs over the limit",
                FigureNumbering.Caption("A value surely meets the limit where its whole band is below the line.", which),
                new CurveChart(title, "runs over the limit (%)")
                {
                    Threshold = new Threshold(100 * LimitRule.AllowedShare, "5 % allowed"),
                }.Draw(Curves(point => QuestionSection.OverLimit(point.Limit)))),
        ]);
    }
}
