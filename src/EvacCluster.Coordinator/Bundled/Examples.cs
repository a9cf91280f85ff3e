using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Coordinator.Bundled;

/// <summary>The ready studies of the examples folder.</summary>
internal static class Examples
{
    public const string DefaultName = "exit-layouts";

    private static readonly BuiltInFiles Files = new("examples");
    private static readonly Location Argument = new("evac init");

    public static IReadOnlyList<string> Names => Files.StudyNames;

    /// <summary>The comment on its first line.</summary>
    public static string Describe(string name) =>
        TextDecoder.Decode(Files.ReadStudy(name, Argument)).Split('\n', 2)[0].TrimStart('#').Trim();

    /// <summary>The study file and the files that it names.</summary>
    public static StudyBundle BundleOf(string name) =>
        StudyReader.Load(Path.GetFileName(Files.ReadStudy(name, Argument).Name), Argument, Files, []).Bundle;
}
