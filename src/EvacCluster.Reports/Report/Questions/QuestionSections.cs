using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Questions;

/// <summary>A section for each question that a study asks: the answer in sentences, and then its charts.</summary>
internal static class QuestionSections
{
    public static Html Render(StoredStudy study, Overview overview, FigureNumbering numbering)
    {
        var summary = study.SummaryHeader();

        // With 'solve' the places differ in the value that was searched, so their times do not compare.
        var maps = study.Info.Questions.Along.Where(_ => summary.Solved.Count == 0);
        return Html.Join(
            summary.Solved.Count > 0 ? SolveSection.Render(study, summary, numbering)
                : overview.Verdicts.Judged > 0 ? LimitSection.Render(overview, numbering)
                : Html.Empty,
            summary.Selected is null ? Html.Empty : SelectSection.Render(summary, overview, numbering),
            summary.Sensitivity is null ? Html.Empty : SensitivitySection.Render(summary.Sensitivity, numbering),
            Html.Join(maps.Select(along => AlongSection.Render(along, overview, numbering))));
    }
}
