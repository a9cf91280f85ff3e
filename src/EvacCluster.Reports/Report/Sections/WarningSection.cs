using EvacCluster.Input;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>Every warning that the study drew when it was read, and those that its results call for.</summary>
internal static class WarningSection
{
    public static Html Render(StudyNotes notes, Overview overview, ShownPoints? shown)
    {
        List<Html> items =
            [.. notes.Warnings.Select(Item), .. OfResults(overview, shown).Select(text => Html.Of($"<li>{text}</li>"))];
        var source = notes.RunDate is not null ? ""
            : notes.Warnings.Any(problem => problem.Severity == Severity.Error)
            ? "The store is older than the keeping of warnings, and this version refuses its study, for these reasons."
            : "The store is older than the keeping of warnings, so this version has checked its study again.";
        return Section.Of("warnings", "Warnings", source, items.Count == 0
            ? Html.Of($"<p>The checks of the study and its plans found nothing to warn of.</p>")
            : Html.Of($"""<ol class="warnings">{items}</ol>"""));
    }

    private static Html Item(Problem warning) =>
        Html.Of($"""<li>{warning.Cause} <span class="muted">{warning.Remedy} ({warning.Location.ToString()})</span></li>""");

    private static IEnumerable<string> OfResults(Overview overview, ShownPoints? shown)
    {
        if (overview.PointsShortOfPrecision > 0)
        {
            yield return $"{Figures.Count(overview.PointsShortOfPrecision, "point")} reached the most replications before the "
                + "wanted precision.";
        }

        foreach (var old in (shown?.All ?? []).Where(point => point.Scenario is null).DistinctBy(point => point.Data.Model))
        {
            yield return $"Revision {old.Data.ModelRevision} of model '{old.Data.Model}' made these results. This version has "
                + "another, which may give other times. Run the study again before you rely on them.";
        }

        // A time for a building is easily read as the whole time to escape.
        var prompt = shown?.All.FindAll(point => point is { Typical.Model.IsCalibrated: true, Summary.FixedDuration: false }
            && point.Typical.Populations.All(people => !(people.Premovement?.Max > 0 || people.Arrival?.Max > 0)));
        if (prompt is [_, ..])
        {
            var where = prompt.Count == shown!.All.Count ? "" : $" with {string.Join("; ", prompt.Select(point => point.Name))}";
            yield return $"Nobody has a pre-movement time{where}: all set off at once. The times are those of walking and "
                + "queueing alone.";
        }
    }
}
