using EvacCluster.Input;

namespace EvacCluster.Studies.Storage.Locking;

/// <summary>The lock on results.lock. The operating system holds it, so it ends with the process, however that ends.</summary>
internal sealed class SystemLock(FileStream file) : IDisposable
{
    // EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.
    private static readonly int[] HeldElsewhere = [11, 35, unchecked((int)0x80070020)];

    // ENOLCK, ENOSYS and EOPNOTSUPP on Linux.
    private static readonly int[] NotOffered = [37, 38, 95];

    /// <summary>Null if another process has it.</summary>
    /// <exception cref="InputException">The file system has no locks.</exception>
    public static SystemLock? TryTake(string folder)
    {
        var path = Path.Combine(folder, "results.lock");
        FileStream file;
        try
        {
            file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, bufferSize: 0);
        }
        catch (IOException failure) when (HeldElsewhere.Contains(failure.HResult))
        {
            return null;
        }

        var taken = new SystemLock(file);
        if (!File.Exists(path))
        {
            // Its last holder removed the file between our opening and our locking it.
            taken.Dispose();
            return TryTake(folder);
        }

        if (!HasByteLocks(file))
        {
            taken.Remove();
            throw new InputException(
                new Location(folder),
                "Its file system has no file locks, which the store needs.",
                "Choose a folder on another one, such as a local disk, or have it mounted with locks "
                + "(Lustre: 'flock' or 'localflock'; NFS: a running lock service, or 'local_lock=all').");
        }

        return taken;
    }

    /// <summary>Lets go, and deletes the file.</summary>
    public void Remove()
    {
        // Windows deletes no open file. Elsewhere the file must go while it is still locked.
        if (OperatingSystem.IsWindows())
        {
            file.Dispose();
        }

        try
        {
            File.Delete(file.Name);
        }
        catch (Exception kept) when (kept is IOException or UnauthorizedAccessException)
        {
            // A file that nobody has locked keeps nobody out.
        }

        file.Dispose();
    }

    public void Dispose() => file.Dispose();

    // .NET hides a refusal of the whole-file lock, and SQLite reports one of its own locks as a busy store or a bad disk.
    private static bool HasByteLocks(FileStream file)
    {
        try
        {
            if (OperatingSystem.IsLinux())
            {
                file.Lock(0, 1);
            }

            return true;
        }
        catch (IOException refusal)
        {
            return !NotOffered.Contains(refusal.HResult);
        }
    }
}
