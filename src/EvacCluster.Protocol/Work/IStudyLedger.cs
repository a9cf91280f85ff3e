using Google.Protobuf;

namespace EvacCluster.Protocol.Work;

/// <summary>
/// All that the actors know of a study and its store: what is missing, and where results go.
/// One caller at a time, but for <see cref="Progress"/>, which any thread may read.
/// </summary>
internal interface IStudyLedger
{
    string Name { get; }

    LedgerProgress Progress { get; }

    /// <summary>
    /// Replications that are neither stored nor given out before; null if there are none now. A commit may bring more, when
    /// a point has not reached its precision. The study is over when this is null and all that was given is committed.
    /// </summary>
    WorkRange? TakeWork();

    PlanData PlanOf(string planHash);

    /// <summary>The bytes of anything that a scenario names by the start of its SHA-256, for nodes to fetch.</summary>
    byte[] BlobOf(string hash) => PlanOf(hash).ToByteArray();

    /// <summary>Stores the batches in one transaction, durably. A failed result gives way to any other.</summary>
    /// <exception cref="LedgerException">Nothing was stored: two results for one key differ, or the disk is full.</exception>
    CommitCount Commit(IReadOnlyList<CompletedBatch> batches);
}

/// <summary>Consecutive replications of one point. Replication r runs with <c>Seeds.Of(StudySeed, r)</c>.</summary>
internal sealed record WorkRange(string PointId, ScenarioData Scenario, ulong StudySeed, int First, int Count)
{
    /// <summary>The processes that were lost while they held this work.</summary>
    public IReadOnlyList<string> DiedWith { get; init; } = [];
}

/// <summary>Results of one point, and the name of the node that made them.</summary>
internal sealed record CompletedBatch(string PointId, string Node, IReadOnlyList<ReplicationResult> Results);

/// <summary>How many results were new, and how many the store already had.</summary>
internal readonly record struct CommitCount(int Stored, int Repeated);

/// <param name="Planned">The replications wanted so far. It grows while points have not reached their precision.</param>
/// <param name="Done">Those of them that are stored, failed ones included.</param>
/// <param name="Reused">Those of the done that an earlier run stored.</param>
/// <param name="Failed">Those of the done that failed.</param>
internal sealed record LedgerProgress(long Planned, long Done, long Reused, long Failed)
{
    /// <summary>How far the study's question has got, such as "12 of 91 points left"; empty if it asks none.</summary>
    public string Activity { get; init; } = "";
}
