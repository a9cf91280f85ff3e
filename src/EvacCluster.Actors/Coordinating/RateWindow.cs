namespace EvacCluster.Actors.Coordinating;

/// <summary>The recent rate of a count that grows in bursts.</summary>
internal sealed class RateWindow(TimeSpan start)
{
    private const int MinBursts = 8;

    private static readonly TimeSpan Length = TimeSpan.FromSeconds(30);

    private readonly Queue<(TimeSpan Time, long Count)> bursts = new();
    private TimeSpan from = start;
    private TimeSpan last = start;
    private long total;

    public void Add(TimeSpan now, long count)
    {
        bursts.Enqueue((now, count));
        (last, total) = (now, total + count);
        while (bursts.Count > MinBursts && now - bursts.Peek().Time > Length)
        {
            (from, count) = bursts.Dequeue();
            total -= count;
        }
    }

    /// <summary>It holds steady between bursts, and falls once the next is overdue.</summary>
    public double PerSecond(TimeSpan now)
    {
        if (total == 0)
        {
            return 0;
        }

        var overdue = now - last - (2 * (last - from) / bursts.Count);
        return total / Math.Max(1e-3, (last - from).TotalSeconds + Math.Max(0, overdue.TotalSeconds));
    }
}
