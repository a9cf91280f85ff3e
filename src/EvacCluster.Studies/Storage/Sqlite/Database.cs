using EvacCluster.Protocol.Work;
using SQLitePCL;
using static SQLitePCL.raw;

namespace EvacCluster.Studies.Storage.Sqlite;

/// <summary>
/// One connection, for one thread at a time. It uses SQLite's own interface rather than ADO.NET, which would box every
/// value and copy every blob. Errors become a <see cref="LedgerException"/> that says what to do.
/// </summary>
internal sealed class Database : IDisposable
{
    private readonly sqlite3 handle;
    private readonly Dictionary<string, Statement> idle = new(ReferenceEqualityComparer.Instance);

    static Database() => Batteries_V2.Init();

    /// <summary>Opens the file for writing if it can; an immutable one is read without locks or companion files.</summary>
    public Database(string path, bool create = false, bool immutable = false)
    {
        Path = path;
        var fullPath = System.IO.Path.GetFullPath(path);
        var flags = SQLITE_OPEN_NOMUTEX | (create ? SQLITE_OPEN_CREATE : 0)
            | (immutable ? SQLITE_OPEN_READONLY | SQLITE_OPEN_URI : SQLITE_OPEN_READWRITE);
        var name = immutable ? $"file:{Uri.EscapeDataString(fullPath)}?immutable=1" : fullPath;
        if (sqlite3_open_v2(name, out handle, flags, null) is not SQLITE_OK and var code)
        {
            using (handle)
            {
                throw Failure(code);
            }
        }

        sqlite3_busy_timeout(handle, 30_000);
    }

    public string Path { get; }

    public bool IsReadOnly => sqlite3_db_readonly(handle, "main") == 1;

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

    public LedgerException Damaged(string detail) => StoreFailure.Of(Path, SQLITE_CORRUPT, detail);

    public LedgerException Failure(int code) => StoreFailure.Of(Path, code, sqlite3_errmsg(handle).utf8_to_string());

    /// <summary>False if there is an idle statement of that text already, or the connection is closed.</summary>
    public bool TakeBack(string sql, Statement statement) => !handle.IsClosed && idle.TryAdd(sql, statement);

    public void Dispose()
    {
        foreach (var statement in idle.Values)
        {
            statement.Close();
        }

        idle.Clear();
        handle.Dispose();
    }
}
