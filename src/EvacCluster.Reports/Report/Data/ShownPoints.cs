using EvacCluster.Protocol;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Data;

/// <summary>The few points that a report shows in full, with their inputs, results and maps.</summary>
internal sealed class ShownPoints
{
    private const int MostInCharts = 4;

    public ShownPoints(StoredStudy study, Overview overview)
    {
        // With 'solve' the slowest and the fastest point are only the ends of the range.
        List<PointSummary> found = [.. study.SummaryHeader().Solved.Where(solved => solved.SurelyIn is not null)
            .Take(Overview.MostShown).Select(solved => study.Summarize(study.PointAt(solved.SurelyIn.Point)))];
        var (best, gravest) = (overview.Best[0], overview.Gravest);
        IsSelected = best.StopReason == StopReason.Selected;

        // The ranking knows neither of smoke nor of limits that differ, so its first may even govern.
        best = !IsSelected && (overview.TightestOnSmoke is not null || best == gravest[0]) ? overview.Mildest! : best;
        IEnumerable<PointSummary> chosen = found.Count > 0 ? found
            : IsSelected ? [best, .. gravest]
            : overview.IsRanked ? [.. gravest.Where(point => point.Point != best.Point || point == gravest[0]), best]
            : [.. gravest, overview.Worst[^1]];
        All = [.. chosen.DistinctBy(point => point.Point).Select(point => new FocusPoint(study, point, overview))];
        Governing = found.Count > 0 || !overview.IsRanked ? null : All.Find(point => point.Index == gravest[0].Point);
        Best = Governing is null ? null : All.Find(point => point.Index == best.Point);
        Which = All.Count == overview.PointsWithResults ? ""
            : found.Count > 0 ? "Shown are the values that were found."
            : !overview.IsRanked ? $"Of {overview.PointsWithResults:N0} points, this shows the first of each case, and the last."
            : $"Of {overview.PointsWithResults:N0} points, this shows the best and the one that governs"
                + (gravest.Count > 1 ? $" each case, for up to {Overview.MostShown} cases." : ".");
    }

    /// <summary>The one that the report leads with is first.</summary>
    public List<FocusPoint> All { get; }

    public FocusPoint Lead => All[0];

    /// <summary>Null where points have no order, or the study searches for a value.</summary>
    public FocusPoint? Governing { get; }

    /// <inheritdoc cref="Governing"/>
    public FocusPoint? Best { get; }

    /// <summary>Whether the study asked for the best point, and has chosen it.</summary>
    public bool IsSelected { get; }

    /// <summary>A sentence that says how they were chosen; empty if they are all.</summary>
    public string Which { get; }

    /// <summary>As many as one chart can tell apart.</summary>
    public List<FocusPoint> InCharts =>
        All.Count <= MostInCharts ? All : [.. All.Take(MostInCharts - 1), IsSelected ? All[MostInCharts - 1] : All[^1]];

    /// <summary>What stands over a point's rows in a table; empty in a study of one point.</summary>
    public string HeadingOf(FocusPoint point) => point.Name.Length == 0 ? "" : point.Title
        + (All.Count == 1 ? "" : point == Governing ? " – governs" : point != Best ? "" : IsSelected ? " – selected" : " – best");
}
