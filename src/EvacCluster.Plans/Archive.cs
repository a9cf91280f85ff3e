using System.IO.Compression;
using EvacCluster.Input;

namespace EvacCluster.Plans;

/// <summary>A zip file that is known to unpack within the limit. Nothing of it is written to disk.</summary>
internal sealed class Archive(ZipArchive zip, string name, PlanSource source) : IDisposable
{
    private const int MostEntries = 10_000;

    public bool IsWorkbook => Paths.Any(path => path.StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase));

    /// <summary>Its files, without the shadow copies that macOS adds.</summary>
    public IEnumerable<string> Paths =>
        zip.Entries.Where(entry => entry.Name.Length > 0 && !entry.Name.StartsWith("._", StringComparison.Ordinal))
            .Select(entry => entry.FullName);

    public static Archive Open(InputFile file, PlanSource source)
    {
        // Counted by their marks, since listing a million entries would already take too much memory.
        if (file.Content.AsSpan().Count("PK\x01\x02"u8) > MostEntries)
        {
            throw source.Error($"The archive holds over {MostEntries} files, which is the limit.", "Pack the plan alone.");
        }

        try
        {
            // An entry's stream ends at its declared length, so the declared lengths can be trusted.
            var zip = new ZipArchive(new MemoryStream(file.Content));
            var unpacked = zip.Entries.Sum(entry => (double)(ulong)entry.Length);
            return unpacked <= Limits.FileBytes
                ? new Archive(zip, file.Name, source)
                : throw source.Error(
                    $"The file unpacks to {Math.Ceiling(unpacked / (1 << 20))} MB; the limit is 64 MB.",
                    "Remove what is not the plan, or save a large sheet as CSV.");
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw Damaged(source);
        }
    }

    public InputFile Read(string path)
    {
        try
        {
            var entry = zip.GetEntry(path)!;
            var content = new byte[entry.Length];
            using var stream = entry.Open();
            stream.ReadExactly(content);
            return new InputFile($"{name}/{path}", content);
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw Damaged(source);
        }
    }

    public void Dispose() => zip.Dispose();

    private static bool IsDamage(Exception fault) =>
        fault is InvalidDataException or IOException or ArgumentException or NotSupportedException;

    private static InputException Damaged(PlanSource source) =>
        source.Error("The archive is damaged, cut short or encrypted.", "Save or download it again, without a password.");
}
