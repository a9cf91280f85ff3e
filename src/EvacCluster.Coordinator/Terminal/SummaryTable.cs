using EvacCluster.Protocol;
using EvacCluster.Studies;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>What a study found, on one screen: every point of a small study, or the best of a large one.</summary>
internal sealed class SummaryTable(StudySummary study, Ranking ranking)
{
    private const int MostInOrder = 40;
    private const int BestShown = 20;
    private const int MostOwnMetrics = 6;

    private readonly SortedSet<PointSummary> kept = new(ranking);
    private readonly VerdictTally verdicts = new();
    private long fatal;
    private long unfinished;
    private int imprecise;
    private int tooLate;
    private bool lacksPeople;
    private double mostHeld;
    private (double People, int Point) mostTrapped;

    private bool ShowsAll => Listed <= MostInOrder;

    // 'solve' lists only the values that it tried.
    private int Listed => study.Solved.Count > 0 ? study.Solved.Sum(solved => solved.Tried.Count) : study.PointCount;

    public void Add(PointSummary point)
    {
        ranking.Keep(kept, point, ShowsAll ? MostInOrder : BestShown);
        (fatal, unfinished) = (fatal + point.Fatal, unfinished + point.Unfinished);
        imprecise += point.StopReason == StopReason.Max && point.Limit is null && study.Selected is null ? 1 : 0;
        lacksPeople |= point.PeopleUnplaced > 0;
        tooLate += SmokeMargin.Of(point) is { IsTooLate: true } ? 1 : 0;
        mostHeld = Math.Max(mostHeld, SmokeMargin.Of(point)?.MostHeld ?? 0);
        mostTrapped = point.Find(PointMetrics.Trapped)?.Max is { } trapped && trapped > mostTrapped.People
            ? (trapped, point.Point)
            : mostTrapped;
        verdicts.Add(point);
    }

    public void Print()
    {
        var runs = study.Finished ? Figures.Count(study.Done, "run") : $"INCOMPLETE, {study.Done:N0} of {study.Planned:N0} runs";
        Console.WriteLine($"{TextTable.Printable(study.Name)}: {Figures.Count(Listed, "point")}, {runs}");
        List<PointSummary> shown = ShowsAll ? [.. kept.OrderBy(point => point.Point)] : [.. kept];
        Print(shown.FindAll(point => !point.FixedDuration), AddTimes);
        Print(shown.FindAll(point => point.FixedDuration), AddOwnMetrics);
        foreach (var note in Notes(shown).Concat(AnswerText.Of(study, verdicts).Select(TextTable.Printable)))
        {
            Console.WriteLine(note);
        }
    }

    private static void AddTimes(PointRows table, List<PointSummary> points)
    {
        var decimals = Figures.DecimalsFor(points.Select(point => point.Time));
        table.Number("mean time (s)", point => Figures.Mean(point.Time, decimals));
        table.Number("p95 (s)", point => point.Time is { HasP95: true } time ? Figures.Of(time.P95, decimals) : "-");
        if (points.Any(point => point.Time is { HasP95Low: true }))
        {
            table.Number("p95 interval", point =>
                point.Time is { HasP95Low: true } time ? Figures.Range(time.P95Low, time.P95High, decimals) : "-");
        }

        if (points.Any(point => point.Limit is not null))
        {
            table.Number("over limit", point => AnswerText.OverLimit(point.Limit));
            table.Text("verdict", point => point.Limit is { } limit ? StatusNames.Of(limit.Verdict) : "-");
        }
    }

    private static void AddMargins(PointRows table, List<PointSummary> points)
    {
        if (points.Exists(point => SmokeMargin.Of(point) is not null))
        {
            table.Number("margin (s)", point => SmokeMargin.Of(point) is { Least: double.PositiveInfinity } ? "inf"
                : Figures.Mean(SmokeMargin.Of(point)?.Seconds, 1));
            table.Number("worst", point => SmokeMargin.Of(point) is { IsKnown: true } margin ? Figures.Of(margin.Least, 1) : "-");
            table.Number("exposed", point =>
                SmokeMargin.Of(point)?.Exposed is { HasMean: true } exposed ? Figures.Of(exposed.Mean, 1) : "-");
        }
    }

    // The time of a run of fixed duration is no result. Without metrics of the model's own, the people who got out are.
    private static void AddOwnMetrics(PointRows table, List<PointSummary> points)
    {
        foreach (var name in points.SelectMany(OwnMetrics.Of).Distinct().Take(MostOwnMetrics))
        {
            var decimals = Figures.DecimalsFor(points.Select(point => point.Find(name)));
            table.Number(name, point => Figures.Mean(point.Find(name), decimals));
        }
    }

    private void Print(List<PointSummary> points, Action<PointRows, List<PointSummary>> addResults)
    {
        if (points.Count == 0)
        {
            return;
        }

        var table = new PointRows(points).Identity(study.SweptNames).Mishaps();
        addResults(table, points);
        AddMargins(table, points);
        if (points.Any(point => point.StopReason != StopReason.Fixed))
        {
            table.Text("stop", point => StatusNames.Of(point.StopReason));
        }

        table.Print();
    }

    private IEnumerable<string> Notes(List<PointSummary> shown)
    {
        if (!ShowsAll)
        {
            yield return $"These are the best {shown.Count}, by {(fatal > 0 ? "deaths, " : "")}unfinished runs and time. " +
                $"{ResultFileNames.Summary} has them all.";
        }

        if (lacksPeople)
        {
            yield return HeadCounts.Note;
        }

        if (shown.Exists(point => SmokeMargin.Of(point) is not null))
        {
            yield return "The margin is the least time between somebody leaving a place and its becoming untenable: below 0 is "
                + "too late, and inf means that no place in use became so while the smoke is known.";
        }

        if (tooLate > 0)
        {
            yield return $"Points that fail against the smoke: {tooLate:N0} of {Listed:N0}."
                + (verdicts.Judged > 0 ? " A verdict on the time limit does not count that." : "");
        }

        if (mostHeld > 0)
        {
            yield return SmokeMargin.NoteOnHolding(mostHeld);
        }

        var lacksInterval = shown.Any(point => !point.FixedDuration && point.Time is { HasP95: true, HasP95Low: false });
        yield return "Intervals are at 95 % confidence."
            + (lacksInterval ? $" That of p95 needs {PercentileRanks.FewestForP95} runs." : "");
        if (fatal + unfinished > 0)
        {
            var runs = fatal > 0
                ? $"{Figures.Count(fatal, "fatal run")} and {unfinished:N0} unfinished"
                : Figures.Count(unfinished, "unfinished run");
            yield return $"In all, {runs}. They stay out of the mean time, and count as inf in p95.";
        }

        if (mostTrapped is ( > 0 and var people, var trapping))
        {
            yield return $"Ways that closed left people trapped, up to {people:N0} in a run of point {trapping}. "
                + $"'evac export DIR --table people --point {trapping}' says who and where.";
        }

        if (shown.Exists(point => point.Find(PointMetrics.Sheltered)?.Max > 0))
        {
            yield return "The sheltered wait in a refuge. The time is until everybody is out or sheltered.";
        }

        if (study.Failed > 0)
        {
            yield return $"{Figures.Count(study.Failed, "run")} failed. " +
                "Failed runs count in no statistic, and 'evac run' tries them again.";
        }

        if (imprecise > 0)
        {
            yield return $"{Figures.Count(imprecise, "point")} reached 'max' before the wanted precision. " +
                "A higher 'max' helps, unless the estimate is missing or inf.";
        }
    }
}
