using System.Globalization;

namespace EvacCluster.Plans.Cells;

/// <summary>A row that holds something: its line, and its cells as indices into the sheet's codes.</summary>
internal sealed record SheetRow(int Line, ushort[] Cells);

/// <summary>The cells of a table, whatever its format. Each distinct text is stored once, so a cell takes two bytes.</summary>
internal sealed class Sheet
{
    public const ushort Blank = 0;

    // A spreadsheet's own limit. It keeps what is stored for each row and column small.
    private const int LongestSide = 1 << 20;

    private readonly PlanSource source;
    private readonly Dictionary<string, ushort> indices = new() { [""] = Blank };
    private readonly Dictionary<string, ushort>.AlternateLookup<ReadOnlySpan<char>> bySpan;
    private readonly List<ushort> pending = [];

    public Sheet(PlanSource source, string name = "")
    {
        (this.source, Name) = (source, name);
        bySpan = indices.GetAlternateLookup<ReadOnlySpan<char>>();
    }

    /// <summary>Empty outside a workbook.</summary>
    public string Name { get; }

    public List<string> Codes { get; } = [""];

    public List<SheetRow> Rows { get; } = [];

    public static void RefuseOversize(double columns, double rows, PlanSource source)
    {
        source.RefuseOversize(columns, rows);
        if (Math.Max(columns, rows) > LongestSide)
        {
            throw source.Error(
                $"The plan has {columns} columns and {rows} rows; the limit for either is {LongestSide}.",
                "Split the plan.");
        }
    }

    /// <summary>One spelling for each code: 1.0, "1,0" and 1e0 are all 1.</summary>
    public static string Canonical(ReadOnlySpan<char> text)
    {
        var trimmed = text.Trim().ToString();
        return NumberOf(trimmed.Replace(',', '.')) is { } number
            ? (number + 0.0).ToString(CultureInfo.InvariantCulture)
            : trimmed;
    }

    public static double? NumberOf(string code) =>
        double.TryParse(code, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;

    public ushort IndexOf(ReadOnlySpan<char> text)
    {
        if (bySpan.TryGetValue(text, out var index))
        {
            return index;
        }

        if (indices.Count >= ushort.MaxValue - 1)
        {
            throw source.Error(
                "The table holds over 65,000 different values, so it is no plan.",
                "Check that it is the right file.");
        }

        var code = Canonical(text);
        if (!indices.TryGetValue(code, out index))
        {
            indices[code] = index = (ushort)Codes.Count;
            Codes.Add(code);
        }

        return bySpan[text] = index;
    }

    public void Add(ushort index) => pending.Add(index);

    public void EndRow(int line)
    {
        var cells = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(pending).TrimEnd(Blank);
        if (!cells.IsEmpty)
        {
            Rows.Add(new SheetRow(line, cells.ToArray()));
        }

        pending.Clear();
    }

    public TextLine TextOf(SheetRow row) =>
        new(row.Line, string.Join(' ', row.Cells.Where(cell => cell != Blank).Take(40).Select(cell => Codes[cell])));
}
