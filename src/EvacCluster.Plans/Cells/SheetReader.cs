using EvacCluster.Input;
using EvacCluster.Model.Plans;

namespace EvacCluster.Plans.Cells;

/// <summary>Turns a table of codes into a plan.</summary>
internal static class SheetReader
{
    public static ImportedPlan Read(Sheet sheet, PlanSource source, Legend? usual = null) =>
        Draw(Decode(sheet, source, usual), source);

    public static ImportedPlan Draw(SymbolGrid grid, PlanSource source)
    {
        var plan = grid.ToPlan(source);
        CellPlanWarnings.ReportGaps(plan, grid.Lines, source);
        return new ImportedPlan(plan, source.OfRows(grid.Lines));
    }

    public static SymbolGrid Decode(Sheet sheet, PlanSource source, Legend? usual = null)
    {
        var legend = Legend.Of(source) ?? usual;
        var rows = (legend is null || legend == Legend.Metro) ? MetroHeader.RowsBelow(sheet, source) : null;
        legend = rows is null ? legend ?? Legend.Symbols : Legend.Metro;
        if (legend == Legend.Metro && source.CellSize != 1)
        {
            source.Warn(
                FormattableString.Invariant(
                    $"Plans with the legend 'metro' have cells of 1 m, but the model's are {source.CellSize} m."),
                "Use 'model: metro', unless this plan was drawn with the model's cells.");
        }

        var meanings = sheet.Codes.ConvertAll(code => legend.Find(code));
        rows = SheetMargins.Trim(sheet, rows ?? sheet.Rows, meanings, source);
        RefuseUnknownCodes(sheet, rows, meanings, legend, source);

        var blankIsDefined = meanings[Sheet.Blank] is not null;
        var left = rows.Min(row => row.Cells.AsSpan().IndexOfAnyExcept(Sheet.Blank));
        var width = rows.Max(row => row.Cells.Length) - left;
        Meaning[] known = [.. meanings.Select(meaning => meaning ?? new Meaning(' '))];
        rows = blankIsDefined
            ? WithOpenRows(rows, row => row.Cells.Length > left && known[row.Cells[left]].Symbol == '#', width, source)
            : rows;
        var grid = new SymbolGrid(width, [.. rows.Select(row => row.Line)], known);
        foreach (var (index, row) in rows.Index())
        {
            row.Cells.AsSpan(Math.Min(left, row.Cells.Length)).CopyTo(grid.Cells.AsSpan(index * width));
        }

        CellPlanWarnings.ReportEmptyRows(grid.Lines, source);
        if (!blankIsDefined && legend != Legend.Symbols && Array.IndexOf(grid.Cells, Sheet.Blank) is >= 0 and var blank)
        {
            source.Warn(
                $"Column {left + (blank % width) + 1} is empty. Empty cells are floor where walls enclose them, "
                + "and outside elsewhere.",
                "Fill them in, or add 'blank' to a legend of your own.",
                grid.Lines[blank / width]);
        }

        return grid;
    }

    // Where blanks have a meaning, an empty row is part of the plan, unless it would break the outer wall.
    private static List<SheetRow> WithOpenRows(
        List<SheetRow> rows,
        Func<SheetRow, bool> startsWithWall,
        int width,
        PlanSource source)
    {
        List<SheetRow> all = [rows[0]];
        foreach (var (above, below) in rows.Zip(rows.Skip(1)))
        {
            var empty = startsWithWall(above) && startsWithWall(below) ? 0 : below.Line - above.Line - 1;
            Sheet.RefuseOversize(width, all.Count + empty + 1.0, source);
            all.AddRange(Enumerable.Range(above.Line + 1, Math.Max(empty, 0)).Select(line => new SheetRow(line, [])));
            all.Add(below);
        }

        return all;
    }

    private static void RefuseUnknownCodes(
        Sheet sheet,
        List<SheetRow> rows,
        List<Meaning?> meanings,
        Legend legend,
        PlanSource source)
    {
        var seen = new bool[meanings.Count];
        seen[Sheet.Blank] = true;
        var used = new List<(ushort Code, int Line, int Column)>();
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Cells.Length; column++)
            {
                if (!seen[row.Cells[column]])
                {
                    seen[row.Cells[column]] = true;
                    used.Add((row.Cells[column], row.Line, column + 1));
                }
            }
        }

        if (legend == Legend.Symbols && !used.Exists(first => meanings[first.Code] is { Zone: null, IsExit: false }))
        {
            var codes = Excerpt.List(used.Select(first => Excerpt.Of(sheet.Codes[first.Code])).Order(StringComparer.Ordinal));
            throw source.Error(
                $"The plan is drawn with the codes {codes}, and nothing says what they stand for.",
                Legend.Remedy,
                rows[0].Line);
        }

        var inSheet = sheet.Name == "" ? "" : $" of sheet {Excerpt.Of(sheet.Name)}";
        var unknown = used.Where(first => meanings[first.Code] is null)
            .Take(10)
            .Select(first =>
                Problem.Error(
                    source.At(first.Line),
                    $"{Excerpt.Of(sheet.Codes[first.Code])} in column {first.Column}{inSheet} is not in the legend "
                    + $"({legend.Name}).",
                    legend == Legend.Symbols
                        ? $"Use {TextMap.Symbols}; or give 'map.legend'."
                        : "Correct the cell, or give 'map.legend' a table with this code."))
            .ToList();
        if (unknown.Count > 0)
        {
            throw new InputException(unknown);
        }
    }
}
