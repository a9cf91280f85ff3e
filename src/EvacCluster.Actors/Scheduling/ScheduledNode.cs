namespace EvacCluster.Actors.Scheduling;

internal sealed class ScheduledNode
{
    public ScheduledNode(string id, int slots)
    {
        Id = id;
        Slots = [.. Enumerable.Range(0, slots).Select(index => new Slot(this, index))];
    }

    public string Id { get; }

    /// <summary>Unlike the id, it stays the same when the node rejoins. It is empty if the node does not tell.</summary>
    public string Process { get; init; } = "";

    /// <summary>Whether these are the coordinator's own threads.</summary>
    public bool IsLocal { get; init; }

    /// <summary>The bytes that its simulations may take together.</summary>
    public long Memory { get; init; } = long.MaxValue;

    public IReadOnlyList<Slot> Slots { get; }

    public TimeSpan LastHello { get; set; }

    /// <summary>When any message last came. On a slow link, a Hello can be stuck behind reports.</summary>
    public TimeSpan LastHeard { get; set; }

    public bool IsDraining { get; set; }

    public TimeSpan? SetAsideUntil { get; set; }

    /// <summary>How often a replication has thrown here.</summary>
    public long Failures { get; set; }

    /// <summary>How many replications threw here and then ran well elsewhere, since it was last set aside.</summary>
    public int OwnFaults { get; set; }

    /// <summary>The most memory that one of its leases has needed.</summary>
    public long LargestNeed { get; set; }

    public bool TakesWork => !IsDraining && SetAsideUntil is null && Slots.Count > 0;
}

/// <summary>One worker thread of a node.</summary>
internal sealed class Slot(ScheduledNode node, int index)
{
    public ScheduledNode Node => node;

    public int Index => index;

    /// <summary>The first is running; another waits behind it.</summary>
    public List<OpenLease> Leases { get; } = [];
}
