using System.Runtime;

namespace EvacCluster.Coordinator.Running;

/// <summary>
/// Keeps, in the user's cache, the runtime's list of the methods that a command needed. Next time a second core compiles them
/// ahead of their use. The runtime ignores a list from another build, and so do we any failure: it costs only time.
/// </summary>
internal sealed class StartProfile : IDisposable
{
    private readonly string kept;
    private readonly string draft;

    private StartProfile(string folder, string command)
    {
        // The runtime reads and writes one name, and processes that run at once must never see each other's half.
        (kept, draft) = (Path.Combine(folder, $"{command}.profile"), Path.Combine(folder, Path.GetRandomFileName()));
        Directory.CreateDirectory(folder);
        if (File.Exists(kept))
        {
            File.Copy(kept, draft);
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(draft));
        File.Delete(draft);
    }

    /// <summary>Null for a command that needs little code or runs for long, and where there is no cache to write to.</summary>
    public static StartProfile? Begin(string[] arguments)
    {
        try
        {
            return arguments is [("run" or "check" or "report") and var command, ..] && !UsesNetwork(arguments)
                && CacheFolder() is { } cache
                ? new StartProfile(Path.Combine(cache, "evac"), command)
                : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The last is what a copy throws where the size of files is limited.
            return null;
        }
    }

    public void Dispose()
    {
        try
        {
            // Starting no profile ends and writes the present one.
            ProfileOptimization.StartProfile(null);
            if (File.Exists(draft))
            {
                File.Move(draft, kept, overwrite: true);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The next start is as slow as a first one.
        }
    }

    // The list of such a run would make the next local one load every network library.
    private static bool UsesNetwork(string[] arguments) =>
        Array.Exists(arguments, argument => argument.Split('=', ':')[0] is "--listen" or "--http")
        || Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Any(name => name.StartsWith("OTEL_", StringComparison.Ordinal));

    private static string? CacheFolder()
    {
        var folder = OperatingSystem.IsWindows() ? Environment.GetEnvironmentVariable("LOCALAPPDATA")
            : Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } chosen ? chosen
            : Environment.GetEnvironmentVariable("HOME") is { Length: > 0 } home ? Path.Combine(home, ".cache")
            : null;
        return Path.IsPathRooted(folder) ? folder : null;
    }
}
