using System.IO.Compression;
using EvacCluster.Coordinator.Running;
using EvacCluster.Input;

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

                // The page sends a large drawing packed, and a CAD program must be able to open what is saved.
                var sent = new InputFile(file.Name, file.Content.ToByteArray());
                using var content = CadFile.HasItsEnding(file.Name) ? new CadFile(sent).Open() : new MemoryStream(sent.Content);
                content.CopyTo(entry);
            }
        }

        return new SavedDraft($"{name}.zip", packed.ToArray());
    }
}
