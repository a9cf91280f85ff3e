using System.Globalization;
using EvacCluster.Model;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The title block, and whatever limits the trust in all the figures below it.</summary>
internal static class HeaderSection
{
    public static Html Render(StoredStudy study, StudyNotes notes, Overview overview)
    {
        var models = overview.Models.Count > 0 ? $", model {string.Join(", ", overview.Models)}" : "";
        var points = (study.Info.Questions.SolveValues > 0 ? $"{overview.PointsWithResults:N0} tried of " : "")
            + Figures.Count(study.Info.PointCount, "point");
        var (fewest, most) = overview.People;
        var (title, people) = (TitleLine(notes), fewest == most ? $"{most:N0}" : $"{fewest:N0} to {most:N0}");
        List<AboutLine> lines =
        [
            .. notes.About.Where(line => line != title).Select(line => line with { Name = LabelOf(line.Name) }),
            .. notes.About.Any(line => Is(line, "date")) ? [] : new[] { DateOf(notes) },
            new("Study", $"{study.Info.Name}: {points}, {Figures.Count(overview.Runs, "run")}{models}"),
            .. fewest > most ? [] : new[] { new AboutLine("People", people) },
        ];
        return Html.Of($"""
            <header>
            <div class="brand">Evacuation analysis · EvacCluster</div>
            <h1>{TitleOf(study.Info, notes)}</h1>
            <dl class="about">{lines.Select(line => Html.Of($"<div><dt>{line.Name}</dt><dd>{line.Text}</dd></div>"))}</dl>
            {Caveats(study, overview)}
            </header>
            """);
    }

    public static string TitleOf(StudyInfo study, StudyNotes notes) => TitleLine(notes)?.Text ?? study.Name;

    /// <summary>The first line of <c>about</c> that has one of these names and a text.</summary>
    public static AboutLine? Find(StudyNotes notes, params string[] names) =>
        names.SelectMany(name => notes.About.Where(line => Is(line, name) && line.Text.Length > 0)).FirstOrDefault();

    private static AboutLine? TitleLine(StudyNotes notes) => Find(notes, "title", "project");

    private static bool Is(AboutLine line, string name) => LabelOf(line.Name).Equals(name, StringComparison.OrdinalIgnoreCase);

    private static string LabelOf(string name) =>
        name.Length == 0 ? name : char.ToUpperInvariant(name[0]) + name[1..].Replace('_', ' ');

    private static AboutLine DateOf(StudyNotes notes) => notes.RunDate is { Length: > 0 } day
        ? new("Date", day)
        : new("Date", $"{DateTime.Now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)} (of this page; the runs are older)");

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

        if (overview.Shortest is { } shortest)
        {
            var (name, count) = (overview.NameOf(shortest), HeadCounts.Placed(shortest));
            yield return Grave(name.Length == 0
                ? $"Fewer people were placed than were asked for: only {count}. Some floor has no way out and got nobody, so "
                    + "the times look better than they are."
                : $"{Figures.Count(overview.PointsShortOfPeople, "point")} left people out. With {name} only {count} were "
                    + $"placed. {HeadCounts.Note}");
        }

        var textbook = string.Join(", ", overview.Models.Where(name => ModelCatalog.Find(name) is { IsCalibrated: false }));
        if (textbook.Length > 0)
        {
            yield return Section.Notice($"The seconds of {textbook} are not calibrated to real people: "
                + "use them to compare points, not to size a building.");
        }
    }

    private static Html Grave(string text) => Section.Notice(text, isGrave: true);
}
