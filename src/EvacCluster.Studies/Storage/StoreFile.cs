using EvacCluster.Input;
using EvacCluster.Protocol.Work;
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
        var database = Open(PathIn(folder), create: true, immutable: false, checkPages: true);
        return Guard(database, () =>
        {
            // A killed process loses nothing. A power cut may lose the last commits, which are then run again.
            database.Execute("""
                PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA cache_size = -40000;
                PRAGMA wal_autocheckpoint = 8000; PRAGMA journal_size_limit = 67108864
                """);
            return database;
        });
    }

    public static Database OpenToRead(string folder)
    {
        var path = Path.GetFileName(folder) == Name && File.Exists(folder) ? folder : PathIn(folder);
        if (!File.Exists(path))
        {
            throw new InputException(new Location(folder), $"There is no {Name} here.", "Name the folder that 'evac run' wrote.");
        }

        var database = OpenEvenIfProtected(path);
        return Guard(database, () =>
        {
            var version = Schema.VersionOf(database);
            if (version == 0)
            {
                throw new InputException(new Location(path), "It holds no study yet.", "Run the study with 'evac run'.");
            }

            if (version < Schema.Version)
            {
                database.InTransaction(() => Schema.Migrate(database));
            }

            database.Execute("PRAGMA query_only = ON; BEGIN");
            return database;
        });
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

    // A reader needs to make two files beside the store. Where it may not, and there is no log, nobody is writing.
    private static Database OpenEvenIfProtected(string path)
    {
        try
        {
            return Open(path, create: false, immutable: IsProtectedAndIdle(path), checkPages: false);
        }
        catch (LedgerException failure) when (StoreFailure.IsForbidden(failure) && !HasLog(path))
        {
            return Open(path, create: false, immutable: true, checkPages: false);
        }
    }

    private static bool IsProtectedAndIdle(string path)
    {
        using var probe = new Database(path);
        return probe.IsReadOnly && !HasLog(path);
    }

    private static bool HasLog(string path) => File.Exists(path + "-wal");

    private static Database Open(string path, bool create, bool immutable, bool checkPages)
    {
        var hadLog = HasLog(path);
        var database = new Database(path, create, immutable);
        return Guard(database, () =>
        {
            database.FoldLogOnClose(!hadLog);
            CheckFormat(database);
            if (checkPages && new FileInfo(path).Length <= MostBytesChecked)
            {
                using var verdict = database.Prepare("PRAGMA quick_check(1)");
                if (verdict.Step() && verdict.Text(0) is not "ok" and var damage)
                {
                    throw database.Damaged(damage.Split('\n')[^1]);
                }
            }

            database.FoldLogOnClose(true);
            return database;
        });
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
