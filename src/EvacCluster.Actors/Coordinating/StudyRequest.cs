using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Coordinating;

/// <summary>Asks the coordinator to run a study, and carries the outcome back.</summary>
internal sealed class StudyRequest(string jobId, IStudyLedger ledger, int? slotLimit)
{
    private readonly TaskCompletionSource<bool> ended = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Random, so that a report meant for an earlier coordinator matches no study.</summary>
    public ulong Id { get; } = (ulong)Random.Shared.NextInt64();

    public string JobId => jobId;

    public IStudyLedger Ledger => ledger;

    public int? SlotLimit => slotLimit;

    public int Priority { get; init; }

    /// <summary>Hears what happens to the study, on the coordinator's thread: it must not block.</summary>
    public Action<string>? Observer { get; init; }

    /// <summary>Whether it is complete. By then the ledger is no longer in use.</summary>
    public Task<bool> Ended => ended.Task;

    public void End(bool isComplete, Exception? failure) =>
        _ = failure is null ? ended.TrySetResult(isComplete) : ended.TrySetException(failure);
}

internal sealed record StopStudy(ulong Study);
