using EvacCluster.Coordinator.Running;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Storage.Sqlite;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Jobs.Queue;

/// <summary>
/// Takes a job from its study to its result files. It waits out a full disk, and starts over if the store is damaged.
/// </summary>
internal sealed class JobRunner(Job job, QueueParts parts, JobRunner.IObserver observer)
{
    /// <summary>If this many new stores are damaged too, the disk is at fault.</summary>
    private const int MostFreshStarts = 2;

    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(15);

    private volatile StudyRun? run;
    private volatile LedgerProgress lastProgress = job.Progress;

    internal interface IObserver
    {
        /// <summary>The job works. If it does so in this process, it could be the cause of a crash.</summary>
        void Working(bool isInThisProcess);

        void Waiting(string reason);

        void Tell(LogLevel level, string text);

        /// <summary>For what the coordinator has logged itself.</summary>
        void Note(string text);
    }

    public LedgerProgress Progress => run?.Progress ?? lastProgress;

    public async Task RunAsync(CancellationToken stop)
    {
        var (pause, freshStarts) = (TimeSpan.FromSeconds(1), 0);
        while (true)
        {
            try
            {
                // Reading a study and writing its files take long enough to starve the thread pool.
                await Task.Factory.StartNew(() => Run(stop), stop, TaskCreationOptions.LongRunning, TaskScheduler.Default);
                return;
            }
            catch (Exception full) when (StoreFailure.IsOutOfSpace(full))
            {
                observer.Waiting($"It waits, because the disk is full or failing ({full.GetBaseException().Message}).");
                await Task.Delay(pause, stop);
                pause = pause * 2 < LongestPause ? pause * 2 : LongestPause;
            }
            catch (Exception damage) when (StoreFailure.IsDamage(damage) && freshStarts++ < MostFreshStarts)
            {
                var aside = JobArchive.SetResultsAside(job);
                lastProgress = new LedgerProgress(0, 0, 0, 0);
                observer.Tell(LogLevel.Warning, $"Its store is damaged, and was moved to {aside}. The job starts over.");
            }
        }
    }

    private void Run(CancellationToken stop)
    {
        observer.Working(isInThisProcess: true);
        using var opened = new StudyRun(StudyReader.Read(parts.Archive.BundleOf(job)), job.Folder, stop);
        try
        {
            run = opened;
            var simulating = opened.SimulateAsync(parts.Host, job.Id, job.Priority, observer.Note);

            // A server without threads still makes the job's points and packs its plans, which can take all its memory.
            if (!parts.Host.HasWorkers && Task.WaitAny([simulating], CrashCount.StartingTime) < 0)
            {
                observer.Working(isInThisProcess: false);
            }

            simulating.GetAwaiter().GetResult();
            observer.Working(isInThisProcess: true);
            opened.WriteResults(withReport: true);
        }
        finally
        {
            (lastProgress, run) = (opened.Progress, null);
        }
    }
}
