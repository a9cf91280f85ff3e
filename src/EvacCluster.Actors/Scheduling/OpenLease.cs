using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Scheduling;

/// <summary>Work that was granted to a slot and is not reported yet.</summary>
internal sealed class OpenLease(ulong id, ScheduledStudy study, Slot slot, IReadOnlyList<WorkRange> ranges, TimeSpan granted)
{
    public ulong Id => id;

    public ScheduledStudy Study => study;

    public Slot Slot => slot;

    public IReadOnlyList<WorkRange> Ranges => ranges;

    public int Replications { get; } = ranges.Sum(range => range.Count);

    public double ExpectedSeconds { get; set; }

    /// <summary>When it came to the front of its slot.</summary>
    public TimeSpan Started { get; set; } = granted;

    public TimeSpan Renewed { get; set; } = granted;

    /// <summary>Another open lease of the same work. The first to finish ends the other.</summary>
    public OpenLease? Twin { get; set; }

    public bool IsWaiting => slot.Leases[0] != this;
}
