using EvacCluster.Input;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Storage.Locking;
using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Studies.Storage;

/// <summary>Opens results.db, or refuses it without changing a byte.</summary>
internal static class StoreFile
{
    public const string Name = "results.db";

    // Checking every page of a larger store would delay each start. Damage there is found when it is read.
    private const long MostBytesChecked = 64 << 20;

    public static string PathIn(string folder) => Path.Combine(folder, Name);

    public static Database OpenToWrite(string folder)
    {
        var path = PathIn(folder);
        var hadLog = File.Exists(path + StoreReading.LogEnding);
        var database = new Database(path, create: true);
        return Guard(database, () =>
        {
            database.FoldLogOnClose(!hadLog);
            CheckFormat(database);
            if (new FileInfo(path).Length <= MostBytesChecked)
            {
                CheckPages(database);
            }

            database.FoldLogOnClose(true);

            // A killed process loses nothing. A power cut may lose the last commits, which are then run again.
            database.Execute("""
                PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA cache_size = -40000;
                PRAGMA wal_autocheckpoint = 8000; PRAGMA journal_size_limit = 67108864
                """);
            return database;
        });
    }

    /// <summary>Closes the writer's connection. Only a writer that still has its folder moves the log into the file.</summary>
    public static void Close(Database database, FolderLock folderLock)
    {
        if (database.IsClosed)
        {
            return;
        }

        try
        {
            folderLock.Verify();

            // Closing does this too, but not while a reader is there, and readers leave the log as they find it.
            database.Execute("PRAGMA busy_timeout = 2000; PRAGMA wal_checkpoint(TRUNCATE)");
        }
        catch (LedgerException)
        {
            // The results are then still in the log, where the next reader or writer finds them.
        }

        database.FoldLogOnClose(!folderLock.IsDispossessed);
        database.Dispose();
    }

    /// <summary>Writes nothing to the folder. A store of an older format is read as it is.</summary>
    public static Database OpenToRead(string folder)
    {
        var database = OpenAsItIs(folder);
        return Guard(database, () =>
        {
            database.Execute("PRAGMA query_only = ON; BEGIN");
            return database;
        });
    }

    /// <summary>Writes the store as it is now, log included, into one new file.</summary>
    public static void CopyTo(string folder, string path)
    {
        using var database = OpenAsItIs(folder);
        database.Execute($"VACUUM INTO '{path.Replace("'", "''", StringComparison.Ordinal)}'");
        database.CheckUnchanged();
    }

    public static void CheckEveryPage(string folder)
    {
        using var database = OpenAsItIs(folder);
        CheckPages(database);
    }

    /// <summary>Runs a step of opening. If that fails, closes the store, and calls a damaged one bad input.</summary>
    public static T Guard<T>(Database database, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception failure)
        {
            database.Dispose();
            if (failure is LedgerException stored && StoreFailure.DamageIn(stored) is { } damage)
            {
                throw new InputException(
                    new Location(database.Path), $"It is damaged, or not a store of results ({damage}).",
                    StoreFailure.DamageRemedy);
            }

            throw;
        }
    }

    private static Database OpenAsItIs(string folder)
    {
        var path = Path.GetFileName(folder) == Name && File.Exists(folder) ? folder : PathIn(folder);
        if (!File.Exists(path))
        {
            throw new InputException(new Location(folder), $"There is no {Name} here.", "Name the folder that 'evac run' wrote.");
        }

        try
        {
            if (File.Exists(path + StoreReading.LogEnding)
                && OwnerNote.ReadFrom(Path.GetDirectoryName(Path.GetFullPath(path))!) is { IsOfThisMachine: true })
            {
                return WithStudy(StoreReading.Shared(path));
            }
        }
        catch (LedgerException failure) when (StoreFailure.IsForbidden(failure))
        {
            // Sharing the store takes a third file beside it, which this user may not make.
        }

        return WithStudy(StoreReading.HasLog(path) ? StoreReading.PrivateCopy(path) : StoreReading.Idle(path));
    }

    private static Database WithStudy(Database database) => Guard(database, () =>
    {
        CheckFormat(database);
        return Schema.VersionOf(database) > 0
            ? database
            : throw new InputException(new Location(database.Path), "It holds no study yet.", "Run the study with 'evac run'.");
    });

    private static void CheckPages(Database database)
    {
        using var verdict = database.Prepare("PRAGMA quick_check(1)");
        if (verdict.Step() && verdict.Text(0) is not "ok" and var damage)
        {
            throw database.Damaged(damage.Split('\n')[^1]);
        }
    }

    private static void CheckFormat(Database database)
    {
        using var header = database.Prepare("""
            SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
            FROM pragma_application_id, pragma_user_version
            """);
        header.Step();
        var (owner, version, tables) = (header.Long(0), header.Long(1), header.Long(2));
        if ((owner != Schema.ApplicationId || version < 1) && (owner, version, tables) != (0, 0, 0))
        {
            throw new InputException(new Location(database.Path), "It is another program's database.", "Choose another folder.");
        }

        if (version > Schema.Version)
        {
            throw new InputException(
                new Location(database.Path),
                $"A newer version of evac wrote it: it has format {version}, and this version knows format {Schema.Version}.",
                "Update evac, or choose another folder.");
        }
    }
}
