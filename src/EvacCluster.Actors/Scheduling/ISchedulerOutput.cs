using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Scheduling;

internal enum LeaseEnding
{
    Reported,

    /// <summary>Its node left, or stopped renewing it.</summary>
    Lost,

    /// <summary>Its work went to another slot, or its study ended.</summary>
    Revoked,
}

/// <summary>What the scheduler wants done. No method may call back into the scheduler.</summary>
internal interface ISchedulerOutput
{
    void Grant(string nodeId, Lease lease);

    void Revoke(string nodeId, ulong lease);

    void LeaseEnded(ulong lease, LeaseEnding ending);

    void NodeRemoved(string nodeId, bool isLost);

    /// <summary>To be answered with <see cref="Scheduler.Supply"/>, in order with commits.</summary>
    void TakeWork(ulong study, long replications);

    /// <summary>To be answered with <see cref="Scheduler.Committed"/>.</summary>
    void Commit(ulong study, IReadOnlyList<CompletedBatch> batches);

    /// <summary>A replication threw for the last time.</summary>
    void ReplicationFailed(ulong study, string pointId, string node, ReplicationResult result);

    void Tell(SchedulerEvent decision);

    void StudyEnded(ulong study, bool isComplete);
}
