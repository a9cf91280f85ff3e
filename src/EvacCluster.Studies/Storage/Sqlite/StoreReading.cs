using EvacCluster.Protocol.Work;

namespace EvacCluster.Studies.Storage.Sqlite;

/// <summary>
/// The ways to read a database. None writes to it, checkpoints it or deletes its log: where locks do not reach across machines,
/// a reader cannot know that it is alone.
/// </summary>
internal static class StoreReading
{
    public const string LogEnding = "-wal";

    private const int LogHeaderBytes = 32;
    private const int CopyAttempts = 5;

    /// <summary>Whether some of the content may be in the write-ahead log, and not in the file itself.</summary>
    public static bool HasLog(string path) => new FileInfo(path + LogEnding) is { Exists: true, Length: > 0 };

    /// <summary>Beside a writer on this machine, through SQLite's own locks.</summary>
    public static Database Shared(string path)
    {
        var database = new Database(path, access: Access.Read);
        database.FoldLogOnClose(false);
        return database;
    }

    /// <summary>
    /// A file without a log, read without locks or companion files. Reading fails if the file changes meanwhile.
    /// </summary>
    public static Database Idle(string path)
    {
        var before = StampOf(path);
        return new Database(path, access: Access.Immutable) { HasChanged = () => StampOf(path) != before };
    }

    /// <summary>
    /// A copy of the file and its log in the temporary folder, which may be changed, and goes when it is closed.
    /// </summary>
    public static Database PrivateCopy(string path)
    {
        var scratch = Directory.CreateTempSubdirectory("evac-read-");
        try
        {
            var copy = Path.Combine(scratch.FullName, Path.GetFileName(path));
            if (!Enumerable.Range(0, CopyAttempts).Any(_ => TryCopy(path, copy)))
            {
                throw new LedgerException(
                    $"{path} grows too fast to be read from another machine. "
                    + "Read it on the one that writes it, or after the run.");
            }

            return new Database(copy) { Path = path, AfterClosing = () => scratch.Delete(recursive: true) };
        }
        catch (Exception failure)
        {
            scratch.Delete(recursive: true);
            if (StoreFailure.IsOutOfSpace(failure))
            {
                throw new LedgerException(
                    $"{path} must be copied to be read, and {Path.GetTempPath()} is full. Name a larger folder in TMPDIR.");
            }

            throw;
        }
    }

    // The header of the log changes whenever the log starts over. If it has not, then every page that a checkpoint changed while
    // the file was copied is in the log too, which is copied later. SQLite ignores a half-written end of the log.
    private static bool TryCopy(string path, string copy)
    {
        var (header, stamp) = (LogHeader(path), StampOf(path));
        File.Delete(copy + LogEnding);
        CopyFile(path, copy);
        if (header.Length == 0)
        {
            return StampOf(path) == stamp;
        }

        try
        {
            CopyFile(path + LogEnding, copy + LogEnding);
        }
        catch (FileNotFoundException)
        {
            return false;
        }

        return LogHeader(path).SequenceEqual(header);
    }

    private static byte[] LogHeader(string path)
    {
        try
        {
            using var log = OpenRead(path + LogEnding);
            var header = new byte[LogHeaderBytes];
            return log.ReadAtLeast(header, LogHeaderBytes, throwOnEndOfStream: false) == LogHeaderBytes ? header : [];
        }
        catch (FileNotFoundException)
        {
            return [];
        }
    }

    // File.Copy would carry a read-only mode over to the copy.
    private static void CopyFile(string from, string to)
    {
        using var source = OpenRead(from);
        using var target = File.Create(to);
        source.CopyTo(target, 1 << 20);
    }

    private static FileStream OpenRead(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private static (DateTime Written, long Length) StampOf(string path) =>
        new FileInfo(path) is { Exists: true } file ? (file.LastWriteTimeUtc, file.Length) : default;
}
