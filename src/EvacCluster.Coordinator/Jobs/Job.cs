using EvacCluster.Actors.Coordinating;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using Google.Protobuf.WellKnownTypes;

namespace EvacCluster.Coordinator.Jobs;

/// <summary>A job at one moment.</summary>
/// <param name="Id">Ours, and safe in a path or URL.</param>
/// <param name="Name">The user's text.</param>
/// <param name="Folder">Its results folder, which does not exist until it starts.</param>
/// <param name="Submitted">When it was accepted.</param>
internal sealed record Job(string Id, string Name, string Folder, DateTimeOffset Submitted)
{
    public JobState State { get; init; } = JobState.Queued;

    public LedgerProgress Progress { get; init; } = new(0, 0, 0, 0);

    /// <summary>Rates and time left, while replications run.</summary>
    public StudyStatus? Live { get; init; }

    /// <summary>Why it failed; otherwise empty.</summary>
    public string Error { get; init; } = "";

    /// <summary>What it waits for, if that is not just its turn.</summary>
    public string Note { get; init; } = "";

    public int Priority { get; init; }

    /// <summary>It failed by killing nodes or the server, and a restart does not take it up.</summary>
    public bool IsSetAside { get; init; }

    /// <summary>How often in a row the server died while it worked on this job, with no new result in between.</summary>
    public int Crashes { get; init; }

    /// <summary>The command of <c>--notify</c> has yet to hear of its end.</summary>
    public bool IsNoticeDue { get; init; }

    public bool IsRankedByP95 { get; init; }

    public DateTimeOffset? Ended { get; init; }

    /// <summary>The study of <c>evac run</c> itself, which no queue keeps, and which can only be cancelled.</summary>
    public bool IsOutsideQueue { get; init; }

    public bool IsOver => IsFinal(State);

    /// <summary>What can be done with it now.</summary>
    public IReadOnlyList<JobAction> Actions => State switch
    {
        _ when IsOutsideQueue => IsOver ? [] : [JobAction.Cancel],
        JobState.Queued or JobState.Running => [JobAction.Pause, JobAction.Cancel],
        JobState.Paused => [JobAction.Resume, JobAction.Cancel, JobAction.Delete],
        _ => [JobAction.Retry, JobAction.Delete],
    };

    public static bool IsFinal(JobState state) => state is not (JobState.Queued or JobState.Running or JobState.Paused);

    public static Job From(JobStatus status, string folder) => new(
        status.JobId, status.Name, folder, status.Submitted.ToDateTimeOffset())
    {
        State = status.State,
        Progress = new LedgerProgress(status.Planned, status.Done, 0, status.Failed),
        Error = status.Error,
        Priority = status.Priority,
        IsSetAside = status.SetAside,
        Crashes = status.Crashes,
        IsNoticeDue = status.NoticeDue,
        IsRankedByP95 = status.RankedByP95,
        Ended = status.Ended?.ToDateTimeOffset(),
    };

    public string WhyNot(JobAction action) =>
        $"Job {Id} is {State.ToString().ToLowerInvariant()}, so '{action.ToString().ToLowerInvariant()}' does not apply."
        + (Actions.Count == 0 ? "" : $" These do: {string.Join(", ", Actions).ToLowerInvariant()}.");

    /// <summary>The store's own remedy is for a folder of <c>evac run</c>, and of no use to the clients of a queue.</summary>
    public string WhatToDoAboutDamage =>
        $"The store of job {Id} is damaged. 'evac {(IsOver ? "retry" : "resume")} {Id}' runs the job again.";

    public Job SeenIn(ClusterSnapshot cluster) =>
        State == JobState.Running && cluster.Find(Id) is { } live
            ? this with { Live = live, Progress = live.Progress, Note = live.Note }
            : this;

    public JobStatus ToStatus()
    {
        var status = new JobStatus
        {
            JobId = Id,
            Name = Name,
            State = State,
            Submitted = Timestamp.FromDateTimeOffset(Submitted),
            Planned = Progress.Planned,
            Done = Progress.Done,
            Failed = Progress.Failed,
            Activity = Progress.Activity,
            ReplicationsPerSecond = Live?.Rate ?? 0,
            Error = Error,
            Note = Note,
            Priority = Priority,
            SetAside = IsSetAside,
            Crashes = Crashes,
            NoticeDue = IsNoticeDue,
            RankedByP95 = IsRankedByP95,
            Ended = Ended is { } end ? Timestamp.FromDateTimeOffset(end) : null,
        };
        if (Live?.TimeLeft is { } left)
        {
            status.SecondsLeft = left.TotalSeconds;
        }

        return status;
    }
}
