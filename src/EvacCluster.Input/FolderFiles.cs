namespace EvacCluster.Input;

/// <summary>Reads a study's files from its folder.</summary>
internal sealed class FolderFiles(string folder) : IStudyFiles
{
    public InputFile Read(string name, Location namedAt) => Load(Find(name, namedAt), namedAt);

    public Stream? Open(string name, Location namedAt)
    {
        if (new ProblemList().Try(() => Find(name, namedAt)) is not { } path)
        {
            return null;
        }

        try
        {
            // A pipe has no length, and opening it would wait. The program that writes the file may still hold it.
            return new FileInfo(path) is var file
                && ((FileInfo?)file.ResolveLinkTarget(returnFinalTarget: true) ?? file).Length == 0
                ? Stream.Null
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Unreadable(path, namedAt, failure);
        }
    }

    private static InputException Unreadable(string path, Location namedAt, Exception failure) =>
        new(namedAt, $"'{path}' cannot be read: {failure.Message}", "Check the file and its permissions.");

    private static InputFile Load(string path, Location namedAt)
    {
        try
        {
            using var stream = File.OpenRead(path);
            if (CadFile.HasItsEnding(path) && stream.CanSeek && stream.Length > CadFile.PackedFrom)
            {
                return CadFile.Pack(stream, path, namedAt);
            }

            var content = new MemoryStream(stream.CanSeek ? (int)Math.Min(stream.Length, Limits.FileBytes) : 0);
            var block = new byte[1 << 16];
            while (stream.Read(block) is > 0 and var count)
            {
                // A pipe or a device has no length to check first.
                if (content.Length + count > Limits.FileBytes || (stream.CanSeek && stream.Length > Limits.FileBytes))
                {
                    throw new InputException(namedAt, $"'{path}' is larger than the limit of 64 MB.", "Use a smaller file.");
                }

                content.Write(block, 0, count);
            }

            return new InputFile(path, content.Length == content.Capacity ? content.GetBuffer() : content.ToArray());
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Unreadable(path, namedAt, failure);
        }
    }

    private string Find(string name, Location namedAt)
    {
        // Studies written on Windows use backslashes.
        var path = Path.Combine(folder, name);
        path = File.Exists(path) ? path : path.Replace('\\', '/');

        // On the command line, the shell completes names from the working folder.
        if (namedAt.File == Location.SetFlag && File.Exists(name))
        {
            return !File.Exists(path) || Path.GetFullPath(path) == Path.GetFullPath(name)
                ? name
                : throw new InputException(namedAt, $"'{name}' is both here and beside the study.", "Give its full path.");
        }

        if (File.Exists(path))
        {
            return path;
        }

        if (Directory.Exists(path))
        {
            throw new InputException(namedAt, $"'{path}' is a folder.", "Name a file in it.");
        }

        throw new InputException(namedAt, $"There is no file '{path}'.", NearFile(path) is { } near
            ? $"Did you mean '{near}'?"
            : "Check the name; paths in a study are relative to the study file.");
    }

    private static string? NearFile(string path)
    {
        var parent = Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        return Directory.Exists(parent)
            ? Spelling.Nearest(Path.GetFileName(path), Directory.EnumerateFiles(parent, "*", new EnumerationOptions())
                .Take(1000).Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal))
            : null;
    }
}
