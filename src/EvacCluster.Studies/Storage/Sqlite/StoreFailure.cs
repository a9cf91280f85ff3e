using EvacCluster.Input;
using EvacCluster.Protocol.Work;
using static SQLitePCL.raw;

namespace EvacCluster.Studies.Storage.Sqlite;

/// <summary>SQLite's errors, in the user's terms.</summary>
internal static class StoreFailure
{
    public const string DamageRemedy = "Restore it from a copy, or run the study again into another folder with --out.";

    private const string Resume = "What was stored is safe, and the same command continues from there.";

    // ENOSPC, then EDQUOT on Linux and on macOS, then Windows' two codes for a full disk.
    private static readonly int[] NoSpace = [28, 122, 69, unchecked((int)0x80070070), unchecked((int)0x80070027)];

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
        failure.InnerException is SqliteException { Code: SQLITE_CORRUPT or SQLITE_NOTADB or SQLITE_ERROR } cause
            ? cause.Message
            : null;

    public static LedgerException Changed(string path) =>
        new($"A run began to write to {path} while it was being read. Nothing is lost: give the command again.");

    /// <summary>Whether the failure, in opening a store or in using it, says that it is damaged.</summary>
    public static bool IsDamage(Exception failure) => failure switch
    {
        InputException refusal => refusal.Problems.Any(problem => problem.Remedy == DamageRemedy),
        LedgerException stored => DamageIn(stored) is not null,
        _ => false,
    };

    /// <summary>Whether a disk or a quota is full. SQLite reports a full quota as it does any failure of the disk.</summary>
    public static bool IsOutOfSpace(Exception? failure) => failure switch
    {
        SqliteException cause => cause.Code is SQLITE_FULL or SQLITE_IOERR,
        IOException cause => NoSpace.Contains(cause.HResult),
        LedgerException => IsOutOfSpace(failure.InnerException),
        _ => false,
    };

    public static bool IsForbidden(LedgerException failure) =>
        failure.InnerException is SqliteException { Code: SQLITE_READONLY or SQLITE_CANTOPEN };

    /// <summary>SQLite's message and its primary result code.</summary>
    private sealed class SqliteException(string detail, int code) : Exception(detail)
    {
        public int Code => code;
    }
}
