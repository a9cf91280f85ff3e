using EvacCluster.Model;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The study's name, and whatever limits the trust in its figures.</summary>
internal static class HeaderSection
{
    public static Html Render(StoredStudy study, Overview overview)
    {
        var models = overview.Models.Count > 0 ? $", model {string.Join(", ", overview.Models)}" : "";
        return Html.Of($"""
            <header>
            <div class="brand">EvacCluster report</div>
            <h1>{study.Info.Name}</h1>
            <p class="muted">{Figures.Count(study.Info.PointCount, "point")}, {Figures.Count(overview.Runs, "run")}{models}</p>
            {Caveats(study, overview).Select(caveat => Html.Of($"""<p class="notice{(caveat.IsGrave ? " bad" : "")}">{caveat.Text}</p>"""))}
            </header>
            """);
    }

    private static IEnumerable<(bool IsGrave, string Text)> Caveats(StoredStudy study, Overview overview)
    {
        var progress = study.Progress;
        if (!study.IsFinished)
        {
            yield return (true, $"This study is not finished: {progress.Done:N0} of {progress.Planned:N0} runs are done, and " +
                $"{overview.PointsWithResults:N0} of {Figures.Count(study.Info.PointCount, "point")} have results. Every figure may change.");
        }

        if (progress.Failed > 0)
        {
            yield return (true, $"{Figures.Count(progress.Failed, "run")} failed, and count in no statistic. Running the study again retries them.");
        }

        if (overview.Fatal + overview.Unfinished > 0)
        {
            string?[] mishaps =
            [
                overview.Fatal > 0 ? $"{overview.Fatal:N0} had deaths" : null,
                overview.Unfinished > 0 ? $"{overview.Unfinished:N0} did not finish" : null,
            ];
            yield return (true, $"Of all {overview.Runs:N0} runs, {string.Join(" and ", mishaps.OfType<string>())}. " +
                "They stay out of mean times, and count as never ending in percentiles.");
        }

        if (overview.PointsShortOfPrecision > 0)
        {
            yield return (false, $"{Figures.Count(overview.PointsShortOfPrecision, "point")} reached the most replications before the wanted precision.");
        }

        if (overview.Models.Where(name => ModelCatalog.Find(name) is { IsCalibrated: false }).ToList() is [_, ..] textbook)
        {
            yield return (false, $"The seconds of {string.Join(", ", textbook)} are not calibrated to real people: " +
                "use them to compare points, not to size a building.");
        }
    }
}
