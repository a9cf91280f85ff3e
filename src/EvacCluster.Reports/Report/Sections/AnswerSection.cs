using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The figures of the best point, and the ranking.</summary>
internal static class AnswerSection
{
    public static Html Render(Overview overview)
    {
        var best = overview.Best[0];
        var quantities = overview.Quantities.Except([Quantity.Deaths, Quantity.Unfinished]).OrderBy(quantity => quantity != Quantity.P95Time).ToList();
        var heading = overview.PointsWithResults == 1 ? "The answer" : overview.IsRanked ? $"Best: {overview.NameOf(best)}" : "The points";
        var cards = !overview.IsRanked && overview.PointsWithResults > 1 ? Html.Empty : Html.Of($"""
            <div class="cards">
            {quantities.Select(quantity => ValueCard(quantity, best))}
            {MishapCard("Deaths per run", Figures.Of(Quantity.Deaths.Read(best).Value), best.Fatal, "had deaths", best, best.FatalShare)}
            {MishapCard("Unfinished runs", $"{best.Unfinished:N0}", best.Unfinished, "did not finish", best, best.UnfinishedShare)}
            </div>
            """);
        return Html.Of($"""
            <section id="answer">
            <h2>{heading}</h2>
            {cards}
            {(overview.PointsWithResults > 1 ? Table(overview, quantities) : Html.Empty)}
            </section>
            """);
    }

    private static int DecimalsFor(Interval estimate) => Math.Max(
        Figures.DecimalsFor(estimate.Value, digits: estimate.Value < 100 ? 3 : 4), estimate.IsBounded ? Figures.DecimalsFor(estimate.High - estimate.Low, digits: 1) : 0);

    private static string Number(double value, int decimals) =>
        double.IsNaN(value) ? "–" : double.IsInfinity(value) ? "never" : Figures.Of(value, decimals);

    private static string Range(Interval estimate, int decimals) =>
        double.IsNaN(estimate.Low) || double.IsInfinity(estimate.Low) ? "" : $"{Number(estimate.Low, decimals)} to {Number(estimate.High, decimals)}";

    private static Html ValueCard(Quantity quantity, PointSummary point)
    {
        var estimate = quantity.Read(point);
        var decimals = DecimalsFor(estimate);
        var detail = Range(estimate, decimals) is { Length: > 0 } range ? $"95 % interval: {range}"
            : double.IsInfinity(estimate.Value) ? "over 5 % of runs had deaths or did not finish"
            : double.IsNaN(estimate.Value) ? "no run has a value"
            : $"an interval needs {(quantity == Quantity.P95Time ? PercentileRanks.FewestForP95 : 2)} runs";
        var value = $"{Number(estimate.Value, decimals)} {(double.IsFinite(estimate.Value) ? quantity.Unit : "")}";
        return Card(quantity == Quantity.P95Time ? "95th percentile of the time" : quantity.Heading, value, detail, double.IsInfinity(estimate.Value));
    }

    private static Html MishapCard(string label, string value, int runs, string what, PointSummary point, Share share) => Card(
        label, value, $"{runs:N0} of {Figures.Count(point.N - point.Failed, "run")} {what} ({100 * share.Low:0.#}\u00a0to\u00a0{100 * share.High:0.#}\u00a0%)", runs > 0);

    private static Html Card(string label, string value, string detail, bool isBad) => Html.Of($"""
        <div class="card{(isBad ? " bad" : "")}">
        <div class="label">{label}</div><div class="value">{value}</div><div class="detail">{detail}</div>
        </div>
        """);

    private static Html Table(Overview overview, List<Quantity> quantities)
    {
        var isWhole = overview.Best.Count == overview.PointsWithResults;
        List<PointSummary> points = overview.IsRanked ? [.. overview.Best] : [.. overview.Best.OrderBy(point => point.Point)];
        points.AddRange(isWhole || !overview.IsRanked ? [] : [overview.Worst!]);
        var decimals = quantities.ConvertAll(quantity => points.Max(point => DecimalsFor(quantity.Read(point))));
        var rows = points.Select((point, index) => Html.Of($"""
            <tr>
            {(overview.IsRanked ? Html.Of($"""<td class="number">{(index < overview.Best.Count ? index + 1 : overview.PointsWithResults):N0}</td>""") : Html.Empty)}
            <td class="name">{overview.NameOf(point)}</td>
            {quantities.Select((quantity, column) => EstimateCell(quantity.Read(point), decimals[column]))}
            {MishapCell(Figures.Of(Quantity.Deaths.Read(point).Value), point.Fatal)}
            {MishapCell($"{point.Fatal:N0}", point.Fatal)}
            {MishapCell($"{point.Unfinished:N0}", point.Unfinished)}
            <td class="number">{point.N - point.Failed:N0}</td><td class="number muted">{point.Point}</td>
            </tr>
            """));
        var order = !overview.IsRanked ? "Runs of a fixed duration have no time to rank by."
            : $"Ranked by deaths, then unfinished runs, then the {(Ranking.For(overview.Study.Replications) == Ranking.ByP95 ? "95th percentile" : "mean time")}. "
                + "'evac compare' says whether a difference is more than noise.";
        var rest = isWhole ? "" : $"These are {(overview.IsRanked ? "the best and the worst" : "the first")} of {overview.PointsWithResults:N0}; {ResultFiles.Summary} has all.";
        return Html.Of($"""
            <div class="scroll"><table>
            <thead><tr>{(overview.IsRanked ? Html.Trusted("""<th class="number">rank</th>""") : Html.Empty)}<th>settings</th>
            {quantities.Select(quantity => Html.Of($"""<th class="estimate" colspan="2">{quantity.Title}</th>"""))}
            <th class="number">deaths per run</th><th class="number">fatal runs</th><th class="number">unfinished</th>
            <th class="number">runs</th><th class="number">point</th></tr></thead>
            <tbody>{rows}</tbody>
            </table></div>
            <p class="muted">Grey ranges are 95 % confidence intervals. {order} {rest}</p>
            """);
    }

    private static Html EstimateCell(Interval estimate, int decimals) =>
        Html.Of($"""<td class="number">{Number(estimate.Value, decimals)}</td><td class="range">{Range(estimate, decimals)}</td>""");

    private static Html MishapCell(string text, int runs) => Html.Of($"""<td class="number{(runs > 0 ? " bad" : "")}">{text}</td>""");
}
