using EvacCluster.Model;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The verdict, and the figures of the governing point beside those of the best.</summary>
internal static class AnswerSection
{
    public static Html Render(Overview overview, ShownPoints shown, bool isFinished)
    {
        var (lead, isAlone) = (shown.Lead, overview.PointsWithResults == 1);
        if (!isAlone && !overview.IsRanked)
        {
            return Html.Empty;
        }

        var heading = lead.Name.Length == 0 ? "Result"
            : isAlone ? $"{(overview.Study.PointCount > 1 ? "The only point with results" : "Result")}: {lead.Name}"
            : shown.IsSelected ? $"Selected: {lead.Name}"
            : $"Governing case: {lead.Name}";
        var beside = lead == shown.Best ? shown.Governing : shown.Best;
        return Section.Of(
            "answer",
            heading,
            "",
            Html.Join(Verdicts(overview, shown, isFinished)),
            Html.Of($"""
                <div class="sides">
                {Side(lead, overview, shown)}
                {(beside is null || beside == lead ? Html.Empty : Side(beside, overview, shown))}
                </div>
                """),
            isAlone ? Html.Empty : Html.Of($"""<p class="caption">{Rule(overview)}</p>"""));
    }

    // The point that is tightest on time need not be the one that is tightest on smoke. The worse verdict is first.
    private static IEnumerable<Html> Verdicts(Overview overview, ShownPoints shown, bool isFinished)
    {
        string Subject(PointSummary point) => overview.PointsWithResults == 1 ? "Over all runs,"
            : shown.IsSelected ? "At the selected point,"
            : point.Point == shown.Lead.Index ? "In the governing case,"
            : $"With {overview.NameOf(point)},";

        var (onTime, onSmoke) = shown.IsSelected
            ? (shown.Lead.Summary, shown.Lead.Summary)
            : (overview.TightestOnTime, overview.TightestOnSmoke);
        var reservations = Verdict.ReservationsOf(
            overview, isFinished, overview.Models.All(name => ModelCatalog.Find(name)?.IsCalibrated == true));
        var verdicts = new List<(Verdict Verdict, PointSummary Of, Html Banner)>();
        if (onSmoke is not null && SmokeMargin.Of(onSmoke) is { } margin)
        {
            var verdict = Verdict.OnSmoke(margin, Subject(onSmoke));
            string[] held = margin.MostHeld > 0 ? ["runs outlasted the smoke's data"] : [];
            verdicts.Add((verdict, onSmoke, verdict.ToHtml([.. reservations, .. held], overview.PointsWithResults < 2 ? "" :
                $"Points that fail against the smoke: {overview.PointsTooLate:N0} of {overview.PointsWithResults:N0}.")));
        }

        if (onTime is not null && Verdict.OnTime(onTime, Subject(onTime)) is var timed
            && (timed.Outcome is not null || verdicts is []))
        {
            var tally = overview.Verdicts;
            verdicts.Add((timed, onTime, timed.ToHtml(reservations, tally.Judged < 2 ? "" :
                $"Of {tally.Judged:N0} points: {tally[LimitVerdict.Pass]:N0} pass, {tally[LimitVerdict.Fail]:N0} fail, "
                + $"{tally[LimitVerdict.Undecided]:N0} undecided.")));
        }

        return verdicts.OrderByDescending(one => (GoverningOrder.RankOf(one.Verdict.Outcome), one.Of.Point == shown.Lead.Index))
            .Select(one => one.Banner);
    }

    private static string Rule(Overview overview)
    {
        string[] criteria =
        [
            overview.Verdicts.Judged > 0 || overview.TightestOnSmoke is not null ? "the worst verdict" : "",
            overview.Fatal > 0 ? "the most deaths" : "",
            overview.Unfinished > 0 ? "the most unfinished runs" : "",
            overview.TightestOnSmoke is null ? "" : "the least margin",
            overview.Verdicts is { Judged: > 0, CommonLimit: null } ? "the highest 95th percentile as a share of its limit"
                : overview.HasTimes ? "the highest 95th percentile of the time" : "",
        ];
        return "A point is one case with one value of each swept setting. The one that governs has "
            + $"{string.Join(", then ", criteria.Where(criterion => criterion.Length > 0))}.";
    }

    private static Html Side(FocusPoint focus, Overview overview, ShownPoints shown)
    {
        var (point, runs) = (focus.Summary, Figures.Count(focus.Summary.N - focus.Summary.Failed, "run"));
        var role = overview.PointsWithResults == 1 ? ""
            : focus == shown.Best && shown.IsSelected ? "Selected"
            : focus == shown.Governing ? "Governing"
            : "Best";
        var verdict = point.Limit is { } limit && overview.TightestOnSmoke is null ? $" ({StatusNames.Of(limit.Verdict)})" : "";
        var deaths = Figures.Of(Quantity.Deaths.Read(point).Value);
        var people = point.PeopleUnplaced > 0 ? $"{point.PeopleUnplaced:N0} were left out" : $"in each of {runs}";
        IReadOnlyList<Quantity> quantities = point.FixedDuration ? overview.Own : [Quantity.P95Time, Quantity.MeanTime];
        return Html.Of($"""
            <div class="side">
            {(role.Length > 0 ? Html.Of($"<h3>{role}: {focus.MarkedName}{verdict}</h3>") : Html.Empty)}
            <div class="cards">
            {(SmokeMargin.Of(point) is { } margin
                ? Card("Least margin", EstimateText.Margin(margin, " s"), $"in the worst of {runs}", margin.IsTooLate)
                : Html.Empty)}
            {quantities.Select(quantity => ValueCard(quantity, point))}
            {Card("People", HeadCounts.Of(point), people, isBad: point.PeopleUnplaced > 0)}
            {(point.Find("sheltered") is { Max: > 0 } sheltered
                ? Card("Left in a refuge", $"{sheltered.Mean:#,0.##}", "per run; their rescue is not in the times", isBad: false)
                : Html.Empty)}
            {(focus.HasHazard
                ? Card("Deaths per run", deaths, $"in {point.Fatal:N0} of {runs} ({Percent(point.FatalShare)})", point.Fatal > 0)
                : Html.Empty)}
            {(point.Unfinished > 0
                ? Card("Unfinished runs", $"{point.Unfinished:N0}", $"of {runs} ({Percent(point.UnfinishedShare)})", isBad: true)
                : Html.Empty)}
            </div></div>
            """);
    }

    private static string Percent(Share share) => $"{100 * share.Low:0.#}\u00a0to\u00a0{100 * share.High:0.#}\u00a0%";

    private static Html ValueCard(Quantity quantity, PointSummary point)
    {
        var estimate = quantity.Read(point);
        var decimals = EstimateText.DecimalsFor(estimate);
        var isP95 = quantity == Quantity.P95Time;
        var detail = double.IsInfinity(estimate.Value) ? "in over 5\u00a0% of runs, not everybody got out"
            : EstimateText.Range(estimate, decimals) is { Length: > 0 } range ? $"95\u00a0% interval: {range}"
            : double.IsNaN(estimate.Value) ? "no run has a value"
            : !isP95 || point.N >= PercentileRanks.FewestForP95 ? "too few runs for an interval"
            : $"{(point.N < 20 ? "the slowest run; " : "")}an interval needs {PercentileRanks.FewestForP95} runs";
        var value = $"{EstimateText.Number(estimate.Value, decimals)} {(double.IsFinite(estimate.Value) ? quantity.Unit : "")}";
        var isPartial = quantity == Quantity.MeanTime && point.Fatal + point.Unfinished > 0;
        return Card(isPartial ? "Mean of complete runs" : quantity.Heading, value, detail, double.IsInfinity(estimate.Value));
    }

    private static Html Card(string label, string value, string detail, bool isBad) => Html.Of($"""
        <div class="card{(isBad ? " bad" : "")}">
        <div class="label">{label}</div><div class="value">{value}</div><div class="detail">{detail}</div>
        </div>
        """);
}
