using System.Runtime.InteropServices;
using System.Text;
using EvacCluster.Input;

namespace EvacCluster.Plans.Ifc.Step;

/// <summary>
/// A file in STEP's text format (ISO 10303-21). One pass notes where each entity starts; its values are parsed only when they
/// are asked for, since a floor needs few of them.
/// </summary>
internal sealed class StepFile
{
    private const string ExportAgain = "Export it again from the program that made it.";
    private const int BytesPerLineCount = 1 << 12;
    private const int LongestTypeName = 100;

    private readonly List<Entry> entries = [];
    private readonly List<string> types = [];
    private readonly Dictionary<string, int> typeNumbers = [];
    private int[]? linesBefore;

    public StepFile(string name, byte[] bytes)
    {
        (Name, Bytes) = (name, bytes);
        ReadStatements();
        SortEntries();
    }

    public string Name { get; }

    public byte[] Bytes { get; }

    /// <summary>As the header names it, such as IFC2X3; empty if it does not.</summary>
    public string Schema { get; private set; } = "";

    public StepEntity? Find(long id)
    {
        var all = CollectionsMarshal.AsSpan(entries);
        return all.BinarySearch(new Entry(id, 0, 0)) is >= 0 and var index ? Open(all[index]) : null;
    }

    /// <summary>The entities of some types, in the order of their numbers.</summary>
    public IEnumerable<StepEntity> Where(Func<string, bool> isWanted)
    {
        var wanted = types.Select(isWanted).ToArray();
        return wanted.Contains(true) ? entries.Where(entry => wanted[entry.Type]).Select(Open) : [];
    }

    public IEnumerable<StepEntity> OfType(string type) => Where(other => other == type);

    public IEnumerable<StepEntity> FirstOfEachType(int count)
    {
        var seen = new int[types.Count];
        return [.. entries.Where(entry => seen[entry.Type]++ < count).Select(Open)];
    }

    public Location LocationOf(int offset)
    {
        if (linesBefore is null)
        {
            linesBefore = new int[(Bytes.Length / BytesPerLineCount) + 1];
            for (var block = 1; block < linesBefore.Length; block++)
            {
                linesBefore[block] = linesBefore[block - 1] + CountLines((block - 1) * BytesPerLineCount, BytesPerLineCount);
            }
        }

        var (whole, rest) = Math.DivRem(offset, BytesPerLineCount);
        return new Location(Name, 1 + linesBefore[whole] + CountLines(offset - rest, rest));
    }

    private int CountLines(int start, int length) => Bytes.AsSpan(start, length).Count((byte)'\n');

    private StepEntity Open(Entry entry) => new(this, entry.Id, types[entry.Type], entry.Offset);

    private void ReadStatements()
    {
        var at = StepSyntax.SkipBlanks(Bytes, Bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? 3 : 0);
        if (!Bytes.AsSpan(at).StartsWith("ISO-10303-21"u8))
        {
            throw new InputException(
                new Location(Name),
                Bytes.Length == 0 ? "The file is empty." : "The file does not start with ISO-10303-21, as an IFC file does.",
                "Export it as a plain .ifc file (STEP), in IFC 2X3 or IFC 4.");
        }

        using var progress = new ReadingProgress("Indexing", Name, Bytes.Length);
        while (!Bytes.AsSpan(at).StartsWith("END-ISO-10303-21"u8))
        {
            var end = StepSyntax.EndOfStatement(Bytes, at);
            if (end < 0)
            {
                throw Error(at, "The file is cut off: it ends here, without END-ISO-10303-21.", "Copy or export it again.");
            }

            ReadStatement(at, end);
            at = StepSyntax.SkipBlanks(Bytes, end + 1);
            if (at - progress.Done > 1 << 20)
            {
                progress.Advance(at - progress.Done);
            }
        }
    }

    private void ReadStatement(int start, int end)
    {
        var text = Bytes.AsSpan(start..end);
        if (text is [(byte)'#', ..])
        {
            ReadEntity(start, end);
        }
        else if (text.StartsWith("FILE_SCHEMA"u8) && text.IndexOf((byte)'\'') is >= 0 and var quote)
        {
            var rest = text[(quote + 1)..];
            Schema = Encoding.Latin1.GetString(rest[..Math.Clamp(rest.IndexOf((byte)'\''), 0, LongestTypeName)]);
        }
        else if (entries.Count > 0 && !text.IsEmpty && !text.StartsWith("ENDSEC"u8) && !text.StartsWith("DATA"u8))
        {
            throw NoEntity(start, end);
        }
    }

    private void ReadEntity(int start, int end)
    {
        var hasNumber = System.Buffers.Text.Utf8Parser.TryParse(Bytes.AsSpan((start + 1)..end), out long id, out var digits);
        var equals = StepSyntax.SkipBlanks(Bytes, start + 1 + digits);
        if (!hasNumber || Bytes[equals] != '=')
        {
            throw NoEntity(start, end);
        }

        var (at, length) = (StepSyntax.SkipBlanks(Bytes, equals + 1), 0);
        Span<char> type = stackalloc char[LongestTypeName];
        while (length < type.Length && (char.IsAsciiLetterOrDigit((char)Bytes[at]) || Bytes[at] == '_'))
        {
            type[length++] = char.ToUpperInvariant((char)Bytes[at++]);
        }

        at = StepSyntax.SkipBlanks(Bytes, at);
        if (Bytes[at] != '(')
        {
            throw NoEntity(start, end);
        }

        if (!typeNumbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(type[..length], out var number))
        {
            types.Add(type[..length].ToString());
            typeNumbers[types[^1]] = number = types.Count - 1;
        }

        // Without its semicolon, an entity would swallow the next one unseen.
        if (StepSyntax.HoldsAssignment(Bytes.AsSpan(at..end)))
        {
            throw Error(start, $"Entity #{id} runs into the next one: a quote or a semicolon is missing.", ExportAgain);
        }

        entries.Add(new Entry(id, at, number));
    }

    private void SortEntries()
    {
        var all = CollectionsMarshal.AsSpan(entries);
        all.Sort();
        for (var index = 1; index < all.Length; index++)
        {
            if (all[index].Id == all[index - 1].Id)
            {
                throw Error(
                    Math.Max(all[index].Offset, all[index - 1].Offset),
                    $"Two entities have the number #{all[index].Id}.",
                    ExportAgain);
            }
        }
    }

    private InputException NoEntity(int start, int end) => Error(
        start,
        $"{Excerpt.Of(Encoding.Latin1.GetString(Bytes, start, Math.Min(end - start, 50)))} is not an entity such as "
        + "#12=IFCWALL(…).",
        ExportAgain);

    private InputException Error(int offset, string cause, string remedy) => new(LocationOf(offset), cause, remedy);

    private readonly record struct Entry(long Id, int Offset, int Type) : IComparable<Entry>
    {
        public int CompareTo(Entry other) => Id.CompareTo(other.Id);
    }
}
