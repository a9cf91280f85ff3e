using EvacCluster.Protocol;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Robustness;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Statistics.Comparing;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The figures of the best point, and the ranking.</summary>
internal static class AnswerSection
{
    public static Html Render(StoredStudy study, Overview overview, CancellationToken cancellation)
    {
        var best = overview.Best[0];
        var isAlone = overview.PointsWithResults == 1;
        Quantity[] times = overview.HasTimes ? [Quantity.P95Time, Quantity.MeanTime] : [];
        var criteria = ComparisonCriteria.For(study.Info.Replications);
        var heading = overview.NameOf(best) switch
        {
            "" => "The answer",
            var name when isAlone => $"The only point with results: {name}",
            var name when overview.IsRanked => $"Best: {name}",
            _ => "The points",
        };
        return Html.Of($"""
            <section id="answer">
            <h2>{heading}</h2>
            {(isAlone || overview.IsRanked ? Cards(best, best.FixedDuration ? overview.Own : times) : Html.Empty)}
            {QueueWeightNote(QueueWeightCheck.Of(study, overview.Best, criteria, cancellation))}
            {(isAlone ? Html.Empty : RankingTable.Render(overview, times))}
            </section>
            """);
    }

    private static Html QueueWeightNote(QueueWeightFinding? finding) => finding is null ? Html.Empty : Html.Of($"""
        <p class="{(finding.Standings.Count > 0 ? "notice" : "muted")}">{finding.Sentence}</p>
        """);

    private static Html Cards(PointSummary point, IReadOnlyList<Quantity> quantities)
    {
        var runs = Figures.Count(point.N - point.Failed, "run");
        var deaths = Figures.Of(Quantity.Deaths.Read(point).Value);
        var fatal = $"{point.Fatal:N0} of {runs} had deaths ({Percent(point.FatalShare)})";
        var unfinished = $"{point.Unfinished:N0} of {runs} did not finish ({Percent(point.UnfinishedShare)})";
        return Html.Of($"""
            <div class="cards">
            {quantities.Select(quantity => ValueCard(quantity, point))}
            {Card("Deaths per run", deaths, fatal, isBad: point.Fatal > 0)}
            {Card("Unfinished runs", $"{point.Unfinished:N0}", unfinished, isBad: point.Unfinished > 0)}
            </div>
            """);
    }

    private static string Percent(Share share) => $"{100 * share.Low:0.#}\u00a0to\u00a0{100 * share.High:0.#}\u00a0%";

    private static Html ValueCard(Quantity quantity, PointSummary point)
    {
        var estimate = quantity.Read(point);
        var decimals = EstimateText.DecimalsFor(estimate);
        var isP95 = quantity == Quantity.P95Time;
        var detail = EstimateText.Range(estimate, decimals) is { Length: > 0 } range ? $"95 % interval: {range}"
            : double.IsInfinity(estimate.Value) ? "over 5 % of runs had deaths or did not finish"
            : double.IsNaN(estimate.Value) ? "no run has a value"
            : $"an interval needs {(isP95 ? PercentileRanks.FewestForP95 : 2)} runs";
        var value = $"{EstimateText.Number(estimate.Value, decimals)} {(double.IsFinite(estimate.Value) ? quantity.Unit : "")}";
        return Card(isP95 ? "95th percentile of the time" : quantity.Heading, value, detail, double.IsInfinity(estimate.Value));
    }

    private static Html Card(string label, string value, string detail, bool isBad) => Html.Of($"""
        <div class="card{(isBad ? " bad" : "")}">
        <div class="label">{label}</div><div class="value">{value}</div><div class="detail">{detail}</div>
        </div>
        """);
}
