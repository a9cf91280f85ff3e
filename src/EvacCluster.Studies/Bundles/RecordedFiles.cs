using EvacCluster.Input;
using EvacCluster.Protocol;
using Google.Protobuf;

namespace EvacCluster.Studies.Bundles;

/// <summary>Reads each of a study's files once, and keeps it for the study's bundle.</summary>
internal sealed class RecordedFiles(IStudyFiles source) : IStudyFiles
{
    private readonly SortedDictionary<string, InputFile> files = new(StringComparer.Ordinal);

    public IEnumerable<BundledFile> Bundled =>
        files.Select(file => new BundledFile { Name = file.Key, Content = UnsafeByteOperations.UnsafeWrap(file.Value.Content) });

    public Stream? Open(string name, Location namedAt) => source.Open(name, namedAt);

    public InputFile Read(string name, Location namedAt)
    {
        lock (files)
        {
            return files.TryGetValue(name, out var file) ? file : files[name] = source.Read(name, namedAt);
        }
    }
}
