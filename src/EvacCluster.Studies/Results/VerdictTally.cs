using EvacCluster.Protocol;

namespace EvacCluster.Studies.Results;

/// <summary>Counts the points that pass, fail or are undecided, and keeps those nearest to their limit.</summary>
internal sealed class VerdictTally
{
    private const int MostKept = 24;

    private readonly int[] counts = new int[Enum.GetValues<LimitVerdict>().Length];
    private readonly PriorityQueue<PointSummary, (double Nearness, int Order)> nearest = new();

    public int Judged => counts.Sum();

    /// <summary>The limit in seconds, if all points have the same.</summary>
    public double? CommonLimit { get; private set; }

    /// <summary>The points that pass with fewer people than were asked for.</summary>
    public int PassesWithoutAll { get; private set; }

    /// <summary>In the order of the points.</summary>
    public List<PointSummary> Nearest => [.. nearest.UnorderedItems.Select(item => item.Element).OrderBy(point => point.Point)];

    public int this[LimitVerdict verdict] => counts[(int)verdict];

    public void Add(PointSummary point)
    {
        if (point.Limit is not { } limit)
        {
            return;
        }

        CommonLimit = Judged == 0 || CommonLimit == limit.Seconds ? limit.Seconds : null;
        counts[(int)limit.Verdict]++;
        PassesWithoutAll += limit.Verdict == LimitVerdict.Pass && point.PeopleUnplaced > 0 ? 1 : 0;
        nearest.Enqueue(point, (-Math.Abs((point.Time!.P95 / limit.Seconds) - 1), -point.Point));
        if (nearest.Count > MostKept)
        {
            nearest.Dequeue();
        }
    }
}
