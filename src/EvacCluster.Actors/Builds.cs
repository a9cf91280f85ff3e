using EvacCluster.Model;
using EvacCluster.Protocol;

namespace EvacCluster.Actors;

/// <summary>Tells whether a node would give the coordinator's results.</summary>
internal static class Builds
{
    /// <summary>Raise it when cluster.proto changes its meaning, or code that all models share changes a result.</summary>
    private const int Protocol = 2;

    public static BuildInfo Current { get; } = Describe();

    /// <summary>Null if the two can work together. A node may have models that the coordinator lacks.</summary>
    public static string? WhyIncompatible(BuildInfo coordinator, BuildInfo node)
    {
        var differences = new List<string>();
        if (node.Protocol != coordinator.Protocol)
        {
            differences.Add($"protocol {node.Protocol} against {coordinator.Protocol}");
        }

        foreach (var (model, revision) in coordinator.ModelRevisions)
        {
            var has = node.ModelRevisions.TryGetValue(model, out var other);
            if (!has || other != revision)
            {
                differences.Add(has ? $"{model} revision {other} against {revision}" : $"no model {model}");
            }
        }

        return differences.Count == 0
            ? null
            : $"The node has version {node.Version} and the coordinator {coordinator.Version}, and their results would differ "
                + $"({string.Join(", ", differences)}). Install the same version on both.";
    }

    private static BuildInfo Describe()
    {
        var build = new BuildInfo { Version = typeof(Builds).Assembly.GetName().Version!.ToString(3), Protocol = Protocol };
        foreach (var model in ModelCatalog.All)
        {
            build.ModelRevisions.Add(model.Name, model.Revision);
        }

        return build;
    }
}
