using EvacCluster.Protocol;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Robustness;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Statistics.Comparing;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>All points with their head counts, or the best few and the worst few.</summary>
internal static class RankingTable
{
    public static Html Render(
        StoredStudy study, Overview overview, ShownPoints shown, FigureNumbering numbering, CancellationToken cancellation)
    {
        if (overview.PointsWithResults == 1)
        {
            return Html.Empty;
        }

        // With smoke, the fastest point need not be the safest.
        var isByMargin = overview.TightestOnSmoke is not null && overview.Best.Count == overview.PointsWithResults
            && !shown.IsSelected;
        List<(string Rank, PointSummary Point)> rows = isByMargin
            ? [.. overview.Best.OrderDescending(GoverningOrder.Overall).Select((point, index) => ($"{index + 1}", point))]
            : Rows(overview, shown);
        var points = rows.ConvertAll(row => row.Point);
        Quantity[] quantities =
            [.. overview.HasTimes ? [Quantity.P95Time, Quantity.MeanTime] : Array.Empty<Quantity>(), .. overview.Own];
        var table = new Table(
        [
            Column.Number("rank"), Column.Number("point"), new("settings", "name"), Column.Number("people"), "time limit",
            Column.Number("least margin (s)"),
            .. quantities.Select(quantity => Column.Number(quantity.Title)),
            Column.Number("deaths per run"), Column.Number("runs with deaths"), Column.Number("unfinished"),
            Column.Number("runs"),
        ]);
        foreach (var (index, (rank, point)) in rows.Index())
        {
            table.AddHeading(index == overview.Best.Count ? "The worst" : "");
            var hasHazard = point.Fatal > 0 || FocusPoint.IsHazard(study.ScenarioOf(study.PointAt(point.Point)));
            table.Add(
            [
                overview.IsRanked ? rank : "",
                new($"{point.Point}", point.Point == shown.Governing?.Index ? "governs" : ""),
                overview.NameOf(point),
                new(HeadCounts.Of(point)) { IsBad = point.PeopleUnplaced > 0 },
                VerdictCell(point.Limit, overview.Verdicts.CommonLimit is null),
                SmokeMargin.Of(point) is { } margin ? new Cell(EstimateText.Margin(margin)) { IsBad = margin.IsTooLate } : "",
                .. quantities.Select(quantity => EstimateText.ToCell(
                    quantity.Read(point), points.Max(other => EstimateText.DecimalsFor(quantity.Read(other))))),
                new(hasHazard ? Figures.Of(Quantity.Deaths.Read(point).Value) : "") { IsBad = point.Fatal > 0 },
                new(hasHazard ? $"{point.Fatal:N0}" : "") { IsBad = point.Fatal > 0 },
                new(overview.Unfinished > 0 ? $"{point.Unfinished:N0}" : "") { IsBad = point.Unfinished > 0 },
                $"{point.N - point.Failed:N0}",
            ]);
        }

        var finding = isByMargin ? null
            : QueueWeightCheck.Of(study, overview.Best, ComparisonCriteria.For(study.Info.Replications), cancellation);
        return Section.Of(
            "points",
            "The points compared",
            "",
            numbering.Table(
                overview.IsRanked ? "Ranking, the best first" : "Points", Caption(overview, points, isByMargin), table),
            finding is null ? Html.Empty
                : Html.Of($"""<p class="{(finding.Standings.Count > 0 ? "notice" : "caption")}">{finding.Sentence}</p>"""));
    }

    // The ranking goes by the mean, so the point that governs need not be among its last.
    private static List<(string Rank, PointSummary Point)> Rows(Overview overview, ShownPoints shown)
    {
        var worst = overview.IsRanked ? overview.Worst : [];
        var first = overview.PointsWithResults - worst.Count + 1;
        List<(string Rank, PointSummary Point)> ranked =
        [
            .. overview.Best.Select((point, index) => ($"{index + 1:N0}", point)),
            .. worst.Select((point, index) => ($"{first + index:N0}", point)),
            .. shown.Governing is { } governing ? [("–", governing.Summary)] : Array.Empty<(string, PointSummary)>(),
        ];
        return [.. ranked.DistinctBy(row => row.Point.Point)];
    }

    private static string Caption(Overview overview, List<PointSummary> points, bool isByMargin)
    {
        var time = Ranking.For(overview.Study.Replications) == Ranking.ByP95 ? "the 95th percentile" : "the mean time";
        string[] criteria =
            [overview.Fatal > 0 ? "deaths" : "", overview.Unfinished > 0 ? "unfinished runs" : "", overview.HasTimes ? time : ""];
        return FigureNumbering.Caption(
            "Grey ranges are 95 % confidence intervals.",
            overview.Best[0].StopReason == StopReason.Selected ? "The selected point is first." : "",
            isByMargin ? "Ranked as for the governing case, so by the margin before the time."
                : overview.IsRanked ? $"Ranked by {string.Join(", then ", criteria.Where(criterion => criterion.Length > 0))}."
                : "",
            overview.IsRanked ? "Points whose intervals overlap may differ by noise alone." : "",
            overview.Own.Count > 0 ? "Runs of a fixed duration have no time to rank by." : "",
            points.Exists(point => point.PeopleUnplaced > 0) ? HeadCounts.Note : "",
            points.Count == overview.PointsWithResults ? ""
                : $"These are {points.Count} of {overview.PointsWithResults:N0} points; {ResultFileNames.Summary} has all.");
    }

    private static Cell VerdictCell(LimitAnswer? limit, bool withSeconds) => limit is null ? ""
        : new Cell(StatusNames.Of(limit.Verdict), withSeconds ? $"{limit.Seconds:0.###} s" : "")
        {
            IsBad = limit.Verdict == LimitVerdict.Fail,
        };
}
