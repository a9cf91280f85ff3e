using EvacCluster.Protocol.Work;
using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace EvacCluster.Studies.Storage.Sqlite;

/// <summary>SQLite's errors, in the user's terms.</summary>
internal static class StoreFailure
{
    public const string DamageRemedy = "Restore it from a copy, or run the study again into another folder with --out.";

    private const string Resume = "What was stored is safe, and the same command continues from there.";

    public static LedgerException Of(string path, int code, string detail) => new(
        code switch
        {
            SQLITE_FULL => $"{path} cannot grow: the disk is full. Free some space. {Resume}",
            SQLITE_IOERR => $"{path} cannot be written or read ({detail}). Check the disk's space, and your quota. {Resume}",
            SQLITE_CORRUPT or SQLITE_NOTADB => $"{path} is damaged ({detail}). {DamageRemedy}",
            SQLITE_BUSY or SQLITE_LOCKED => $"{path} is locked by another program. Close that program. {Resume}",
            SQLITE_READONLY or SQLITE_CANTOPEN or SQLITE_PERM =>
                $"{path} cannot be opened ({detail}). Check its permissions and those of its folder.",
            _ => $"{path} cannot be used: {detail}.",
        },
        new SqliteException(detail, code));

    /// <summary>For a plain error too: statements that are right for the format can only fail if a table was changed.</summary>
    public static string? DamageIn(LedgerException failure) =>
        failure.InnerException is SqliteException { SqliteErrorCode: SQLITE_CORRUPT or SQLITE_NOTADB or SQLITE_ERROR } cause
            ? cause.Message
            : null;

    public static bool IsForbidden(LedgerException failure) =>
        failure.InnerException is SqliteException { SqliteErrorCode: SQLITE_READONLY or SQLITE_CANTOPEN };
}
