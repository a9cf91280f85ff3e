using System.IO.Compression;
using EvacCluster.Coordinator.Running;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>A draft as one download: its study file, or a zip of that and the plan's files.</summary>
internal sealed record SavedDraft(string FileName, byte[] Content)
{
    public static SavedDraft Of(Draft draft)
    {
        var (name, files) = (Path.GetFileName(ResultsFolder.DefaultFor(draft.Read().Name)), draft.ToBundle().Files);
        if (files is [var only])
        {
            return new SavedDraft($"{name}.yaml", only.Content.ToByteArray());
        }

        var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                using var entry = zip.CreateEntry(file.Name).Open();
                file.Content.WriteTo(entry);
            }
        }

        return new SavedDraft($"{name}.zip", packed.ToArray());
    }
}
