using EvacCluster.Input;

namespace EvacCluster.Studies.Storage;

/// <summary>
/// Keeps a second writer out of a folder. The system holds the lock, so it ends with the process, however that ends.
/// </summary>
internal static class FolderLock
{
    // EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.
    private static readonly int[] HeldElsewhere = [11, 35, unchecked((int)0x80070020)];

    public static IDisposable Take(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            var path = Path.Combine(folder, "results.lock");
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (IOException failure) when (HeldElsewhere.Contains(failure.HResult))
        {
            throw new InputException(
                new Location(folder), "The folder is in use by another run.",
                "Wait for that to end, or choose another with --out.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                new Location(folder), $"Results cannot be written there: {failure.Message.TrimEnd('.')}.",
                "Choose another folder with --out.");
        }
    }
}
