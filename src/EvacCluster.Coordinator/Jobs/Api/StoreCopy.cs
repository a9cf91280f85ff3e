using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Coordinator.Jobs.Api;

/// <summary>A job's store as one consistent file.</summary>
internal static class StoreCopy
{
    public static Stream Open(Job job)
    {
        var path = StoreFile.PathIn(job.Folder);
        if (job.IsOver && !StoreReading.HasLog(path))
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }

        // Named as a draft, so that one left by a crash is cleared away with the others.
        var copy = Path.GetFullPath($"{path}.{Path.GetRandomFileName()}.evac-draft");
        try
        {
            StoreFile.CopyTo(job.Folder, copy);
            return new FileStream(copy, FileMode.Open, FileAccess.Read, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch
        {
            File.Delete(copy);
            throw;
        }
    }
}
