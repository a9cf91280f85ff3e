using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Reports.Report.Data;

/// <summary>
/// Points by how badly they do, the worst first: by the verdict, by deaths, by unfinished runs, by the margin against smoke, and
/// by the 95th percentile of the time, as a share of its limit where there is one. So the first point's verdict is the study's.
/// </summary>
internal sealed class GoverningOrder(bool heedsTime, bool heedsSmoke) : IComparer<PointSummary>
{
    public static GoverningOrder Overall { get; } = new(heedsTime: true, heedsSmoke: true);

    public static GoverningOrder OnTime { get; } = new(heedsTime: true, heedsSmoke: false);

    public static GoverningOrder OnSmoke { get; } = new(heedsTime: false, heedsSmoke: true);

    /// <summary>One run that is too late fails a point.</summary>
    public static LimitVerdict VerdictOf(SmokeMargin margin) =>
        margin.IsTooLate ? LimitVerdict.Fail : margin.IsKnown ? LimitVerdict.Pass : LimitVerdict.Undecided;

    /// <summary>Higher is worse.</summary>
    public static int RankOf(LimitVerdict? verdict) =>
        verdict switch { LimitVerdict.Fail => 2, LimitVerdict.Undecided => 1, _ => 0 };

    public int Compare(PointSummary? x, PointSummary? y)
    {
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        return BadnessOf(y).CompareTo(BadnessOf(x));
    }

    public PointSummary WorseOf(PointSummary? known, PointSummary point) =>
        known is null || Compare(point, known) < 0 ? point : known;

    private (int Verdict, double Deaths, double Unfinished, double Late, double Time, int Earlier) BadnessOf(PointSummary point)
    {
        var margin = heedsSmoke ? SmokeMargin.Of(point) : null;
        var onTime = point.Limit?.Verdict ?? (point.Fatal + point.Unfinished > 0 ? LimitVerdict.Fail : LimitVerdict.Pass);
        return (
            Math.Max(heedsTime ? RankOf(onTime) : 0, margin is null ? 0 : RankOf(VerdictOf(margin))),
            point.Find(PointMetrics.Deaths)?.Mean ?? 0,
            point.UnfinishedShare?.Value ?? 0,
            margin is { IsKnown: true } ? -margin.Least : double.NegativeInfinity,
            point.FixedDuration ? 0 : point.Time!.P95 / (point.Limit?.Seconds ?? 1),
            -point.Point);
    }
}
