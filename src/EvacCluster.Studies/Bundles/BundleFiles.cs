using EvacCluster.Input;
using EvacCluster.Protocol;

namespace EvacCluster.Studies.Bundles;

/// <summary>The files of a submitted or stored study. Names are only looked up: no path is opened.</summary>
internal sealed class BundleFiles(StudyBundle bundle) : IStudyFiles
{
    public InputFile Read(string name, Location namedAt)
    {
        var file = bundle.Files.FirstOrDefault(candidate => candidate.Name == name)
            ?? throw new InputException(namedAt, $"The study came without its file '{name}'.", "Send it with 'evac submit'.");
        var limit = CadFile.HasItsEnding(name) ? Limits.PackedCadBytes : Limits.FileBytes;
        return file.Content.Length <= limit
            ? new InputFile(name, file.Content.ToByteArray())
            : throw new InputException(namedAt, $"'{name}' is larger than the limit of {limit >> 20} MB.", "Use a smaller file.");
    }
}
