using EvacCluster.Actors.Hosting;
using EvacCluster.Coordinator.Running;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Results;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Jobs;

/// <summary>One job of a queue, from waiting for its turn to its result files. Only a final state is saved.</summary>
internal sealed class QueuedJob(Job accepted, JobArchive archive, CoordinatorHost host, ILogger log) : IDisposable
{
    private readonly CancellationTokenSource cancelled = new();
    private readonly Lock saving = new();
    private volatile Job job = accepted;
    private volatile StudyRun? running;

    public Job Now => (running is { } run ? job with { Progress = run.Progress } : job).SeenIn(host.Snapshot());

    public Task Ended { get; private set; } = Task.CompletedTask;

    public void Start(SemaphoreSlim turns, CancellationToken shutdown)
    {
        job = job with { State = JobState.Queued, Error = "" };
        Ended = RunAsync(turns, shutdown);
    }

    public void Cancel()
    {
        lock (saving)
        {
            if (job.IsOver)
            {
                return;
            }

            // Saved first, so that a crash cannot bring it back.
            Save(Now with { State = JobState.Cancelled });
        }

        cancelled.Cancel();
    }

    public void Dispose() => cancelled.Dispose();

    private async Task RunAsync(SemaphoreSlim turns, CancellationToken shutdown)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancelled.Token, shutdown);
        try
        {
            await turns.WaitAsync(stop.Token);

            // Reading a study and writing its files take long enough to starve the thread pool.
            await Task.Factory.StartNew(
                () => Run(turns, stop.Token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            var failed = job.Progress.Failed;
            var error = failed == 0 ? "" : $"{Figures.Count(failed, "replication")} failed.";
            End(failed == 0 ? JobState.Complete : JobState.Failed, error);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            if (cancelled.IsCancellationRequested)
            {
                End(JobState.Cancelled, "");
            }
        }
        catch (Exception failure)
        {
            End(JobState.Failed, failure.Message);
        }
    }

    private void Run(SemaphoreSlim turns, CancellationToken stop)
    {
        try
        {
            job = job with { State = JobState.Running };
            log.LogInformation("Job {Job} ({Name}) is running.", job.Id, job.Name);
            using var run = running = new StudyRun(StudyReader.Read(archive.BundleOf(job)), job.Folder, stop);
            run.SimulateAsync(host, job.Id).GetAwaiter().GetResult();
            run.WriteResults(withReport: true);
        }
        finally
        {
            (job, running) = (job with { Progress = running?.Progress ?? job.Progress }, null);
            turns.Release();
        }
    }

    private void End(JobState state, string error)
    {
        lock (saving)
        {
            var ended = job with { State = state, Error = error };
            Save(ended);
            job = ended;
        }

        var level = state == JobState.Failed ? LogLevel.Error : LogLevel.Information;
        log.Log(level, "Job {Job} ({Name}): {Outcome}", job.Id, job.Name, $"{JobText.Of(state)}. {error}".TrimEnd());
    }

    private void Save(Job state)
    {
        try
        {
            archive.Save(state);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            log.LogWarning(
                "The state of job {Job} cannot be saved, so a restart will take it up again: {Cause}", job.Id, failure.Message);
        }
    }
}
