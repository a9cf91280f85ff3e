using EvacCluster.Input;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Exports;

/// <summary>The file that a user named for an export.</summary>
internal static class ExportFile
{
    /// <summary>Replaces a file only once the new one is whole. A pipe or a device is written to, and never replaced.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        var at = new Location("--to");
        if (path.Length == 0 || Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
        {
            throw new InputException(at, $"'{path}' is not the name of a file.", "Name a file, such as results.csv.");
        }

        var named = new FileInfo(path);
        var file = named.LinkTarget is null ? named : (FileInfo)named.ResolveLinkTarget(returnFinalTarget: true)!;
        if (file.Name.StartsWith(StoreFile.Name, StringComparison.OrdinalIgnoreCase)
            && file.Name[StoreFile.Name.Length..] is "" or "-wal" or "-shm")
        {
            throw new InputException(at, $"'{path}' is the name of a store of results.", "Choose another name.");
        }

        // Pipes and devices have no length, or are links that lead to no file. Neither they nor an empty file hold
        // anything to lose.
        if (file.Exists ? file.Length == 0 : named.LinkTarget is not null)
        {
            using var direct = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
            write(direct);
            return;
        }

        file.Directory!.Create();
        using var replacement = new AtomicFile(file.FullName);
        write(replacement.Stream);
        replacement.Commit();
    }
}
