using EvacCluster.Actors.Coordinating;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Jobs.Queue;

/// <summary>The state of one job of a queue: what operators ask of it, how its runs end, and what is saved of that.</summary>
internal sealed class QueuedJob(Job accepted, QueueParts parts) : JobRunner.IObserver
{
    private readonly JobLog jobLog = new(parts.Archive.LogPathOf(accepted));
    private readonly Lock changing = new();
    private volatile Job job = accepted;
    private volatile JobRunner? runner;
    private CancellationTokenSource? stop;

    /// <summary>The state that an operator has asked for, while the job is still on its way there.</summary>
    private JobState? wanted;

    /// <summary>What the disk has refused.</summary>
    private Job? unsaved;
    private JobState savedState = accepted.State;

    /// <summary>How much was done when it last had to wait. Trying again without getting further is not worth a line.</summary>
    private long? doneAtLastWait;
    private bool isDeleted;

    public string Id => job.Id;

    public Job Now => (runner is { } active ? job with { Progress = active.Progress } : job).SeenIn(parts.Host.Snapshot());

    /// <summary>Ends when the job neither runs nor waits for its turn, and its end has been announced.</summary>
    public Task Idle { get; private set; } = Task.CompletedTask;

    public IReadOnlyList<string> Log => jobLog.Read();

    /// <summary>Counts the crash that a job found on disk may have caused.</summary>
    public void Recover()
    {
        lock (changing)
        {
            if (job.State != JobState.Running)
            {
                return;
            }

            job = CrashCount.AfterRestart(job) with { State = JobState.Queued };
            Note("The server died while it worked on this job.");
            if (CrashCount.WhySetAside(job) is { } reason)
            {
                job = job with { IsSetAside = true };
                End(JobState.Failed, reason);
            }
            else
            {
                Save(job);
            }
        }
    }

    /// <summary>Takes up a job that is new, or was found on disk.</summary>
    public void Open()
    {
        lock (changing)
        {
            Idle = NotifyAsync(job);
            if (job is { State: JobState.Queued } or { State: JobState.Failed, IsSetAside: false })
            {
                Start();
            }
        }
    }

    public void Apply(JobAction action)
    {
        lock (changing)
        {
            if (isDeleted || !job.Actions.Contains(action) || (wanted is not null && action != JobAction.Cancel))
            {
                Refuse(action);
                return;
            }

            switch (action)
            {
                case JobAction.Pause or JobAction.Cancel:
                    Stop(action == JobAction.Pause ? JobState.Paused : JobState.Cancelled);
                    break;
                case JobAction.Resume or JobAction.Retry:
                    job = job with { IsSetAside = false, Crashes = 0 };
                    Tell(LogLevel.Information, "queued again.");
                    Start();
                    break;
                case JobAction.Delete:
                    jobLog.Flush();
                    parts.Archive.Remove(job);
                    (isDeleted, unsaved) = (true, null);
                    parts.Log.LogInformation("Job {Job} ({Name}): deleted.", job.Id, job.Name);
                    break;
            }
        }
    }

    /// <summary>Writes what a full disk has refused.</summary>
    public void Flush()
    {
        jobLog.Flush();
        lock (changing)
        {
            if (unsaved is { } state)
            {
                Save(state);
            }
        }
    }

    public void Working(bool isInThisProcess)
    {
        lock (changing)
        {
            if (job.State != JobState.Running && doneAtLastWait is null)
            {
                parts.Log.LogInformation("Job {Job} ({Name}) is running.", job.Id, job.Name);
                Note("running.");
            }

            job = job with { State = JobState.Running, Note = "", Crashes = isInThisProcess ? job.Crashes : 0 };
            var toSave = isInThisProcess ? JobState.Running : JobState.Queued;
            if (wanted is null && savedState != toSave)
            {
                Save(Now with { State = toSave });
            }
        }
    }

    public void Waiting(string reason)
    {
        lock (changing)
        {
            job = job with { State = JobState.Queued, Note = reason };
            if (doneAtLastWait != Now.Progress.Done)
            {
                Tell(LogLevel.Warning, reason);
            }

            doneAtLastWait = Now.Progress.Done;
            Save(Now with { State = wanted ?? JobState.Queued });
        }
    }

    public void Tell(LogLevel level, string text)
    {
        parts.Log.Log(level, "Job {Job} ({Name}): {Outcome}", job.Id, job.Name, text);
        Note(text);
    }

    public void Note(string text) => jobLog.Add(text);

    // Asking for the state that a job is in already is no mistake.
    private void Refuse(JobAction action)
    {
        var state = wanted ?? job.State;
        var isSoAlready = action switch
        {
            JobAction.Cancel => job.IsOver,
            JobAction.Pause => state == JobState.Paused,
            JobAction.Resume => state is JobState.Queued or JobState.Running,
            _ => false,
        };
        if (isDeleted || !isSoAlready)
        {
            throw new JobActionException(isDeleted ? $"Job {Id} was deleted."
                : wanted is not null ? $"Job {Id} is still stopping. Try again in a moment."
                : job.WhyNot(action));
        }
    }

    private void Start()
    {
        job = job with { State = JobState.Queued, Error = "", Note = "", Ended = null, IsNoticeDue = false };
        if (savedState != JobState.Queued)
        {
            Save(job);
        }

        stop = CancellationTokenSource.CreateLinkedTokenSource(parts.Shutdown);
        (runner, doneAtLastWait) = (new JobRunner(job, parts, this), null);
        Idle = Task.WhenAll(Idle, RunAsync(runner, stop.Token));
    }

    private void Stop(JobState state)
    {
        if (stop is null)
        {
            End(state, "");
            Idle = Task.WhenAll(Idle, NotifyAsync(job));
            return;
        }

        // Saved first, so that a crash cannot bring it back.
        wanted = state;
        Save(Now with { State = state, IsNoticeDue = IsNoticeDueAt(state) });
        _ = stop.CancelAsync();
    }

    private async Task RunAsync(JobRunner active, CancellationToken stopping)
    {
        var (before, isOver, failure) = (job, false, (Exception?)null);
        try
        {
            using var turn = await parts.Turns.WaitAsync(before.Priority, stopping);
            await parts.Crashes.WaitForTrialAsync(
                before, () => isOver || job.Crashes == 0 || active.Progress.Done > before.Progress.Done, stopping);
            await active.RunAsync(stopping);
        }
        catch (Exception thrown)
        {
            failure = thrown;
        }

        isOver = true;
        await Task.Yield();
        await NotifyAsync(Conclude(active, failure, stopping));
    }

    private Job Conclude(JobRunner active, Exception? failure, CancellationToken stopping)
    {
        lock (changing)
        {
            job = job with { Progress = active.Progress, Note = "", Crashes = 0, IsSetAside = failure is StudySetAsideException };
            var failed = job.Progress.Failed;
            if (failure is null)
            {
                var error = failed == 0 ? "" : $"{Figures.Count(failed, "replication")} failed.";
                End(failed == 0 ? JobState.Complete : JobState.Failed, error);
            }
            else if (wanted is { } state)
            {
                End(state, "");
            }
            else if (failure is OperationCanceledException && stopping.IsCancellationRequested)
            {
                Save(job = job with { State = JobState.Queued });
            }
            else
            {
                End(JobState.Failed, ServerErrors.Describe(failure));
            }

            stop!.Dispose();
            (stop, runner, wanted) = (null, null, null);
            return job;
        }
    }

    private bool IsNoticeDueAt(JobState state) => parts.Notifier is not null && Job.IsFinal(state);

    private void End(JobState state, string error)
    {
        var ended = job with
        {
            State = state,
            Error = job.IsSetAside && error.Length > 0 ? $"{error} 'evac retry {Id}' takes it up again." : error,
            Ended = Job.IsFinal(state) ? DateTimeOffset.UtcNow : null,
            IsNoticeDue = IsNoticeDueAt(state),
        };
        Save(ended);
        Tell(state == JobState.Failed ? LogLevel.Error : LogLevel.Information, $"{JobText.Of(state)}. {ended.Error}".TrimEnd());
        job = ended;
    }

    private async Task NotifyAsync(Job ended)
    {
        if (!ended.IsNoticeDue || parts.Notifier is null)
        {
            return;
        }

        try
        {
            if (await Task.Run(() => parts.Notifier.NotifyAsync(ended, parts.Shutdown)) is { } problem)
            {
                Tell(LogLevel.Warning, $"The --notify command {problem}.");
            }
        }
        catch (OperationCanceledException)
        {
            // The notice stays due, for the next start.
            return;
        }

        lock (changing)
        {
            if (job == ended && !isDeleted)
            {
                Save(job = job with { IsNoticeDue = false });
            }
        }
    }

    private void Save(Job state)
    {
        try
        {
            savedState = state.State;
            parts.Archive.Save(state);
            unsaved = null;
        }
        catch (Exception failure) when (ServerErrors.IsOfTheDisk(failure))
        {
            if (unsaved is null)
            {
                parts.Log.LogWarning("The state of job {Job} cannot be saved yet: {Cause}", job.Id, failure.Message);
            }

            unsaved = state;
        }
    }
}
