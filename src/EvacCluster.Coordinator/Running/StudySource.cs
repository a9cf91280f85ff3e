using EvacCluster.Studies;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Running;

/// <summary>What <c>evac run</c> was given: a study file, or a results folder, whose store holds its study.</summary>
internal static class StudySource
{
    /// <summary>The study, and the folder that it goes to unless another is named.</summary>
    public static (Study Study, string Folder) Load(string path, IReadOnlyList<string> overrides)
    {
        var folder = Path.GetFileName(path) == StoreFile.Name && File.Exists(path)
            ? Path.GetDirectoryName(Path.GetFullPath(path))!
            : path;
        if (!Directory.Exists(folder))
        {
            var study = StudyReader.Load(path, overrides);
            return (study, ResultsFolder.DefaultFor(study.Name));
        }

        using var stored = StoredStudy.Open(folder);
        var bundle = stored.WholeBundle();
        bundle.Overrides.AddRange(overrides);
        return (StudyReader.Read(bundle), folder);
    }
}
