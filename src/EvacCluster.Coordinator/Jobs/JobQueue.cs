using System.Collections.Concurrent;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Hosting;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Jobs;

/// <summary>A standing queue of studies. On opening it takes up every job that is neither complete nor cancelled.</summary>
internal sealed class JobQueue : IJobBoard, IAsyncDisposable
{
    /// <summary>So many share the workers, and the rest wait: each open store takes memory and a thread.</summary>
    private const int MostAtOnce = 32;

    private readonly ConcurrentQueue<QueuedJob> jobs = [];
    private readonly SemaphoreSlim turns = new(MostAtOnce);
    private readonly CancellationTokenSource shutdown = new();
    private readonly JobArchive archive;
    private readonly CoordinatorHost host;
    private readonly ILogger log;

    public JobQueue(JobArchive archive, CoordinatorHost host, ILogger log)
    {
        (this.archive, this.host, this.log) = (archive, host, log);
        foreach (var job in archive.Load(log))
        {
            Add(job);
        }
    }

    public ClusterSnapshot Cluster => host.Snapshot();

    public IReadOnlyList<Job> List() => [.. jobs.Select(job => job.Now)];

    public Job Submit(StudyBundle bundle) => Add(archive.Add(StudyReader.Read(bundle).Name, bundle)).Now;

    public bool Cancel(string jobId)
    {
        var found = jobs.FirstOrDefault(job => job.Now.Id == jobId);
        found?.Cancel();
        return found is not null;
    }

    public async Task WaitUntilIdleAsync(CancellationToken cancellation)
    {
        while (jobs.FirstOrDefault(job => !job.Ended.IsCompleted) is { } busy)
        {
            await busy.Ended.WaitAsync(cancellation);
        }
    }

    /// <summary>Running jobs commit what they have finished, and continue when the queue is next opened.</summary>
    public async ValueTask DisposeAsync()
    {
        await shutdown.CancelAsync();
        await WaitUntilIdleAsync(CancellationToken.None);
        jobs.ToList().ForEach(job => job.Dispose());
        shutdown.Dispose();
        turns.Dispose();
    }

    private QueuedJob Add(Job job)
    {
        var queued = new QueuedJob(job, archive, host, log);
        if (job.State is not (JobState.Complete or JobState.Cancelled))
        {
            queued.Start(turns, shutdown.Token);
        }

        jobs.Enqueue(queued);
        return queued;
    }
}
