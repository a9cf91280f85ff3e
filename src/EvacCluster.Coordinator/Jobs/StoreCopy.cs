using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Coordinator.Jobs;

/// <summary>A job's store as one consistent file.</summary>
internal static class StoreCopy
{
    public static Stream Open(Job job)
    {
        var path = StoreFile.PathIn(job.Folder);
        if (job.IsOver && !File.Exists(path + "-wal"))
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }

        // Named as a draft, so that one left by a crash is cleared away with the others.
        var copy = Path.GetFullPath($"{path}.{Path.GetRandomFileName()}.evac-draft");
        try
        {
            using var database = new Database(path);
            database.Execute($"VACUUM INTO '{copy.Replace("'", "''", StringComparison.Ordinal)}'");
            return new FileStream(copy, FileMode.Open, FileAccess.Read, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch
        {
            File.Delete(copy);
            throw;
        }
    }
}
