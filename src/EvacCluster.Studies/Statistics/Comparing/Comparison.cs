using EvacCluster.Protocol;

namespace EvacCluster.Studies.Statistics.Comparing;

/// <param name="Rank">From 1.</param>
/// <param name="Point">Its statistics, over all its replications.</param>
/// <param name="Contrast">Null for the reference.</param>
internal sealed record RankedPoint(int Rank, PointSummary Point, Contrast? Contrast);

/// <summary>Points in the order of the ranking, each against one reference. All the intervals hold together at 95 %.</summary>
internal sealed record Comparison
{
    public required ComparisonCriteria Criteria { get; init; }

    /// <summary>The best few, and the reference.</summary>
    public required IReadOnlyList<RankedPoint> Rows { get; init; }

    public required bool ReferenceIsBest { get; init; }

    /// <summary>The points that were ranked.</summary>
    public required int Ranked { get; init; }

    /// <summary>The points without any value of the metric.</summary>
    public required int LeftOut { get; init; }

    /// <summary>The intervals that share the risk of 5 %.</summary>
    public required long Intervals { get; init; }

    public RankedPoint Reference => Rows.First(row => row.Contrast is null);

    /// <summary>The risk of each interval, where so many contrasts among these points must hold together.</summary>
    public static double RiskOf(int contrasts, IReadOnlyCollection<PointSummary> points) =>
        Student.Risk / IntervalsOf(contrasts, points.Any(point => point.Fatal > 0), points.Any(point => point.Unfinished > 0));

    /// <summary>Null if the question applies to no point. Without a chosen reference, the best point is the reference.</summary>
    public static Comparison? Of(
        IEnumerable<PointSummary> points, Func<PointSummary, PointRuns> runsOf, ComparisonCriteria criteria,
        PointSummary? chosen, int top,
        ulong seed)
    {
        var ranking = criteria.Ranking;
        var best = new SortedSet<PointSummary>(ranking);
        var (all, ranked, aheadOfChosen, anyDeaths, anyUnfinished) = (0, 0, 0, false, false);
        foreach (var point in points)
        {
            all++;
            if (criteria.AppliesTo(point))
            {
                ranked++;
                ranking.Keep(best, point, top);
                aheadOfChosen += chosen is not null && ranking.Compare(point, chosen) < 0 ? 1 : 0;
                (anyDeaths, anyUnfinished) = (anyDeaths || point.Fatal > 0, anyUnfinished || point.Unfinished > 0);
            }
        }

        if ((chosen ?? best.Min) is not { } reference)
        {
            return null;
        }

        // Bonferroni's correction. The best is picked from the same data, so any pair could have been the one compared.
        var pairs = chosen is null ? ranked * (ranked - 1L) / 2 : ranked - 1;
        var intervals = IntervalsOf(pairs, anyDeaths, anyUnfinished);
        var referenceRuns = runsOf(reference);
        Contrast? ContrastOf(PointSummary point) => point.Point == reference.Point
            ? null
            : Contrast.Of(runsOf(point), referenceRuns, criteria, Student.Risk / intervals, seed);

        List<RankedPoint> rows = [.. best.Select((point, index) => new RankedPoint(index + 1, point, ContrastOf(point)))];
        if (aheadOfChosen >= top)
        {
            rows.Add(new RankedPoint(aheadOfChosen + 1, reference, null));
        }

        return new Comparison
        {
            Criteria = criteria,
            Rows = rows,
            ReferenceIsBest = chosen is null,
            Ranked = ranked,
            LeftOut = all - ranked,
            Intervals = intervals,
        };
    }

    private static long IntervalsOf(long contrasts, bool anyDeaths, bool anyUnfinished) =>
        contrasts * (1 + (anyDeaths ? 1 : 0) + (anyUnfinished ? 1 : 0));
}
