namespace EvacCluster.Actors.Scheduling;

internal sealed record SchedulingRules
{
    /// <summary>One to run, and one fetched ahead so that the core never waits for the network.</summary>
    public const int LeasesPerSlot = 2;

    /// <summary>How often a replication may throw before it is stored as failed.</summary>
    public const int Attempts = 3;

    public TimeSpan LeaseLength { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>How often a node says Hello.</summary>
    public TimeSpan Heartbeat { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>A node that is silent for this long is lost, and so is a lease that no Hello names.</summary>
    public TimeSpan Expiry { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>How long a stopping study waits for nodes to report what they have finished.</summary>
    public TimeSpan StopGrace { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>A study gets no leases while this many results wait for its store, which keeps memory flat.</summary>
    public int MaxUncommitted { get; init; } = 32_768;
}
