using EvacCluster.Actors.Coordinating;
using EvacCluster.Coordinator.Jobs;
using EvacCluster.Coordinator.Jobs.Queue;
using EvacCluster.Coordinator.Running;
using EvacCluster.Protocol;

namespace EvacCluster.Coordinator.Hosting;

/// <summary>
/// The jobs of <c>evac run</c>: its own study, which cancelling interrupts like Ctrl-C, and any that are submitted from its
/// dashboard. Those are kept in a queue inside the results folder.
/// </summary>
internal sealed class RunBoard(HostedCoordinator coordinator, StudyRun run, string name, string folder, Action interrupt)
    : IJobBoard, IAsyncDisposable
{
    public const string JobId = "run";

    private readonly Job own = new(JobId, name, folder, DateTimeOffset.UtcNow) { IsOutsideQueue = true };
    private readonly string queueFolder = Path.Combine(folder, "submitted");
    private readonly Lock opening = new();
    private JobArchive? archive;
    private JobQueue? queue;

    /// <summary>Of its own study.</summary>
    public JobState State { get; set; } = JobState.Running;

    public ClusterSnapshot Cluster => coordinator.Host.Snapshot();

    public IReadOnlyList<Job> List() =>
        [(own with { State = State, Progress = run.Progress }).SeenIn(Cluster), .. queue?.List() ?? []];

    public Job Submit(StudyBundle bundle, int priority = 0) => OpenQueue().Submit(bundle, priority);

    public void Apply(string jobId, JobAction action)
    {
        if (jobId != JobId)
        {
            (queue ?? throw new JobActionException("There is no such job.")).Apply(jobId, action);
        }
        else if (action != JobAction.Cancel)
        {
            throw new JobActionException("The study of 'evac run' can only be cancelled. The same command continues it.");
        }
        else if (State == JobState.Running)
        {
            interrupt();
        }
    }

    public IReadOnlyList<string> LogOf(string jobId) => jobId == JobId
        ?
        [
            JobLog.Line(own.Submitted, "running."),
            .. Cluster.RecentFailures.Reverse().Where(failure => failure.JobId is null or JobId)
                .Select(failure => JobLog.Line(failure.Time, $"{failure.Node}: {failure.Message}".TrimStart(':', ' '))),
        ]
        : queue?.LogOf(jobId) ?? [];

    public Task<int?> DrainAsync(Drain order) => coordinator.Host.DrainAsync(order);

    public void ResumeSubmitted()
    {
        if (Directory.Exists(queueFolder))
        {
            OpenQueue();
        }
    }

    public async Task FinishSubmittedAsync(CancellationToken cancellation)
    {
        if (queue?.List().Any(job => job.State is JobState.Queued or JobState.Running) == true)
        {
            Console.Error.WriteLine($"Finishing the studies submitted from the dashboard, in {queueFolder}");
            await queue.WaitUntilIdleAsync(cancellation);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (queue?.DisposeAsync() ?? ValueTask.CompletedTask);
        archive?.Dispose();
    }

    private JobQueue OpenQueue()
    {
        lock (opening)
        {
            return queue ??= new JobQueue(archive ??= new JobArchive(queueFolder), coordinator.Host, coordinator.Log);
        }
    }
}
