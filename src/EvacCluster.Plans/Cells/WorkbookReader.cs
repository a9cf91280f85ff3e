using System.Globalization;
using System.Text;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using ExcelDataReader;

namespace EvacCluster.Plans.Cells;

/// <summary>Reads the plan from an xlsx workbook: the sheet that the study names, or the only one that holds a plan.</summary>
internal static class WorkbookReader
{
    public static ImportedPlan Read(byte[] content, Archive archive, PlanSource source)
    {
        source.Allow("a workbook", "legend", "exit_code", "sheet");
        var sheets = Load(content, source);
        ReportErrorCells(archive, source);
        var legend = Legend.Of(source) ?? Legend.Symbols;
        var plans = sheets.Count == 1 ? sheets : sheets.FindAll(sheet => HoldsPlan(sheet, legend));
        if (plans.Count == 0)
        {
            throw source.Error(
                "No sheet of the workbook holds a plan.",
                "Type a symbol or a number into each cell; colours are not read.");
        }

        if (plans.Count > 1 && !legend.IsRooms)
        {
            throw source.Error(
                $"Several sheets hold a plan: {Names(plans)}.",
                "Choose one with 'map.sheet'; or give 'legend: rooms' for one sheet to each exit.");
        }

        if (sheets.Except(plans).Where(sheet => sheet.Rows.Count > 0).ToList() is [_, ..] notes)
        {
            source.Warn($"Sheets without a plan were left out: {Names(notes)}.", "Name the plan's sheet in 'map.sheet'.");
        }

        var grid = SheetReader.Decode(plans[0], source);
        foreach (var sheet in plans.Skip(1))
        {
            grid = WithExitsOf(sheet, grid, source);
        }

        return SheetReader.Draw(grid, source);
    }

    // The library gives such a cell as empty, and an empty cell can be floor.
    private static void ReportErrorCells(Archive archive, PlanSource source)
    {
        var sheets = archive.Paths.Where(path => path.StartsWith("xl/worksheets/", StringComparison.OrdinalIgnoreCase));
        if (sheets.Any(path => archive.Read(path).Content.AsSpan().IndexOf(" t=\"e\""u8) >= 0))
        {
            source.Warn(
                "The workbook has cells with errors such as #REF!, which were read as empty.",
                "Correct those in the plan.");
        }
    }

    private static string Names(IEnumerable<Sheet> sheets) => Excerpt.List(sheets.Select(sheet => Excerpt.Of(sheet.Name)));

    private static bool HoldsPlan(Sheet sheet, Legend legend)
    {
        var isCaption = SheetMargins.CaptionTest(sheet, sheet.Codes.ConvertAll(code => legend.Find(code)));
        return sheet.Rows.Exists(row => row.Cells.Count(cell => cell != Sheet.Blank) > 2 && !isCaption(row));
    }

    // The legend 'rooms' draws one building once for each exit. A cell is open if any sheet has it open.
    private static SymbolGrid WithExitsOf(Sheet sheet, SymbolGrid grid, PlanSource source)
    {
        var other = SheetReader.Decode(sheet, source);
        if (other.Width != grid.Width || other.Lines.Length != grid.Lines.Length)
        {
            throw source.Error(
                $"Sheet {Excerpt.Of(sheet.Name)} has {other.Width} × {other.Lines.Length} cells, "
                + $"and the first {grid.Width} × {grid.Lines.Length}.",
                "Draw the same building on every sheet, or choose one with 'map.sheet'.");
        }

        var merged = new SymbolGrid(grid.Width, grid.Lines, [.. grid.Meanings.Union(other.Meanings)]);
        var indices = merged.Meanings.Index().ToDictionary(entry => entry.Item, entry => (ushort)entry.Index);
        var differing = -1;
        for (var cell = merged.Cells.Length - 1; cell >= 0; cell--)
        {
            var (one, two) = (grid[cell], other[cell]);
            differing = one.Symbol != two.Symbol && !one.IsExit && !two.IsExit ? cell : differing;
            merged.Cells[cell] = indices[two.IsExit || one.Symbol == '#' ? two : one];
        }

        if (differing >= 0)
        {
            source.Warn(
                $"Sheet {Excerpt.Of(sheet.Name)} has other walls than those before it, "
                + $"first in column {(differing % grid.Width) + 1}. A cell that is open on any sheet is open.",
                "Check the plan with 'evac check'.",
                other.Lines[differing / grid.Width]);
        }

        return merged;
    }

    private static List<Sheet> Load(byte[] content, PlanSource source)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var wanted = source.Options.Get(MapKeys.Sheet);
        try
        {
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(content));
            var names = new List<string>();
            do
            {
                names.Add(reader.Name ?? "");
            }
            while (wanted is not null && reader.NextResult());

            var chosen = wanted is null ? -1 : Choose(wanted, names, source);
            reader.Reset();
            var (sheets, index, cells) = (new List<Sheet>(), 0, 0.0);
            do
            {
                if (chosen < 0 || index++ == chosen)
                {
                    Sheet.RefuseOversize(reader.FieldCount, reader.RowCount, source);
                    cells += Math.Max(reader.FieldCount, 1.0) * reader.RowCount;
                    sheets.Add(
                        cells <= Model.Plans.Plan.MaxCells
                            ? Load(reader, source)
                            : throw source.Error(
                                "The sheets together pass the limit of 16 million cells.",
                                "Choose one with 'map.sheet'."));
                }
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            // The library reports damage by whatever exception its parsing runs into.
            throw source.Error("The workbook is damaged.", "Open it in a spreadsheet and save it again, as xlsx or CSV.");
        }
    }

    private static int Choose(string wanted, List<string> names, PlanSource source) =>
        names.FindIndex(name => string.Equals(name.Trim(), wanted.Trim(), StringComparison.OrdinalIgnoreCase))
            is >= 0
                and var named
            ? named
        : int.TryParse(wanted, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= names.Count ? number - 1
        : throw source["sheet"]!.Error($"The workbook has no sheet {Excerpt.Of(wanted)}.", Spelling.Suggest(wanted, names));

    private static Sheet Load(IExcelDataReader reader, PlanSource source)
    {
        var sheet = new Sheet(source, reader.Name ?? "");
        var merges = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);

        // A merged range, such as a wall, keeps its value in its first cell alone.
        var merged = new (ushort Code, int UntilRow)[
            Math.Min(16_384, merges.SelectMany(ranges => ranges).Select(range => range.ToColumn + 1).DefaultIfEmpty().Max())
        ];
        ushort CodeAt(int column) => column >= reader.FieldCount ? Sheet.Blank : sheet.IndexOf(
            Convert.ToString(reader.GetValue(column), CultureInfo.InvariantCulture));
        Sheet.RefuseOversize(merged.Length, reader.RowCount, source);
        for (var row = 0; reader.Read(); row++)
        {
            foreach (var range in merges[row])
            {
                merged.AsSpan(range.FromColumn..(range.ToColumn + 1)).Fill((CodeAt(range.FromColumn), range.ToRow + 1));
            }

            for (var column = 0; column < Math.Max(reader.FieldCount, merged.Length); column++)
            {
                sheet.Add(column < merged.Length && row < merged[column].UntilRow ? merged[column].Code : CodeAt(column));
            }

            sheet.EndRow(row + 1);
        }

        return sheet;
    }
}
