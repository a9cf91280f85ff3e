using EvacCluster.Protocol;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Reports.Report.Data;

/// <summary>
/// Points by how badly they do, the worst first: by the verdict, then by deaths, by unfinished runs, and by the 95th percentile
/// of the time, as a share of its limit where there is one. So the first point's verdict is that of the study.
/// </summary>
internal sealed class GoverningOrder : IComparer<PointSummary>
{
    public static GoverningOrder Instance { get; } = new();

    public int Compare(PointSummary? x, PointSummary? y)
    {
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        return BadnessOf(y).CompareTo(BadnessOf(x));
    }

    private static (int Verdict, double Deaths, double Unfinished, double Time, int Earlier) BadnessOf(PointSummary point) => (
        point.Limit?.Verdict switch { LimitVerdict.Fail => 3, LimitVerdict.Undecided => 2, LimitVerdict.Pass => 1, _ => 0 },
        point.Find(PointMetrics.Deaths)?.Mean ?? 0,
        point.UnfinishedShare?.Value ?? 0,
        point.FixedDuration ? 0 : point.Time!.P95 / (point.Limit?.Seconds ?? 1),
        -point.Point);
}
