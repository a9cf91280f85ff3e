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
    Job Submit(StudyBundle bundle, int priority = 0);

    /// <summary>Does not wait for a job to stop. A job that is stopped keeps what it has finished.</summary>
    /// <exception cref="JobActionException">The job's state does not allow it, or the job is gone.</exception>
    void Apply(string jobId, JobAction action);

    /// <summary>What has happened to the job, oldest first.</summary>
    IReadOnlyList<string> LogOf(string jobId);

    /// <summary>Returns how many nodes the order concerns, or null if its name is not known.</summary>
    Task<int?> DrainAsync(Drain order);
}
