namespace EvacCluster.Studies.Storage;

/// <summary>A file that takes its place only when it is whole. Disposing of it before that leaves the old one.</summary>
internal sealed class AtomicFile : IDisposable
{
    private const string DraftEnding = ".evac-draft";

    private readonly string path;
    private readonly FileStream draft;

    public AtomicFile(string path)
    {
        this.path = path;
        draft = new FileStream(
            $"{path}.{Path.GetRandomFileName()}{DraftEnding}", FileMode.CreateNew, FileAccess.Write, FileShare.None, 0);
    }

    /// <summary>Not buffered.</summary>
    public Stream Stream => draft;

    /// <summary>Removes the drafts of killed processes. One that is still being written is locked, and stays.</summary>
    public static void RemoveDrafts(string folder)
    {
        foreach (var abandoned in Directory.GetFiles(folder, "*" + DraftEnding))
        {
            try
            {
                new FileStream(abandoned, FileMode.Open, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose)
                    .Dispose();
            }
            catch (IOException)
            {
            }
        }
    }

    public void Commit()
    {
        draft.Flush(flushToDisk: true);
        draft.Dispose();
        File.Move(draft.Name, path, overwrite: true);
    }

    public void Dispose()
    {
        draft.Dispose();
        File.Delete(draft.Name);
    }
}
