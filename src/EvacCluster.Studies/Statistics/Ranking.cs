using EvacCluster.Protocol;

namespace EvacCluster.Studies.Statistics;

/// <summary>
/// The one order of points, best first: by deaths per run, then by the share of unfinished runs, then by time.
/// A plan must never look fast because its people died. Nor may one whose runs last a fixed duration, which
/// has no time. Points without results come last; ties go by position. The point that <c>select</c> chose comes first, since
/// it won on paired runs, and the others stopped at different counts.
/// </summary>
internal sealed class Ranking(Func<PointSummary, double?> score, bool putsSelectedFirst = false) : IComparer<PointSummary>
{
    public static Ranking ByMean { get; } =
        new(point => point.Time is { HasMean: true } time ? time.Mean : null, putsSelectedFirst: true);

    public static Ranking ByP95 { get; } = new(point => point.Time is { HasP95: true } time ? time.P95 : null);

    /// <summary>By the estimate whose precision the study asks for, and otherwise by the mean.</summary>
    public static Ranking For(ReplicationRule rule) => rule is { Precision: not null, Of: Estimate.P95 } ? ByP95 : ByMean;

    public int Compare(PointSummary? x, PointSummary? y)
    {
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        var order = putsSelectedFirst ? (y.StopReason == StopReason.Selected).CompareTo(x.StopReason == StopReason.Selected) : 0;
        order = order != 0 ? order : DeathsOf(x).CompareTo(DeathsOf(y));
        order = order != 0 ? order : UnfinishedOf(x).CompareTo(UnfinishedOf(y));
        order = order != 0 ? order : ScoreOf(x).CompareTo(ScoreOf(y));
        return order != 0 ? order : x.Point.CompareTo(y.Point);
    }

    /// <summary>The best few, in order, holding no more than those in memory.</summary>
    public IReadOnlyList<PointSummary> Best(IEnumerable<PointSummary> points, int count)
    {
        var best = new SortedSet<PointSummary>(this);
        foreach (var point in points)
        {
            Keep(best, point, count);
        }

        return [.. best];
    }

    /// <summary>Adds a point to a set in this order, and drops the worst if it then has too many.</summary>
    public void Keep(SortedSet<PointSummary> best, PointSummary point, int count)
    {
        if ((best.Count < count || Compare(point, best.Max) < 0) && best.Add(point) && best.Count > count)
        {
            best.Remove(best.Max!);
        }
    }

    private static double DeathsOf(PointSummary point) =>
        point.Find(PointMetrics.Deaths) is { HasMean: true } deaths ? deaths.Mean : double.PositiveInfinity;

    private static double UnfinishedOf(PointSummary point) => point.UnfinishedShare?.Value ?? double.PositiveInfinity;

    private double ScoreOf(PointSummary point) => (point.FixedDuration ? null : score(point)) ?? double.PositiveInfinity;
}
