using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using EvacCluster.Reports.Report;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Locking;
using EvacCluster.Studies.Storage.Sqlite;
using Grpc.Core;

namespace EvacCluster.Coordinator.Jobs.Api;

/// <summary>
/// A store on its way from a server. It waits in a folder of its own until every result has been read from it, and only then
/// takes the place of what the results folder held.
/// </summary>
internal sealed class StoreDownload : IDisposable
{
    private readonly FolderLock folderLock;
    private readonly string folder;
    private readonly string incoming;

    public StoreDownload(string folder)
    {
        (folderLock, this.folder, incoming) = (FolderLock.Take(folder), folder, Path.Combine(folder, "incoming.evac-draft"));
        RemoveIncoming();
    }

    public async Task ReceiveAsync(IAsyncStreamReader<StoreChunk> chunks, CancellationToken cancellation)
    {
        Directory.CreateDirectory(incoming);
        using var file = new AtomicFile(StoreFile.PathIn(incoming));
        await foreach (var chunk in chunks.ReadAllAsync(cancellation))
        {
            chunk.Data.WriteTo(file.Stream);
        }

        file.Commit();
    }

    /// <summary>Checks every page and every result, and makes the result files on the way.</summary>
    public (LedgerProgress Progress, bool IsFinished) Check(string jobId, CancellationToken cancellation)
    {
        try
        {
            StoreFile.CheckEveryPage(incoming);
            using var stored = StoredStudy.Open(incoming, cancellation);
            StudyReport.WriteWithResultFiles(stored, incoming, observe: null, cancellation);
            return (stored.Progress, stored.IsFinished);
        }
        catch (Exception unusable) when (unusable is InputException || StoreFailure.IsDamage(unusable))
        {
            throw new LedgerException($"Nothing in {folder} was changed, because the server's store " + (
                StoreFailure.IsDamage(unusable)
                    ? $"is damaged. 'evac retry {jobId}' runs the job again."
                    : $"cannot be read. {((InputException)unusable).Problems[0].Cause}"));
        }
    }

    public void Install()
    {
        folderLock.Verify();
        var store = StoreFile.PathIn(folder);

        // SQLite would play an old store's log into the new one.
        File.Delete(store + StoreReading.LogEnding);
        File.Delete(store + "-shm");
        ResultFileNames.RemoveFrom(folder);
        File.Move(StoreFile.PathIn(incoming), store, overwrite: true);
        foreach (var file in Directory.GetFiles(incoming))
        {
            File.Move(file, Path.Combine(folder, Path.GetFileName(file)), overwrite: true);
        }
    }

    public void Dispose()
    {
        RemoveIncoming();
        folderLock.Dispose();
    }

    private void RemoveIncoming()
    {
        if (Directory.Exists(incoming) && !folderLock.IsDispossessed)
        {
            Directory.Delete(incoming, recursive: true);
        }
    }
}
