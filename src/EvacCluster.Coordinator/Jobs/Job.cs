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

    public bool IsOver => IsFinal(State);

    public static bool IsFinal(JobState state) => state is not (JobState.Queued or JobState.Running);

    public static Job From(JobStatus status, string folder) => new(
        status.JobId, status.Name, folder, status.Submitted.ToDateTimeOffset())
    {
        State = status.State,
        Progress = new LedgerProgress(status.Planned, status.Done, 0, status.Failed),
        Error = status.Error,
    };

    public Job SeenIn(ClusterSnapshot cluster) =>
        !IsOver && cluster.Find(Id) is { } live ? this with { Live = live, Progress = live.Progress } : this;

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
        };
        if (Live?.TimeLeft is { } left)
        {
            status.SecondsLeft = left.TotalSeconds;
        }

        return status;
    }
}
