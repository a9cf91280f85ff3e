using EvacCluster.Input;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Jobs.Queue;

/// <summary>
/// Finds the job that kills the server. A job is saved as running while this process works on it, so one that is found that way
/// at the start was there when the server died. That counts against it unless it stored new results first.
/// </summary>
internal sealed class CrashCount : IDisposable
{
    private const int Allowed = 3;

    /// <summary>
    /// How long a job whose replications all run elsewhere can be blamed. One that kills the server later does so early in the
    /// next run, which starts where this one ended.
    /// </summary>
    public static readonly TimeSpan StartingTime = TimeSpan.FromMinutes(1);

    private static readonly TimeSpan TrialTime = 2 * StartingTime;

    private readonly SemaphoreSlim trial = new(1);

    public static Job AfterRestart(Job saved)
    {
        var progress = StoredProgress(saved) ?? saved.Progress;
        return saved with { Progress = progress, Crashes = progress.Done > saved.Progress.Done ? 0 : saved.Crashes + 1 };
    }

    /// <summary>Null unless the job has had its chances.</summary>
    public static string? WhySetAside(Job job) => job.Crashes < Allowed
        ? null
        : $"The job was set aside, because the server died {job.Crashes} times in a row while it worked on it. "
            + "It may have been killed for its memory: see the system's log.";

    /// <summary>
    /// Jobs run side by side, and so they share the blame. Those that one more crash would set aside start one at a time, each
    /// when the last has shown itself harmless.
    /// </summary>
    public async Task WaitForTrialAsync(Job job, Func<bool> hasPassed, CancellationToken cancellation)
    {
        if (job.Crashes >= Allowed - 1)
        {
            await trial.WaitAsync(cancellation);
            _ = EndTrialAsync(hasPassed);
        }
    }

    public void Dispose() => trial.Dispose();

    private static LedgerProgress? StoredProgress(Job job)
    {
        try
        {
            using var stored = StoredStudy.Open(job.Folder);
            return stored.Progress;
        }
        catch (Exception unreadable) when (unreadable is InputException or LedgerException or IOException)
        {
            return null;
        }
    }

    private async Task EndTrialAsync(Func<bool> hasPassed)
    {
        for (var start = DateTime.UtcNow; !hasPassed() && DateTime.UtcNow - start < TrialTime;)
        {
            await Task.Delay(100);
        }

        trial.Release();
    }
}
