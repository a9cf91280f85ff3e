using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Questions;

/// <summary>A section for each question that is asked of a grid: the answer in sentences, and then its charts.</summary>
internal static class QuestionSections
{
    public static Html Render(StoredStudy study, Overview overview, FigureNumbering numbering)
    {
        var summary = study.SummaryHeader();
        return Html.Join(
            overview.Verdicts.Judged > 0 ? LimitSection.Render(overview, numbering) : Html.Empty,
            summary.Selected is null ? Html.Empty : SelectSection.Render(summary, overview, numbering),
            summary.Sensitivity is null ? Html.Empty : SensitivitySection.Render(summary.Sensitivity, numbering),
            Html.Join(study.Info.Questions.Along.Select(along => AlongSection.Render(along, overview, numbering))));
    }
}
