namespace EvacCluster.Plans.Cells;

/// <summary>
/// The three lines above a metro plan: its name, its width and height, and its numbers of entrance and exit cells.
/// </summary>
internal static class MetroHeader
{
    private const int LatestStart = 10;

    /// <summary>The rows after the header, which they were checked against; null without a header.</summary>
    public static List<SheetRow>? RowsBelow(Sheet sheet, PlanSource source)
    {
        var rows = sheet.Rows;
        for (var at = 1; at < Math.Min(LatestStart, rows.Count - 2); at++)
        {
            if (Pair(sheet, rows[at]) is not var (width, height) || Pair(sheet, rows[at + 1]) is not var (entrances, exits)
                || rows[at + 2].Cells.Length <= 2)
            {
                continue;
            }

            var below = rows[(at + 2)..];
            var drawn = below.TakeWhile(row => Sheet.NumberOf(sheet.Codes[row.Cells[0]]) is not null).ToList();
            if ((drawn.Find(row => row.Cells.Length != width) ?? (drawn.Count == height ? null : rows[at])) is { } odd)
            {
                throw source.Error(
                    $"The header promises {height} rows of {width} cells, but "
                    + (odd == rows[at] ? $"{drawn.Count} rows follow." : $"this row has {odd.Cells.Length}."),
                    "Correct the header or the rows.",
                    odd.Line);
            }

            int CountOf(string code) => drawn.Sum(row => row.Cells.AsSpan().Count(sheet.IndexOf(code)));
            if (CountOf("2") != entrances || CountOf("3") != exits)
            {
                source.Warn(
                    $"The header promises {entrances} entrance and {exits} exit cells, "
                    + $"but the plan has {CountOf("2")} and {CountOf("3")}.",
                    "Check the plan: its cells are what counts.",
                    rows[at + 1].Line);
            }

            Captions.Report(below[drawn.Count..].ConvertAll(sheet.TextOf), source);
            return drawn;
        }

        return null;
    }

    private static (double, double)? Pair(Sheet sheet, SheetRow row) =>
        row.Cells is [var first, var second]
        && Sheet.NumberOf(sheet.Codes[first]) is { } one
        && Sheet.NumberOf(sheet.Codes[second]) is { } other
            ? (one, other)
            : null;
}
