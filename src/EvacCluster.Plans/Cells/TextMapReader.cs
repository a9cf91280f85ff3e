using EvacCluster.Model.Plans;

namespace EvacCluster.Plans.Cells;

/// <summary>
/// Reads a text map as people save it: with a title, an indent, stray empty lines, or a word processor's blanks.
/// </summary>
internal static class TextMapReader
{
    public static ImportedPlan Read(string text, PlanSource source)
    {
        var lines = Lines(text, source);
        var (first, last) = (0, lines.Count - 1);
        while (first < last && Captions.IsCaption(lines[first].Text, lines[first + 1].Text))
        {
            first++;
        }

        while (last > first && Captions.IsCaption(lines[last].Text, lines[last - 1].Text))
        {
            last--;
        }

        var rows = lines[first..(last + 1)];
        if (rows.Count == 0 || (rows.Count == 1 && Captions.IsCaption(rows[0].Text, ".".PadRight(rows[0].Text.Length, '.'))))
        {
            throw source.Error("The map holds no drawing.", $"Draw it with {TextMap.Symbols}.");
        }

        Captions.Report(lines[..first], source);
        Captions.Report(lines[(last + 1)..], source);
        int[] numbers = [.. rows.Select(row => row.Number)];
        CellPlanWarnings.ReportEmptyRows(numbers, source);
        Captions.CheckForLabels(rows, source);
        var plan = Parse(rows, source);
        CellPlanWarnings.ReportGaps(plan, numbers, source);
        return new ImportedPlan(plan, source.OfRows(numbers));
    }

    /// <summary>The lines that hold something, once it is certain that they are within the limit.</summary>
    private static List<TextLine> Lines(string text, PlanSource source)
    {
        var (width, height) = (0, 0);
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            var length = line.TrimEnd().Length;
            (width, height) = (Math.Max(width, length), height + Math.Sign(length));
        }

        Sheet.RefuseOversize(width, height, source);
        var lines = new List<TextLine>(height);
        var number = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            number++;
            if (!line.IsWhiteSpace() && Plain(line.TrimEnd()) is { Length: > 0 } plain)
            {
                lines.Add(new TextLine(number, plain));
            }
        }

        return lines;
    }

    private static string Plain(ReadOnlySpan<char> line) => System.Text.Ascii.IsValid(line)
        ? line.ToString()
        : line.ToString().Replace('\u00A0', ' ').Replace('\u2007', ' ').Replace('\u202F', ' ').Replace("…", "...")
            .Replace("\u200B", "").Replace("\uFEFF", "").TrimEnd();

    private static Plan Parse(List<TextLine> rows, PlanSource source)
    {
        var indent = rows.Min(row =>
            Math.Min(row.Text.AsSpan().CommonPrefixLength(rows[0].Text), row.Text.Length - row.Text.AsSpan().TrimStart().Length));
        if (rows.Find(row => row.Text.IndexOf('\t', indent) >= 0) is { } tabbed)
        {
            throw source.Error(
                $"There is a tab in column {tabbed.Text.IndexOf('\t', indent) + 1}, "
                + "and editors disagree on how many cells it spans.",
                "Replace tabs by blanks or dots.",
                tabbed.Number);
        }

        try
        {
            return TextMap.Parse(string.Join('\n', rows.Select(row => row.Text[indent..])));
        }
        catch (MapFormatException fault)
        {
            throw source.Error(
                fault.Cause,
                $"{fault.Remedy} Other symbols and numbers need a 'map.legend'.",
                rows[fault.Line - 1].Number);
        }
    }
}
