namespace EvacCluster.Actors.Scheduling;

internal sealed record SchedulingRules
{
    /// <summary>One to run, and one fetched ahead so that the core never waits for the network.</summary>
    public const int LeasesPerSlot = 2;

    /// <summary>How often a replication may throw before it is stored as failed.</summary>
    public const int Attempts = 3;

    /// <summary>A node is set aside when so many replications that threw on it have run well elsewhere.</summary>
    public const int OwnFaultsAllowed = 3;

    /// <summary>A study is stopped when so many nodes have died with the same work.</summary>
    public const int DeathsAllowed = 3;

    public TimeSpan LeaseLength { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>A lease that takes longer than this is long: no other waits behind it, and near the end it is repeated.</summary>
    public TimeSpan LongLease => 3 * LeaseLength;

    /// <summary>How long a node that was set aside gets no work.</summary>
    public TimeSpan SetAsideTime { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>How long a study waits for a node with enough memory, before it tries those that have too little.</summary>
    public TimeSpan WaitForMemory { get; init; } = TimeSpan.FromMinutes(1);

    /// <summary>How often a node says Hello.</summary>
    public TimeSpan Heartbeat { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>A node that is silent for this long is lost, and so is a lease that no Hello names.</summary>
    public TimeSpan Expiry { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>How long a stopping study waits for nodes to report what they have finished.</summary>
    public TimeSpan StopGrace { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>A study gets no leases while this many results wait for its store, which keeps memory flat.</summary>
    public int MaxUncommitted { get; init; } = 32_768;
}
