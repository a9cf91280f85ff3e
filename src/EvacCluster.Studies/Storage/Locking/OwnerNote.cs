using System.Globalization;
using System.Text;

namespace EvacCluster.Studies.Storage.Locking;

/// <summary>
/// The file results.owner, which says who writes to a folder. It does what a lock cannot: many network file systems keep locks
/// within one machine, and a lock does not tell its holder that the folder was moved away.
/// </summary>
/// <param name="Machine">The host's name and, on Linux, the id of its boot.</param>
/// <param name="Token">Random, and new for each writer.</param>
/// <param name="Beat">It grows each second while the writer lives, so that no two clocks have to agree.</param>
internal sealed record OwnerNote(string Machine, string Token, long Beat)
{
    public const string Name = "results.owner";

    private const string BootIdFile = "/proc/sys/kernel/random/boot_id";

    private static readonly string ThisMachine =
        $"{Environment.MachineName} {(File.Exists(BootIdFile) ? File.ReadAllText(BootIdFile).Trim() : "")}";

    /// <summary>Whether the writer shares this process's locks and SQLite's shared memory.</summary>
    public bool IsOfThisMachine => Machine == ThisMachine;

    public string HostName => Machine.Split(' ')[0];

    public static OwnerNote New() => new(ThisMachine, Guid.NewGuid().ToString("N"), 0);

    /// <summary>Null if the folder has no whole note.</summary>
    public static OwnerNote? ReadFrom(string folder)
    {
        try
        {
            using var file = Open(folder, FileMode.Open, FileAccess.Read);
            return Parse(file);
        }
        catch (Exception absent) when (absent is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    public void WriteTo(string folder)
    {
        using var file = Open(folder, FileMode.Create, FileAccess.Write);
        Write(file);
    }

    /// <summary>Raises the beat in place, which needs no free space. False if the folder no longer holds this note.</summary>
    public bool TryRenewIn(string folder)
    {
        try
        {
            using var file = Open(folder, FileMode.Open, FileAccess.ReadWrite);
            if (Parse(file) is not { } found || found.Token != Token)
            {
                return false;
            }

            file.Position = 0;
            (found with { Beat = found.Beat + 1 }).Write(file);
            return true;
        }
        catch (Exception absent) when (absent is FileNotFoundException or DirectoryNotFoundException)
        {
            return false;
        }
    }

    private static FileStream Open(string folder, FileMode mode, FileAccess access) =>
        new(Path.Combine(folder, Name), mode, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private static OwnerNote? Parse(FileStream file)
    {
        var bytes = new byte[512];
        return Encoding.UTF8.GetString(bytes, 0, file.Read(bytes)).Split('\n') is [var machine, var token, var beat, ""]
            && long.TryParse(beat, CultureInfo.InvariantCulture, out var number)
                ? new OwnerNote(machine, token, number)
                : null;
    }

    private void Write(FileStream file) =>
        file.Write(Encoding.UTF8.GetBytes(string.Create(CultureInfo.InvariantCulture, $"{Machine}\n{Token}\n{Beat:D12}\n")));
}
