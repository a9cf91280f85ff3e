namespace EvacCluster.Actors.Scheduling;

internal sealed class ScheduledNode
{
    public ScheduledNode(string id, int slots)
    {
        Id = id;
        Slots = [.. Enumerable.Range(0, slots).Select(index => new Slot(this, index))];
    }

    public string Id { get; }

    public IReadOnlyList<Slot> Slots { get; }

    public TimeSpan LastHeard { get; set; }
}

/// <summary>One worker thread of a node.</summary>
internal sealed class Slot(ScheduledNode node, int index)
{
    public ScheduledNode Node => node;

    public int Index => index;

    /// <summary>The first is running; another waits behind it.</summary>
    public List<OpenLease> Leases { get; } = [];
}
