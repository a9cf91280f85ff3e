using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Results;

namespace EvacCluster.Reports.Report.Questions;

/// <summary>Which points meet the time limit.</summary>
internal static class LimitSection
{
    public static Html Render(Overview overview, FigureNumbering numbering)
    {
        var (verdicts, points) = (overview.Verdicts, overview.Verdicts.Nearest);
        var rows = points.ConvertAll(point => QuestionSection.ShortName(point, overview.Study.Questions) is [_, ..] name
            ? $"{name}: {Verdict(point)}"
            : Verdict(point));
        Curve Of(Func<PointSummary, Interval> read) =>
            new("", [.. points.Select((point, row) => new CurvePoint(row, read(point)))]);

        var which = points.Count < verdicts.Judged ? $"These are the {points.Count} points nearest to their limit." : "";
        var limit = verdicts.CommonLimit is { } seconds ? new Threshold(seconds, "time limit") : null;
        return QuestionSection.Of("limit", "Is the time limit met?", AnswerText.OfLimit(verdicts),
        [
            numbering.Figure(
                "Runs over the limit",
                FigureNumbering.Caption(
                    "A point passes if its whole interval is left of the line, and fails if it is right of it.",
                    "A run in which not everybody got out counts as over the limit.",
                    which),
                RowChart.Draw(
                    "runs over the limit (%)",
                    rows,
                    [Of(point => QuestionSection.OverLimit(point.Limit))],
                    startsAtZero: true,
                    new Threshold(100 * LimitRule.AllowedShare, "5 % allowed"))),
            numbering.Figure(
                "95th percentile against the limit",
                FigureNumbering.Caption("With 95 % intervals, where a point has enough runs for one.", which),
                RowChart.Draw(Quantity.P95Time.Title, rows, [Of(Quantity.P95Time.Read)], threshold: limit)),
        ]);
    }

    private static string Verdict(PointSummary point) => StatusNames.Of(point.Limit.Verdict);
}
