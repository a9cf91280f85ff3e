namespace EvacCluster.Benchmarks.Tools;

/// <summary>The tools as users get them, made from the checkout when they are first needed.</summary>
internal static class ToolPaths
{
    private static readonly Lazy<string> Evac = new(() => Install("EVAC", "EvacCluster.Coordinator", "evac"));
    private static readonly Lazy<string> Node = new(() => Install("EVAC_NODE", "EvacCluster.Node", "evac-node"));
    private static readonly Lazy<string> Built = new(() =>
    {
        ChildProcess.Run("dotnet", "build", "-c", "Release", Repository.PathOf("src/EvacCluster.Coordinator"));
        return Repository.PathOf("artifacts/bin/EvacCluster.Coordinator/release/evac");
    });

    /// <summary>Installed from its package, unless EVAC names another.</summary>
    public static string InstalledEvac => Evac.Value;

    /// <summary>Installed from its package, unless EVAC_NODE names another.</summary>
    public static string InstalledNode => Node.Value;

    /// <summary>What the README's <c>dotnet run</c> starts.</summary>
    public static string BuiltEvac => Built.Value;

    private static string Install(string variable, string project, string tool)
    {
        if (Environment.GetEnvironmentVariable(variable) is { Length: > 0 } given)
        {
            return Path.GetFullPath(given);
        }

        var folder = Directory.CreateDirectory(Repository.PathOf($"artifacts/measured/{tool}"));
        folder.Delete(recursive: true);
        var packages = Path.Combine(folder.FullName, "packages");
        ChildProcess.Run("dotnet", "pack", "-c", "Release", Repository.PathOf($"src/{project}"), "-o", packages);
        ChildProcess.Run("dotnet", "tool", "install", tool, "--tool-path", folder.FullName, "--source", packages);
        return Path.Combine(folder.FullName, tool);
    }
}
