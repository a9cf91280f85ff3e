using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Scheduling;

/// <summary>Work that was granted to a slot and is not reported yet.</summary>
internal sealed class OpenLease(ulong id, ScheduledStudy study, Slot slot, IReadOnlyList<WorkRange> ranges, TimeSpan granted)
{
    public ulong Id => id;

    public ScheduledStudy Study => study;

    public Slot Slot => slot;

    public IReadOnlyList<WorkRange> Ranges { get; set; } = ranges;

    public int Replications { get; } = ranges.Sum(range => range.Count);

    public double ExpectedSeconds { get; set; }

    /// <summary>Nodes on which its replications have thrown, and which should therefore not take it over.</summary>
    public IReadOnlyCollection<ScheduledNode> FailedOn { get; set; } = [];

    /// <summary>On how many of its node's threads the study could run when it was granted. Zero for a last resort.</summary>
    public int ThreadsAllowed { get; } = study.Placement.ThreadsOn(slot.Node);

    public TimeSpan Granted { get; } = granted;

    /// <summary>When it came to the front of its slot.</summary>
    public TimeSpan Started { get; set; } = granted;

    public TimeSpan Renewed { get; set; } = granted;

    /// <summary>Another open lease of the same work. The first to finish ends the other.</summary>
    public OpenLease? Twin { get; set; }

    public bool IsWaiting => slot.Leases[0] != this;
}
