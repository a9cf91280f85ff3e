using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Coordinating;

/// <summary>A coordinator's state at one moment, for progress bars, the dashboard and metrics.</summary>
/// <param name="Studies">Those that are running, oldest first.</param>
/// <param name="Nodes">Those that are alive; the coordinator's own threads are one.</param>
/// <param name="RecentFailures">Newest first.</param>
/// <param name="Totals">Counts since the coordinator started.</param>
internal sealed record ClusterSnapshot(
    IReadOnlyList<StudyStatus> Studies,
    IReadOnlyList<NodeStatus> Nodes,
    IReadOnlyList<Failure> RecentFailures,
    ClusterTotals Totals)
{
    public static ClusterSnapshot Empty { get; } = new([], [], [], new ClusterTotals());

    public int Slots => Nodes.Sum(node => node.Threads);

    public StudyStatus? Find(string jobId) => Studies.FirstOrDefault(study => study.JobId == jobId);
}

/// <summary>Rates are per second, over about the last half minute.</summary>
internal sealed record StudyStatus(
    string JobId, string Name, LedgerProgress Progress, TimeSpan Elapsed, double Rate, double PersonStepRate)
{
    /// <summary>What holds the study up, or nothing.</summary>
    public string Note { get; init; } = "";

    public long Remaining => Progress.Planned - Progress.Done;

    /// <summary>Null until there is a rate.</summary>
    public TimeSpan? TimeLeft => Rate > 0 ? TimeSpan.FromSeconds(Math.Min(Remaining / Rate, int.MaxValue)) : null;
}

/// <summary>The busy share runs from 0 to 1, over the last second. The cores are its machine's.</summary>
internal sealed record NodeStatus(string Name, int Threads, double BusyShare, bool IsLocal, string Machine = "", int Cores = 0)
{
    public string Version { get; init; } = "";

    /// <summary>What its simulations may take together. Zero if the node does not tell.</summary>
    public long MemoryBytes { get; init; }

    /// <summary>How often a replication has thrown on it since it joined.</summary>
    public long Failures { get; init; }

    public NodeState State { get; init; } = NodeState.Active;
}

/// <summary>A failed replication, a lost or refused node, or a study that its store stopped.</summary>
internal sealed record Failure(DateTimeOffset Time, string? JobId, string? Node, string Message);

internal sealed record ClusterTotals(
    long Done = 0, long Failed = 0, long Repeated = 0, long PersonSteps = 0, long LostLeases = 0);
