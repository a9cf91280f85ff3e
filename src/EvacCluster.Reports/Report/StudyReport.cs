using System.Text;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Questions;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report;

/// <summary>report.html: one page that opens with the answer, of a finished or a half-finished study.</summary>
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
        var numbering = new FigureNumbering();
        List<FocusPoint> focus = [.. overview.InFocus().Select(point => new FocusPoint(study, point, overview))];

        // The values that 'solve' tried are no grid, and the fastest of them is no answer.
        var isGrid = study.Info.Questions.SolveValues == 0;
        var results = focus.Count == 0 ? Html.Empty : Html.Join(
            QuestionSections.Render(study, overview, numbering),
            isGrid ? AnswerSection.Render(study, overview, cancellation) : Html.Empty,
            UncertainSection.Render(study, focus[0], numbering),
            isGrid ? SweepSection.Render(overview, numbering) : Html.Empty,
            RunsSection.Render(focus, numbering, cancellation),
            PlanSection.Render(focus, numbering, cancellation));
        var body = Html.Of($"""
            <main>
            {HeaderSection.Render(study, overview)}
            {results}
            {ReproduceSection.Render(study, focus.FirstOrDefault())}
            </main>
            """);
        var page = Page.SelfContained(study.Info.Name, Page.Asset("Report.report.css"), body, Page.Asset("Report.report.js"));
        return page.ToString();
    }
}
