using EvacCluster.Protocol.Work;
using SQLitePCL;
using static SQLitePCL.raw;

namespace EvacCluster.Studies.Storage.Sqlite;

internal enum Access
{
    Write,
    Read,

    /// <summary>Reads without locks or companion files, trusting that nobody writes.</summary>
    Immutable,
}

/// <summary>
/// One connection, for one thread at a time. It uses SQLite's own interface rather than ADO.NET, which would box every
/// value and copy every blob. Errors become a <see cref="LedgerException"/> that says what to do.
/// </summary>
internal sealed class Database : IDisposable
{
    private readonly sqlite3 handle;
    private readonly Dictionary<string, Statement> idle = new(ReferenceEqualityComparer.Instance);
    private int pagesReadAtLastCheck;

    static Database() => Batteries_V2.Init();

    public Database(string path, bool create = false, Access access = Access.Write)
    {
        Path = path;
        var fullPath = System.IO.Path.GetFullPath(path);
        var flags = SQLITE_OPEN_NOMUTEX | (create ? SQLITE_OPEN_CREATE : 0)
            | (access == Access.Write ? SQLITE_OPEN_READWRITE : SQLITE_OPEN_READONLY)
            | (access == Access.Immutable ? SQLITE_OPEN_URI : 0);
        var name = access == Access.Immutable ? $"file:{Uri.EscapeDataString(fullPath)}?immutable=1" : fullPath;
        if (sqlite3_open_v2(name, out handle, flags, null) is not SQLITE_OK and var code)
        {
            using (handle)
            {
                throw Failure(code);
            }
        }

        sqlite3_busy_timeout(handle, 30_000);
    }

    /// <summary>The name that messages give it.</summary>
    public string Path { get; init; }

    /// <summary>For a file that is read without locks: whether somebody has written to it since it was opened.</summary>
    public Func<bool>? HasChanged { get; init; }

    public Action? AfterClosing { get; init; }

    public bool IsClosed => handle.IsClosed;

    /// <summary>The rows that the last statement changed.</summary>
    public int Changes => sqlite3_changes(handle);

    public long LastKey => sqlite3_last_insert_rowid(handle);

    /// <summary>Whether closing the last connection folds the write-ahead log into the file.</summary>
    public void FoldLogOnClose(bool fold) =>
        Check(sqlite3_db_config(handle, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, fold ? 0 : 1, out _));

    public void Execute(string script) => Check(sqlite3_exec(handle, script));

    /// <summary>Lends the statement of a constant text, which is compiled once. Disposing of it gives it back.</summary>
    public Statement Prepare(string sql)
    {
        if (idle.Remove(sql, out var statement))
        {
            return statement;
        }

        Check(sqlite3_prepare_v2(handle, sql, out var compiled));
        return new Statement(this, sql, compiled);
    }

    /// <summary>The format of the store, which says what columns its tables have.</summary>
    public long Format => Number("PRAGMA user_version");

    public long Number(string sql)
    {
        using var row = Prepare(sql);
        return row.Step() ? row.Long(0) : 0;
    }

    /// <summary>Keeps all that the work changes, or nothing.</summary>
    public void InTransaction(Action work)
    {
        Execute("BEGIN IMMEDIATE");
        try
        {
            work();
            Execute("COMMIT");
        }
        catch
        {
            // After some errors SQLite has rolled back by itself, and this one's refusal is of no interest.
            sqlite3_exec(handle, "ROLLBACK");
            throw;
        }
    }

    public void Check(int code)
    {
        if (code != SQLITE_OK)
        {
            throw Failure(code);
        }
    }

    /// <summary>Makes sure that the pages read so far all came from one state of the file.</summary>
    public void CheckUnchanged()
    {
        if (HasChanged is null)
        {
            return;
        }

        sqlite3_db_status(handle, SQLITE_DBSTATUS_CACHE_MISS, out var pagesRead, out _, 0);
        if (pagesRead != pagesReadAtLastCheck && HasChanged())
        {
            throw StoreFailure.Changed(Path);
        }

        pagesReadAtLastCheck = pagesRead;
    }

    public LedgerException Damaged(string detail) => Failure(SQLITE_CORRUPT, detail);

    public LedgerException Failure(int code) => Failure(code, sqlite3_errmsg(handle).utf8_to_string());

    /// <summary>False if there is an idle statement of that text already, or the connection is closed.</summary>
    public bool TakeBack(string sql, Statement statement) => !handle.IsClosed && idle.TryAdd(sql, statement);

    public void Dispose()
    {
        if (handle.IsClosed)
        {
            return;
        }

        foreach (var statement in idle.Values)
        {
            statement.Close();
        }

        idle.Clear();
        handle.Dispose();
        AfterClosing?.Invoke();
    }

    private LedgerException Failure(int code, string detail) =>
        HasChanged?.Invoke() == true ? StoreFailure.Changed(Path) : StoreFailure.Of(Path, code, detail);
}
