using EvacCluster.Actors.Coordinating;
using EvacCluster.Coordinator.Jobs;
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

    private readonly Job own = new(JobId, name, folder, DateTimeOffset.UtcNow);
    private readonly string queueFolder = Path.Combine(folder, "submitted");
    private readonly Lock opening = new();
    private JobArchive? archive;
    private JobQueue? queue;

    /// <summary>Of its own study.</summary>
    public JobState State { get; set; } = JobState.Running;

    public ClusterSnapshot Cluster => coordinator.Host.Snapshot();

    public IReadOnlyList<Job> List() =>
        [(own with { State = State, Progress = run.Progress }).SeenIn(Cluster), .. queue?.List() ?? []];

    public Job Submit(StudyBundle bundle) => OpenQueue().Submit(bundle);

    public bool Cancel(string jobId)
    {
        if (jobId == JobId && State == JobState.Running)
        {
            interrupt();
        }

        return jobId == JobId || queue?.Cancel(jobId) == true;
    }

    public void ResumeSubmitted()
    {
        if (Directory.Exists(queueFolder))
        {
            OpenQueue();
        }
    }

    public async Task FinishSubmittedAsync(CancellationToken cancellation)
    {
        if (queue?.List().Any(job => !job.IsOver) == true)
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
