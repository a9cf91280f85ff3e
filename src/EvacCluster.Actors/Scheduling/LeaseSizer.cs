namespace EvacCluster.Actors.Scheduling;

/// <summary>Learns from reports how many replications of a study fill a lease.</summary>
internal sealed class LeaseSizer(TimeSpan leaseLength)
{
    // Bounds on the results that can be on their way to the store, for one slot and for all.
    private const int MaxPerLease = 4096;
    private const int MaxForAllSlots = 262_144;

    private double recentSeconds;
    private double recentReplications;

    public void Observe(int replications, double seconds)
    {
        if (replications > 0)
        {
            recentSeconds = (recentSeconds / 2) + Math.Max(seconds, 1e-9);
            recentReplications = (recentReplications / 2) + replications;
        }
    }

    public double ExpectedSeconds(long replications) =>
        replications * (recentReplications > 0 ? recentSeconds / recentReplications : leaseLength.TotalSeconds);

    public int FullSize(int slots) =>
        (int)Math.Clamp(leaseLength.TotalSeconds / ExpectedSeconds(1), 1, Math.Clamp(MaxForAllSlots / slots, 1, MaxPerLease));

    /// <summary>Leases shrink as the work runs out, to a hundredth of their length, so that all slots finish together.</summary>
    public int Size(long waiting, int slots)
    {
        var full = FullSize(slots);
        var smallest = (long)Math.Clamp(leaseLength.TotalSeconds / 100 / ExpectedSeconds(1), 1, full);
        return (int)Math.Clamp(waiting / (2L * SchedulingRules.LeasesPerSlot * slots), smallest, full);
    }
}
