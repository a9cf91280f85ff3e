using nietras.SeparatedValues;

namespace EvacCluster.Plans.Cells;

/// <summary>Reads cells separated by tabs, semicolons, commas or blanks, or by nothing: one character each.</summary>
internal static class DelimitedReader
{
    private const int SampledLines = 200;
    private const int SampledLength = 4000;

    /// <summary>What separates the cells of most lines, or null in a text map.</summary>
    public static char? FindSeparator(string text)
    {
        var lines = new List<string>();
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.Trim() is { IsEmpty: false } trimmed && lines.Count < SampledLines)
            {
                lines.Add(trimmed[..Math.Min(trimmed.Length, SampledLength)].ToString());
            }
        }

        // Titles and notes have no say, unless there is nothing else.
        var rows = lines.FindAll(line => 2 * line.Count(char.IsLetter) < line.Length) is { Count: > 0 } drawn ? drawn : lines;

        // Commas come after the others, between which they may be decimal commas.
        foreach (var separator in "\t;,")
        {
            if (2 * rows.Count(row => row.Contains(separator)) > rows.Count)
            {
                return separator;
            }
        }

        var isSpaced = 2 * rows.Count(AreNumbers) > rows.Count || (rows.Count > 0 && rows.TrueForAll(AreSpacedSymbols));
        return isSpaced ? ' ' : null;
    }

    public static Sheet Read(string text, char? separator, PlanSource source)
    {
        RefuseOversize(text, separator, source);
        var sheet = new Sheet(source);
        if (separator is not (null or ' '))
        {
            ReadQuoted(text, separator.Value, sheet, source);
            return sheet;
        }

        var number = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (separator is null)
            {
                foreach (ref readonly var symbol in line.TrimEnd())
                {
                    sheet.Add(sheet.IndexOf(new ReadOnlySpan<char>(in symbol)));
                }
            }
            else
            {
                for (var rest = line; TakeWord(ref rest) is { IsEmpty: false } word;)
                {
                    sheet.Add(sheet.IndexOf(word.Trim('"')));
                }
            }

            sheet.EndRow(++number);
        }

        return sheet;
    }

    private static bool AreNumbers(string line) =>
        line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } words
        && words.SkipLast(words.Length > 2 ? 1 : 0).All(word => Sheet.NumberOf(word.Trim('"')) is not null);

    private static bool AreSpacedSymbols(string line) =>
        line.Length > 2 && line.Index().All(symbol => symbol.Index % 2 == 0 || symbol.Item == ' ');

    private static ReadOnlySpan<char> TakeWord(scoped ref ReadOnlySpan<char> rest)
    {
        rest = rest.TrimStart();
        var length = 0;
        while (length < rest.Length && !char.IsWhiteSpace(rest[length]))
        {
            length++;
        }

        var word = rest[..length];
        rest = rest[length..];
        return word;
    }

    private static void RefuseOversize(string text, char? separator, PlanSource source)
    {
        var (width, height) = (0, 0);
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (!line.IsEmpty)
            {
                width = Math.Max(
                    width,
                    separator switch
                    {
                        null => line.TrimEnd().Length,
                        ' ' => CountWords(line),
                        _ => line.Count(separator.Value) + 1,
                    });
                height++;
            }
        }

        Sheet.RefuseOversize(width, height, source);
    }

    private static int CountWords(ReadOnlySpan<char> line)
    {
        var count = 0;
        while (!TakeWord(ref line).IsEmpty)
        {
            count++;
        }

        return count;
    }

    private static void ReadQuoted(string text, char separator, Sheet sheet, PlanSource source)
    {
        try
        {
            var options = new SepReaderOptions(new Sep(separator))
            {
                HasHeader = false,
                DisableColCountCheck = true,
                DisableQuotesParsing = !text.Contains('"'),
            };
            using var reader = options.FromText(text);
            var line = 0;
            foreach (var row in reader)
            {
                line++;
                if (row.Span.Count('"') % 2 == 1 || row.Span.ContainsAny('\r', '\n'))
                {
                    throw source.Error("A quotation mark is not closed on its line.", "Close it or remove it.", line);
                }

                for (var column = 0; column < row.ColCount; column++)
                {
                    sheet.Add(sheet.IndexOf(row[column].Span.Trim().Trim('"')));
                }

                sheet.EndRow(line);
            }
        }
        catch (NotSupportedException)
        {
            throw source.Error("A row is longer than 16 million characters.", "Look for a quotation mark that is not closed.");
        }
    }
}
