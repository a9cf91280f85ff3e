using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Results;

namespace EvacCluster.Reports.Report.Questions;

/// <summary>The selected point, and how long the others stayed in the running.</summary>
internal static class SelectSection
{
    public static Html Render(StudySummary summary, Overview overview, FigureNumbering numbering)
    {
        var best = overview.Best;
        var rows = best.Select(point => QuestionSection.ShortName(point, overview.Study.Questions)).ToList();
        Chart Of(string title, Func<PointSummary, Interval> read, bool startsAtZero) => RowChart.Draw(
            title, rows, [new("", [.. best.Select((point, row) => new CurvePoint(row, read(point)))])], startsAtZero);

        var decisive = overview.Fatal > 0 ? Quantity.Deaths : overview.Unfinished > 0 ? Quantity.Unfinished : Quantity.MeanTime;
        return QuestionSection.Of("select", "Which point is best?", AnswerText.OfSelected(summary),
        [
            numbering.Figure(
                $"The leading points: {decisive.Name}",
                "With 95 % intervals. The choice rests on differences between paired runs, which can be more precise.",
                Of(decisive.Title, decisive.Read, startsAtZero: false)),
            numbering.Figure(
                "Runs that each needed",
                "A point stops once it cannot be better than the leader by more than the tolerance.",
                Of("runs", point => new Interval(point.N), startsAtZero: true)),
        ]);
    }
}
