using Spectre.Console;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>A table on standard output: ruled on a terminal, and plain lines that never wrap when it is redirected.</summary>
internal sealed class TextTable
{
    private readonly List<(string Header, bool IsNumber)> columns = [];
    private readonly List<string[]> rows = [];

    /// <summary>Users' text, without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? '?' : letter));

    public TextTable Column(string header, bool isNumber = false)
    {
        columns.Add((Printable(header), isNumber));
        return this;
    }

    public void Row(params IEnumerable<string> cells) => rows.Add([.. cells.Select(Printable)]);

    public void Print()
    {
        var widths = columns.Select(
            (column, index) => rows.Aggregate(column.Header.Length, (most, row) => Math.Max(most, row[index].Length)));
        if (Console.IsOutputRedirected || widths.Sum() + 3 * columns.Count + 1 > Console.WindowWidth)
        {
            PrintPlain([.. widths]);
        }
        else
        {
            PrintRuled();
        }
    }

    // Also for a terminal that is too narrow: squeezed columns would break numbers across lines.
    private void PrintPlain(int[] widths)
    {
        foreach (var row in rows.Prepend([.. columns.Select(column => column.Header)]))
        {
            var cells =
                row.Select((cell, index) => columns[index].IsNumber ? cell.PadLeft(widths[index]) : cell.PadRight(widths[index]));
            Console.WriteLine(string.Join("  ", cells).TrimEnd());
        }
    }

    // A method of its own, so that Spectre is loaded only for a terminal.
    private void PrintRuled()
    {
        var table = new Table { Border = TableBorder.Rounded, BorderStyle = new Style(Color.Grey) };
        foreach (var (header, isNumber) in columns)
        {
            var title = new Text(header, new Style(decoration: Decoration.Bold));
            table.AddColumn(new TableColumn(title) { Alignment = isNumber ? Justify.Right : Justify.Left });
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(cell)));
        }

        AnsiConsole.Write(table);
    }
}
