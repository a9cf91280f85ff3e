using System.Collections.Immutable;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Hosting;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Statistics;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Jobs.Queue;

/// <summary>A standing queue of studies. On opening it takes up every job that was waiting, running or failed.</summary>
internal sealed class JobQueue : IJobBoard, IAsyncDisposable
{
    private static readonly TimeSpan FlushPeriod = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource shutdown = new();
    private readonly QueueParts parts;
    private readonly Task flushing;
    private ImmutableList<QueuedJob> jobs = [];

    /// <summary>The notify command runs whenever a job ends.</summary>
    public JobQueue(JobArchive archive, CoordinatorHost host, ILogger log, string? notifyCommand = null)
    {
        var notifier = notifyCommand is null ? null : new Notifier(notifyCommand);
        parts = new QueueParts(archive, host, log, new Turns(), new CrashCount(), notifier, shutdown.Token);

        // All are judged before any starts, or a job that kills the server could keep those after it from ever being looked at.
        jobs = [.. archive.Load(log).Select(job => new QueuedJob(job, parts))];
        jobs.ForEach(job => job.Recover());
        jobs.OrderByDescending(job => job.Now.Priority).ToList().ForEach(job => job.Open());
        flushing = KeepFlushingAsync();
    }

    public ClusterSnapshot Cluster => parts.Host.Snapshot();

    public IReadOnlyList<Job> List() => [.. jobs.Select(job => job.Now)];

    public Job? Find(string jobId) => jobs.Find(job => job.Id == jobId)?.Now;

    public Job Submit(StudyBundle bundle, int priority = 0)
    {
        var study = StudyReader.Read(bundle);
        var isRankedByP95 = Ranking.For(study.Replications) == Ranking.ByP95;
        var queued = new QueuedJob(parts.Archive.Add(study.Name, bundle, priority, isRankedByP95), parts);
        queued.Note($"submitted, with priority {priority}.");
        queued.Open();
        ImmutableInterlocked.Update(ref jobs, all => all.Add(queued));
        return queued.Now;
    }

    public void Apply(string jobId, JobAction action)
    {
        var job = Get(jobId);
        job.Apply(action);
        if (action == JobAction.Delete)
        {
            ImmutableInterlocked.Update(ref jobs, all => all.Remove(job));
        }
    }

    public IReadOnlyList<string> LogOf(string jobId) => Get(jobId).Log;

    public Task<int?> DrainAsync(Drain order) => parts.Host.DrainAsync(order);

    public async Task WaitUntilIdleAsync(CancellationToken cancellation)
    {
        while (jobs.Find(job => !job.Idle.IsCompleted) is { } busy)
        {
            await busy.Idle.WaitAsync(cancellation);
        }
    }

    /// <summary>Running jobs commit what they have finished, and continue when the queue is next opened.</summary>
    public async ValueTask DisposeAsync()
    {
        await shutdown.CancelAsync();
        await WaitUntilIdleAsync(CancellationToken.None);
        await flushing;
        jobs.ForEach(job => job.Flush());
        parts.Notifier?.Dispose();
        parts.Crashes.Dispose();
        shutdown.Dispose();
    }

    private QueuedJob Get(string jobId) =>
        jobs.Find(job => job.Id == jobId) ?? throw new JobActionException("The server has no such job.");

    private async Task KeepFlushingAsync()
    {
        while (!shutdown.IsCancellationRequested)
        {
            await Task.Delay(FlushPeriod, shutdown.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            jobs.ForEach(job => job.Flush());
        }
    }
}
