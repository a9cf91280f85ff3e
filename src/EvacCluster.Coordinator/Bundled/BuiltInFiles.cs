using EvacCluster.Input;

namespace EvacCluster.Coordinator.Bundled;

/// <summary>The examples and validation cases, which are built into the tool under their paths in the repository.</summary>
internal sealed class BuiltInFiles(string folder) : IStudyFiles
{
    private const string StudyEnding = ".yaml";

    // A build on Windows writes the folders of a resource with backslashes.
    private static readonly Dictionary<string, string> Resources =
        typeof(BuiltInFiles).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    /// <summary>The YAML files directly in the folder, without their ending.</summary>
    public IReadOnlyList<string> StudyNames =>
    [
        .. Resources.Keys
            .Where(path =>
                path.Split('/') is [var top, var file] && top == folder && file.EndsWith(StudyEnding, StringComparison.Ordinal))
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Order(StringComparer.Ordinal),
    ];

    public InputFile ReadStudy(string name, Location namedAt) => StudyNames.Contains(name)
        ? Read(name + StudyEnding, namedAt)
        : throw new InputException(namedAt, $"There is no '{name}' in {folder}.", Spelling.Suggest(name, StudyNames));

    public InputFile Read(string name, Location namedAt)
    {
        var path = name.StartsWith("../", StringComparison.Ordinal) ? name[3..] : $"{folder}/{name}";
        if (!Resources.TryGetValue(path, out var resource))
        {
            throw new InputException(namedAt, $"No file '{path}' is built in.", "Check its name.");
        }

        using var stream = typeof(BuiltInFiles).Assembly.GetManifestResourceStream(resource)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return new InputFile(path, content);
    }
}
