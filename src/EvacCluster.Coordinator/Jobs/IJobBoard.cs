using EvacCluster.Actors.Coordinating;
using EvacCluster.Protocol;

namespace EvacCluster.Coordinator.Jobs;

/// <summary>
/// The jobs of <c>evac run</c> or <c>evac serve</c>, for the dashboard and the job API. Any thread may call it.
/// </summary>
internal interface IJobBoard
{
    /// <summary>Nodes, recent failures and totals.</summary>
    ClusterSnapshot Cluster { get; }

    /// <summary>Oldest first.</summary>
    IReadOnlyList<Job> List();

    Job? Find(string jobId) => List().FirstOrDefault(job => job.Id == jobId);

    /// <summary>The job is on disk when this returns.</summary>
    /// <exception cref="Input.InputException">The study is bad.</exception>
    Job Submit(StudyBundle bundle);

    /// <summary>Returns at once; the job keeps what it has finished. False if there is no such job.</summary>
    bool Cancel(string jobId);
}
