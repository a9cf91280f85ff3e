using EvacCluster.Protocol;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>All points, or the best few and the worst.</summary>
internal static class RankingTable
{
    public static Html Render(Overview overview, IReadOnlyList<Quantity> times)
    {
        var best = overview.Best;
        var hasVerdicts = overview.Verdicts.Judged > 0;
        var isWhole = best.Count == overview.PointsWithResults;
        List<PointSummary> points = [.. best];
        if (overview.IsRanked && !isWhole)
        {
            points.Add(overview.Worst!);
        }

        // Deaths stand before the model's own metrics, which can make the table wider than the page.
        var rows = points.Select((point, index) => Html.Of($"""
            <tr>
            {(overview.IsRanked ? NumberCell($"{(index < best.Count ? index + 1 : overview.PointsWithResults):N0}") : Html.Empty)}
            <td class="name">{overview.NameOf(point)}</td>
            {(hasVerdicts ? VerdictCell(point.Limit) : Html.Empty)}
            {times.Select(quantity => EstimateCells(quantity, point, points))}
            {(overview.IsRanked ? MishapCells(point) : Html.Empty)}
            {NumberCell($"{point.N - point.Failed:N0}")}<td class="number muted">{point.Point}</td>
            {overview.Own.Select(quantity => EstimateCells(quantity, point, points))}
            </tr>
            """));
        var which = overview.IsRanked ? "the best and the worst" : "the first";
        var rest = isWhole ? "" : $"These are {which} of {overview.PointsWithResults:N0}; {ResultFileNames.Summary} has all.";
        return Html.Of($"""
            <div class="scroll"><table>
            <thead><tr>
            {(overview.IsRanked ? Heads("rank") : Html.Empty)}<th>settings</th>
            {(hasVerdicts ? Heads("time limit") : Html.Empty)}
            {times.Select(EstimateHead)}
            {(overview.IsRanked ? Heads("deaths per run", "fatal runs", "unfinished") : Html.Empty)}
            {Heads("runs", "point")}
            {overview.Own.Select(EstimateHead)}
            </tr></thead>
            <tbody>{rows}</tbody>
            </table></div>
            <p class="muted">Grey ranges are 95 % confidence intervals. {Order(overview)} {rest}</p>
            """);
    }

    private static string Order(Overview overview)
    {
        var time = Ranking.For(overview.Study.Replications) == Ranking.ByP95 ? "95th percentile" : "mean time";
        var first = overview.Best[0].StopReason == StopReason.Selected ? "The selected point is first. " : "";
        var ranked = $"{first}Ranked by deaths, then unfinished runs{(overview.HasTimes ? $", then the {time}" : "")}. "
            + "'evac compare' says whether a difference is more than noise. ";
        return (overview.IsRanked ? ranked : "")
            + (overview.Own.Count > 0 ? "Runs of a fixed duration have no time to rank by." : "");
    }

    private static Html Heads(params string[] titles) =>
        Html.Join(titles.Select(title => Html.Of($"""<th class="number">{title}</th>""")));

    private static Html EstimateHead(Quantity quantity) => Html.Of($"""<th class="estimate" colspan="2">{quantity.Title}</th>""");

    private static Html EstimateCells(Quantity quantity, PointSummary point, List<PointSummary> column)
    {
        var estimate = quantity.Read(point);
        var decimals = column.Max(other => EstimateText.DecimalsFor(quantity.Read(other)));
        return Html.Of($"""
            {NumberCell(EstimateText.Number(estimate.Value, decimals))}
            <td class="range">{EstimateText.Range(estimate, decimals)}</td>
            """);
    }

    private static Html MishapCells(PointSummary point) => Html.Of($"""
        {NumberCell(Figures.Of(Quantity.Deaths.Read(point).Value), isBad: point.Fatal > 0)}
        {NumberCell($"{point.Fatal:N0}", isBad: point.Fatal > 0)}
        {NumberCell($"{point.Unfinished:N0}", isBad: point.Unfinished > 0)}
        """);

    private static Html VerdictCell(LimitAnswer? limit) =>
        NumberCell(limit is null ? "" : StatusNames.Of(limit.Verdict), isBad: limit?.Verdict == LimitVerdict.Fail);

    private static Html NumberCell(string text, bool isBad = false) =>
        Html.Of($"""<td class="number{(isBad ? " bad" : "")}">{text}</td>""");
}
