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
        var points = (study.Info.Questions.SolveValues > 0 ? $"{overview.PointsWithResults:N0} tried of " : "")
            + Figures.Count(study.Info.PointCount, "point");
        return Html.Of($"""
            <header>
            <div class="brand">EvacCluster report</div>
            <h1>{study.Info.Name}</h1>
            <p class="muted">{points}, {Figures.Count(overview.Runs, "run")}{models}</p>
            {Caveats(study, overview)}
            </header>
            """);
    }

    private static IEnumerable<Html> Caveats(StoredStudy study, Overview overview)
    {
        var progress = study.Progress;
        if (!study.IsFinished)
        {
            yield return Grave($"This study is not finished: {progress.Done:N0} of {progress.Planned:N0} runs are done, and "
                + $"{overview.PointsWithResults:N0} of {Figures.Count(study.Info.PointCount, "point")} have results. "
                + "Every figure may change.");
        }

        if (progress.Failed > 0)
        {
            yield return Grave($"{Figures.Count(progress.Failed, "run")} failed. "
                + "Failed runs count in no statistic, and running the study again retries them.");
        }

        if (overview.Fatal + overview.Unfinished > 0)
        {
            var mishaps = (overview.Fatal > 0 ? $"{overview.Fatal:N0} had deaths" : "")
                + (overview.Fatal > 0 && overview.Unfinished > 0 ? " and " : "")
                + (overview.Unfinished > 0 ? $"{overview.Unfinished:N0} did not finish" : "");
            yield return Grave($"Of {Figures.Count(overview.Runs, "run")}, {mishaps}. "
                + "Such runs stay out of mean times, and count as never ending in percentiles.");
        }

        if (overview.PointsShortOfPrecision > 0)
        {
            var points = Figures.Count(overview.PointsShortOfPrecision, "point");
            yield return Notice($"{points} reached the most replications before the wanted precision.");
        }

        var textbook = string.Join(", ", overview.Models.Where(name => ModelCatalog.Find(name) is { IsCalibrated: false }));
        if (textbook.Length > 0)
        {
            yield return Notice($"The seconds of {textbook} are not calibrated to real people: "
                + "use them to compare points, not to size a building.");
        }
    }

    private static Html Notice(string text) => Html.Of($"""<p class="notice">{text}</p>""");

    private static Html Grave(string text) => Html.Of($"""<p class="notice bad">{text}</p>""");
}
