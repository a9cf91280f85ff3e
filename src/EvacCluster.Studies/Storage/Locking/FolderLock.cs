using System.Diagnostics;
using EvacCluster.Input;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Studies.Storage.Locking;

/// <summary>
/// Keeps a second writer out of a folder, also one on another machine, and notices when the folder's name no longer leads to it.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private const string InUseRemedy = "Wait for that to end, or choose another with --out.";

    private static readonly TimeSpan BeatPeriod = TimeSpan.FromSeconds(1);

    /// <summary>A writer on another machine whose note has not changed for this long has ended.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(10);

    /// <summary>A note that is older than this is not worth waiting for, even if the machines' clocks differ.</summary>
    private static readonly TimeSpan StaleAge = TimeSpan.FromHours(1);

    private readonly string folder;
    private readonly SystemLock systemLock;
    private readonly OwnerNote note;
    private readonly CancellationTokenSource lost = new();
    private readonly Lock checking = new();
    private string[] neededFiles = [];
    private string? whyLost;
    private long lastCheck = Stopwatch.GetTimestamp();
    private bool isDisposed;

    private FolderLock(string folder, SystemLock systemLock, OwnerNote note)
    {
        (this.folder, this.systemLock, this.note) = (folder, systemLock, note);

        // Not a timer: a file system that hangs must not take the pool's threads, which the heartbeats need.
        new Thread(KeepChecking) { Name = "folder lock", IsBackground = true }.Start();
    }

    /// <summary>Cancelled within a second or two of the loss that <see cref="Verify"/> would name.</summary>
    public CancellationToken Lost => lost.Token;

    /// <summary>
    /// Whether the folder's name now leads nowhere, or to another writer's files. Nothing there may be touched.
    /// </summary>
    public bool IsDispossessed { get; private set; }

    public static FolderLock Take(string folder)
    {
        SystemLock? systemLock = null;
        try
        {
            var fullPath = Directory.CreateDirectory(folder).FullName;
            systemLock = SystemLock.TryTake(folder)
                ?? throw new InputException(new Location(folder), "The folder is in use by another run.", InUseRemedy);
            RefuseIfInUseElsewhere(folder);
            var note = OwnerNote.New();
            note.WriteTo(fullPath);
            (var taken, systemLock) = (new FolderLock(fullPath, systemLock, note), null);
            return taken;
        }
        catch (IOException full) when (StoreFailure.IsOutOfSpace(full))
        {
            throw new LedgerException($"{folder} cannot be written: the disk is full. Free some space.", full);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                new Location(folder), $"Results cannot be written there: {failure.Message.TrimEnd('.')}.",
                "Choose another folder with --out.");
        }
        finally
        {
            systemLock?.Dispose();
        }
    }

    /// <summary>From now on, the folder also counts as lost if one of these files of it goes.</summary>
    public void Require(params string[] names) => neededFiles = names;

    /// <exception cref="LedgerException">The folder was moved, deleted or taken over.</exception>
    public void Verify()
    {
        Check();
        VerifyCheaply();
    }

    /// <summary>As <see cref="Verify"/>, but it trusts a recent check, so that it can come before every commit.</summary>
    public void VerifyCheaply()
    {
        if (Stopwatch.GetElapsedTime(lastCheck) > 2 * BeatPeriod)
        {
            Check();
        }

        if (whyLost is not null)
        {
            throw new LedgerException(whyLost);
        }
    }

    public void Dispose()
    {
        Check();
        lock (checking)
        {
            if (isDisposed)
            {
                return;
            }

            isDisposed = true;
        }

        if (IsDispossessed)
        {
            systemLock.Dispose();
            return;
        }

        Try(() => File.Delete(Path.Combine(folder, OwnerNote.Name)));
        systemLock.Remove();
    }

    private static void RefuseIfInUseElsewhere(string folder)
    {
        if (OwnerNote.ReadFrom(folder) is not { IsOfThisMachine: false } first
            || DateTime.UtcNow - File.GetLastWriteTimeUtc(Path.Combine(folder, OwnerNote.Name)) > StaleAge)
        {
            return;
        }

        for (var waited = Stopwatch.StartNew(); waited.Elapsed < LongestSilence;)
        {
            Thread.Sleep(BeatPeriod / 4);
            if (OwnerNote.ReadFrom(folder) is not { } now)
            {
                return;
            }

            if (now != first)
            {
                throw new InputException(
                    new Location(folder), $"The folder is in use by a run on {Excerpt.Of(now.HostName)}.", InUseRemedy);
            }
        }
    }

    // A file system that fails for a moment has taken nothing away. If it goes on failing, the store's own writes say so.
    private static void Try(Action action)
    {
        try
        {
            action();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
        }
    }

    private void KeepChecking()
    {
        while (!isDisposed && !IsDispossessed)
        {
            Thread.Sleep(BeatPeriod);
            Check();
        }
    }

    private void Check()
    {
        lock (checking)
        {
            if (isDisposed || IsDispossessed)
            {
                return;
            }

            var missing = Array.Find(neededFiles, name => !File.Exists(Path.Combine(folder, name)));
            Try(() =>
            {
                IsDispossessed = !note.TryRenewIn(folder);
                whyLost = IsDispossessed
                    ? $"{folder} was moved, deleted or taken over by another run while this one wrote to it. "
                        + "If it was moved, its results went with it: continue under its new name."
                    : missing is null ? whyLost
                    : $"Another program removed {Path.Combine(folder, missing)} while this run wrote to it. "
                        + "The same command continues from what is stored.";
            });
            lastCheck = Stopwatch.GetTimestamp();
        }

        if (whyLost is not null)
        {
            _ = lost.CancelAsync();
        }
    }
}
