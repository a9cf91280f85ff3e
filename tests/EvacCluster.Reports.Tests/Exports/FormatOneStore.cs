using EvacCluster.Reports.Exports;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Tests.Exports;

/// <summary>A copy of a store of format 1, as `evac run` left it. Never make it again: it stands for what users have.</summary>
internal sealed class FormatOneStore : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public FormatOneStore()
    {
        File.Copy(PathOf(StoreFile.Name), StoreFile.PathIn(scratch.Root));
        Study = StoredStudy.Open(scratch.Root);
    }

    public StoredStudy Study { get; }

    public static string PathOf(string name) => Checkout.PathOf($"tests/fixtures/store-format-1/{name}");

    public MemoryStream Export(ExportTable table, ExportFormat format)
    {
        var bytes = new MemoryStream();
        StudyExport.Write(Study, table, format, bytes);
        bytes.Position = 0;
        return bytes;
    }

    public void Dispose()
    {
        Study.Dispose();
        scratch.Dispose();
    }
}
