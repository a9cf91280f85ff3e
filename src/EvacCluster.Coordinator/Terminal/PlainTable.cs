namespace EvacCluster.Coordinator.Terminal;

/// <summary>Columns aligned with blanks, which read the same in a terminal and in a file.</summary>
internal static class PlainTable
{
    public static void Write(TextWriter output, string[] header, IReadOnlyList<string[]> rows, int indent = 0)
    {
        var widths = header.Select((title, column) => rows.Select(row => row[column].Length).Append(title.Length).Max()).ToArray();
        foreach (var row in rows.Prepend(header))
        {
            output.WriteLine((new string(' ', indent) + string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column])))).TrimEnd());
        }
    }
}
