namespace EvacCluster.Plans.Cells;

/// <summary>Removes what surrounds the plan in a table: titles, notes, and the numbers of rows and columns.</summary>
internal static class SheetMargins
{
    // Fewer numbers in a row may well be codes.
    private const int ShortestRuler = 5;

    public static List<SheetRow> Trim(Sheet sheet, List<SheetRow> rows, List<Meaning?> meanings, PlanSource source)
    {
        var isCaption = CaptionTest(sheet, meanings);
        var (first, last) = (rows.FindIndex(row => !isCaption(row)), rows.FindLastIndex(row => !isCaption(row)));
        if (first < 0)
        {
            throw source.Error(
                rows.Count == 0 ? "The table holds no values." : "The table holds only words that are not in the legend.",
                $"Type a symbol or a number into each cell; colours are not read. {Legend.Remedy}");
        }

        Captions.Report(rows[..first].ConvertAll(sheet.TextOf), source);
        Captions.Report(rows[(last + 1)..].ConvertAll(sheet.TextOf), source);
        rows = rows[first..(last + 1)];
        if (rows.Count > 1 && Counts(sheet, rows[0].Cells.SkipWhile(cell => cell == Sheet.Blank)))
        {
            source.Warn(
                "This row numbers the columns, and was left out of the plan.",
                "Save the table without its header.",
                rows[0].Line);
            rows.RemoveAt(0);
        }

        if (rows.TrueForAll(row => row.Cells.Length > 1) && Counts(sheet, rows.Select(row => row.Cells[0])))
        {
            source.Warn(
                "The first column numbers the rows, and was left out of the plan.",
                "Save the table without its index.",
                rows[0].Line);
            rows.ForEach(row => row.Cells[0] = Sheet.Blank);
        }

        return rows;
    }

    /// <summary>A caption has a word, and few cells that could be part of a plan: a row with one mistyped cell is none.</summary>
    public static Predicate<SheetRow> CaptionTest(Sheet sheet, List<Meaning?> meanings)
    {
        var isWord = sheet.Codes.Select(
                (code, index) =>
                    meanings[index] is null
                    && Sheet.NumberOf(code) is null
                    && (code.Any(char.IsLetter) || code.StartsWith("```", StringComparison.Ordinal)))
            .ToArray();
        return row =>
            row.Cells.Count(cell => isWord[cell]) is > 0 and var words
            && row.Cells.Count(cell => cell != Sheet.Blank) <= (2 * words) + 1;
    }

    private static bool Counts(Sheet sheet, IEnumerable<ushort> cells)
    {
        var (count, start) = (0, 0.0);
        foreach (var cell in cells)
        {
            var number = Sheet.NumberOf(sheet.Codes[cell]);
            start = count == 0 && number == 1 ? 1 : start;
            if (number != start + count++)
            {
                return false;
            }
        }

        return count >= ShortestRuler;
    }
}
