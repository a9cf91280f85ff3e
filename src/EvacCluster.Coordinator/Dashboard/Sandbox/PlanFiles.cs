using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Plans;
using EvacCluster.Protocol;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>Moves the files of a study's plan, or of all its storeys, beside the study file.</summary>
internal sealed class PlanFiles
{
    private readonly HashSet<string> folders = [];

    public static string NameOf(string path) => path.Split('/', '\\')[^1];

    /// <summary>The map with bare names for its files.</summary>
    public SettingTable WithoutFolders(SettingTable map)
    {
        if (map[BuildingKeys.Storeys] is SettingTable storeys)
        {
            return map.With(BuildingKeys.Storeys.Name, storeys.Entries.Aggregate(storeys, (all, storey) =>
                storey.Value is SettingTable plan ? all.With(storey.Key, WithoutFolders(plan)) : all));
        }

        if (map[MapKeys.File] is not Scalar file)
        {
            return map;
        }

        folders.Add(FolderOf(file.Text));
        return map.With(MapKeys.File.Name, file with { Text = NameOf(file.Text) });
    }

    /// <summary>The files that lay in the folders of those.</summary>
    public InputFile[] From(StudyBundle bundle) =>
    [
        .. bundle.Files.Where(file => file.Name != bundle.Entry && folders.Contains(FolderOf(file.Name)))
            .DistinctBy(file => (NameOf(file.Name), file.Content))
            .Select(file => new InputFile(NameOf(file.Name), file.Content.ToByteArray())),
    ];

    private static string FolderOf(string path) => path[..^NameOf(path).Length].Replace('\\', '/');
}
