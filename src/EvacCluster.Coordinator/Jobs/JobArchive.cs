using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Locking;
using Google.Protobuf;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Jobs;

/// <summary>
/// The queue on disk: a numbered folder for each job, with study.pb, job.pb and results/. One process holds it.
/// </summary>
internal sealed class JobArchive : IDisposable
{
    private readonly string root;
    private readonly IDisposable folderLock;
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
                [.. refused.Problems.Select(problem => problem with { Remedy = "Choose another with --data." })]);
        }

        lastNumber = Numbers().LastOrDefault();
    }

    public IEnumerable<Job> Load(ILogger log) =>
        Numbers().Select(number => Read(number.ToString(CultureInfo.InvariantCulture), log)).OfType<Job>();

    public Job Add(string name, StudyBundle bundle)
    {
        var id = Interlocked.Increment(ref lastNumber).ToString(CultureInfo.InvariantCulture);
        var job = new Job(id, name, PathOf(id, "results"), DateTimeOffset.UtcNow);
        Directory.CreateDirectory(Path.Combine(root, id));
        Write(PathOf(id, "study.pb"), bundle);
        Save(job);
        return job;
    }

    public void Save(Job job) => Write(PathOf(job.Id, "job.pb"), job.ToStatus());

    public StudyBundle BundleOf(Job job) => StudyBundle.Parser.ParseFrom(File.ReadAllBytes(PathOf(job.Id, "study.pb")));

    public void Dispose() => folderLock.Dispose();

    private static void Write(string path, IMessage message)
    {
        using var file = new AtomicFile(path);
        message.WriteTo(file.Stream);
        file.Commit();
    }

    private Job? Read(string id, ILogger log)
    {
        try
        {
            AtomicFile.RemoveDrafts(Path.Combine(root, id));
            var status = JobStatus.Parser.ParseFrom(File.ReadAllBytes(PathOf(id, "job.pb")));
            status.JobId = id;
            return status.Submitted is null
                ? throw new IOException("job.pb is damaged.")
                : Job.From(status, PathOf(id, "results"));
        }
        catch (IOException unreadable)
        {
            log.LogWarning(
                "{Folder} is left alone, because it is no whole job: {Cause}", Path.Combine(root, id), unreadable.Message);
            return null;
        }
    }

    private IEnumerable<int> Numbers() => Directory.GetDirectories(root)
        .Select(
            folder => int.TryParse(Path.GetFileName(folder), NumberStyles.None, CultureInfo.InvariantCulture, out var n) ? n : 0)
        .Where(number => number > 0)
        .Order();

    private string PathOf(string id, string name) => Path.Combine(root, id, name);
}
