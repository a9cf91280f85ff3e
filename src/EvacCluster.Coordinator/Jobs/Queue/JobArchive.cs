using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Locking;
using Google.Protobuf;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Jobs.Queue;

/// <summary>
/// The queue on disk: a numbered folder for each job, with study.pb, job.pb, log.txt and results/. One process holds it.
/// </summary>
internal sealed class JobArchive : IDisposable
{
    private const string DeletedEnding = ".deleted";

    /// <summary>The file last-job-N keeps the number of a deleted job from being given again.</summary>
    private const string MarkStart = "last-job-";

    private readonly string root;
    private readonly FolderLock folderLock;
    private readonly Lock numbering = new();
    private int lastNumber;

    public JobArchive(string root)
    {
        this.root = root;
        try
        {
            folderLock = FolderLock.Take(root);
        }
        catch (InputException refused)
        {
            throw new InputException(
                [.. refused.Problems.Select(problem => problem with { Remedy = problem.Remedy.Replace("--out", "--data") })]);
        }

        lastNumber = Math.Max(Numbers().LastOrDefault(), NumberMarks().Select(NumberIn).DefaultIfEmpty().Max());
        try
        {
            MarkLastNumber();
            Directory.GetDirectories(root, "*" + DeletedEnding).Where(folder => NumberIn(folder[..^DeletedEnding.Length]) > 0)
                .ToList().ForEach(folder => Directory.Delete(folder, recursive: true));
        }
        catch (IOException)
        {
            // The mark is tried again before any job is added or removed.
        }
    }

    /// <summary>Moves a job's results out of the way, and returns where to.</summary>
    public static string SetResultsAside(Job job)
    {
        var aside = Enumerable.Range(1, int.MaxValue).Select(count => $"{job.Folder}-damaged-{count}").First(IsFree);
        Directory.Move(job.Folder, aside);
        return aside;

        static bool IsFree(string path) => !Path.Exists(path);
    }

    /// <exception cref="Protocol.Work.LedgerException">The queue's folder was moved, deleted or taken over first.</exception>
    public async Task HoldUntilAsync(CancellationToken stop)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(stop, folderLock.Lost);
        await Task.Delay(Timeout.Infinite, either.Token)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);
        folderLock.Verify();
    }

    public IEnumerable<Job> Load(ILogger log) =>
        Numbers().Select(number => Read(number.ToString(CultureInfo.InvariantCulture), log)).OfType<Job>();

    public Job Add(string name, StudyBundle bundle, int priority, bool isRankedByP95)
    {
        folderLock.Verify();
        string id;
        lock (numbering)
        {
            id = (++lastNumber).ToString(CultureInfo.InvariantCulture);
            MarkLastNumber();
        }

        var job = new Job(id, name, PathOf(id, "results"), DateTimeOffset.UtcNow)
        {
            Priority = priority,
            IsRankedByP95 = isRankedByP95,
        };
        var folder = Directory.CreateDirectory(Path.Combine(root, id));
        try
        {
            Write(PathOf(id, "study.pb"), bundle);
            Save(job);
            return job;
        }
        catch (IOException)
        {
            folder.Delete(recursive: true);
            throw;
        }
    }

    public void Save(Job job)
    {
        folderLock.VerifyCheaply();
        Write(PathOf(job.Id, "job.pb"), job.ToStatus());
    }

    /// <summary>The folder is renamed first, so that a crash leaves no half of a job.</summary>
    public void Remove(Job job)
    {
        folderLock.Verify();
        lock (numbering)
        {
            MarkLastNumber();
        }

        var folder = Path.Combine(root, job.Id);
        if (Directory.Exists(folder))
        {
            Directory.Move(folder, folder + DeletedEnding);
            Directory.Delete(folder + DeletedEnding, recursive: true);
        }
    }

    public string LogPathOf(Job job) => PathOf(job.Id, "log.txt");

    public StudyBundle BundleOf(Job job) => StudyBundle.Parser.ParseFrom(File.ReadAllBytes(PathOf(job.Id, "study.pb")));

    public void Dispose() => folderLock.Dispose();

    private static void Write(string path, IMessage message)
    {
        using var file = new AtomicFile(path);
        message.WriteTo(file.Stream);
        file.Commit();
    }

    private static int NumberIn(string path)
    {
        var digits = Path.GetFileName(path).Replace(MarkStart, "");
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;
    }

    private Job? Read(string id, ILogger log)
    {
        try
        {
            AtomicFile.RemoveDrafts(Path.Combine(root, id));
            var status = JobStatus.Parser.ParseFrom(File.ReadAllBytes(PathOf(id, "job.pb")));
            status.JobId = id;
            return status.Submitted is null ? Damaged(id, log) : Job.From(status, PathOf(id, "results"));
        }
        catch (Exception damage) when (damage is InvalidProtocolBufferException or InvalidOperationException)
        {
            return Damaged(id, log);
        }
        catch (Exception unreadable) when (unreadable is IOException or UnauthorizedAccessException)
        {
            log.LogWarning(
                "{Folder} is left alone, because it is no whole job: {Cause}", Path.Combine(root, id), unreadable.Message);
            return null;
        }
    }

    // It may have been cancelled or paused, so only an operator takes it up.
    private Job Damaged(string id, ILogger log)
    {
        var error = $"{PathOf(id, "job.pb")} is damaged, so the job's state is not known. 'evac retry {id}' takes it up again.";
        log.LogWarning("{Problem}", error);
        return new Job(id, $"job {id}", PathOf(id, "results"), Directory.GetLastWriteTimeUtc(Path.Combine(root, id)))
        {
            State = JobState.Failed,
            IsSetAside = true,
            Error = error,
        };
    }

    // The number is in the name of an empty file, which can be neither half written nor refused by a full disk.
    private void MarkLastNumber()
    {
        var mark = Path.Combine(root, MarkStart + lastNumber.ToString(CultureInfo.InvariantCulture));
        if (NumberMarks().MaxBy(NumberIn) is not { } earlier)
        {
            File.Create(mark).Dispose();
        }
        else if (NumberIn(earlier) < lastNumber)
        {
            File.Move(earlier, mark);
        }
    }

    private string[] NumberMarks() => Directory.GetFiles(root, MarkStart + "*");

    private IEnumerable<int> Numbers() => Directory.GetDirectories(root).Select(NumberIn).Where(number => number > 0).Order();

    private string PathOf(string id, string name) => Path.Combine(root, id, name);
}
