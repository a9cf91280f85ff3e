using System.Text;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Inputs;
using EvacCluster.Reports.Report.Questions;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Reports.Report.Smoke;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Reports.Report;

/// <summary>report.html: one page that opens with the verdict, of a finished or a half-finished study.</summary>
internal static class StudyReport
{
    public static string Render(StoredStudy study, CancellationToken cancellation)
    {
        var overview = new Overview(study);
        foreach (var point in study.Summaries())
        {
            overview.Add(point);
        }

        return Render(study, overview, cancellation);
    }

    /// <summary>Writes the report and the <see cref="ResultFiles"/> from one pass over the store.</summary>
    public static void WriteWithResultFiles(
        StoredStudy study, string folder, Action<PointSummary>? observe, CancellationToken cancellation)
    {
        var overview = new Overview(study);
        ResultFiles.Write(study, folder, overview.Add + observe);
        var page = Encoding.UTF8.GetBytes(Render(study, overview, cancellation));
        using var file = new AtomicFile(Path.Combine(folder, ResultFileNames.Report));
        file.Stream.Write(page);
        file.Commit();
    }

    private static string Render(StoredStudy study, Overview overview, CancellationToken cancellation)
    {
        var notes = study.Notes();
        var shown = overview.PointsWithResults > 0 ? new ShownPoints(study, overview) : null;
        var sections = Html.Join(
            shown is null ? WarningSection.Render(notes, overview, shown) : Findings(study, notes, overview, shown, cancellation),
            ReproduceSection.Render(study, shown?.Lead),
            shown is null ? Html.Empty : SignatureSection.Render(notes));
        var body = Html.Of($"""
            <main>
            {HeaderSection.Render(study, notes, overview)}
            {Section.Contents(sections)}
            {sections}
            </main>
            """);
        var title = HeaderSection.TitleOf(study.Info, notes);
        var style = Html.Join(Page.Asset("Report.report.css"), Page.Footer(title));
        return Page.SelfContained(title, style, body, Page.Asset("Report.report.js")).ToString();
    }

    // Figures and tables are numbered in the order in which they are made.
    private static Html Findings(
        StoredStudy study, StudyNotes notes, Overview overview, ShownPoints shown, CancellationToken cancellation)
    {
        // The values that 'solve' tried are no grid, and the slowest of them governs nothing.
        var (numbering, isGrid) = (new FigureNumbering(), study.Info.Questions.SolveValues == 0);
        return Html.Join(
            isGrid ? AnswerSection.Render(overview, shown, study.IsFinished) : SolveSection.Render(study, numbering),
            WarningSection.Render(notes, overview, shown),
            isGrid ? QuestionSections.Render(study, overview, numbering) : Html.Empty,
            isGrid ? RankingTable.Render(study, overview, shown, numbering, cancellation) : Html.Empty,
            SmokeSection.Render(study, overview, shown, numbering, cancellation),
            HandCheckSection.Render(shown, numbering),
            isGrid && overview.Verdicts.Judged > 0 ? LimitSection.Render(overview, numbering) : Html.Empty,
            BreakdownSection.Render(shown, numbering),
            PlanSection.Render(shown, numbering, cancellation),
            UncertainSection.Render(study, shown.Lead, numbering),
            isGrid ? SweepSection.Render(overview, shown, numbering) : Html.Empty,
            RunsSection.Render(shown.InCharts, numbering, cancellation),
            InputSection.Render(study.Info, shown, numbering),
            AssumptionSection.Render(overview, shown));
    }
}
