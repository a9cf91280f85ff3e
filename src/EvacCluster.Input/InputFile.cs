namespace EvacCluster.Input;

/// <summary>A file that the user gave, with the name to show in messages.</summary>
internal sealed record InputFile(string Name, byte[] Content);

/// <summary>Where the files that a study names come from: its folder, or a bundle.</summary>
internal interface IStudyFiles
{
    /// <exception cref="InputException">It is missing, unreadable or too large; blamed on <paramref name="namedAt"/>.</exception>
    InputFile Read(string name, Location namedAt);

    /// <summary>
    /// For a file of any size, which does not travel with the study. The stream can seek. Null if it is missing.
    /// </summary>
    Stream? Open(string name, Location namedAt) =>
        new ProblemList().Try(() => Read(name, namedAt)) is { } file ? new MemoryStream(file.Content, writable: false) : null;
}
