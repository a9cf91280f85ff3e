using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Questions;

/// <summary>A section for each question whose answer is more than a verdict: sentences, and then charts.</summary>
internal static class QuestionSections
{
    public static Html Render(StoredStudy study, Overview overview, FigureNumbering numbering)
    {
        var summary = study.SummaryHeader();
        return Html.Join(
            summary.Selected is null ? Html.Empty : SelectSection.Render(summary, overview, numbering),
            summary.Sensitivity is null ? Html.Empty : SensitivitySection.Render(summary.Sensitivity, numbering),
            Html.Join(study.Info.Questions.Along.Select(along => AlongSection.Render(along, overview, numbering))));
    }
}
