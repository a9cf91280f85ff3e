namespace EvacCluster.Reports.Report.Data;

/// <summary>The positions that a figure shows along a dimension, and how many there are in all.</summary>
internal sealed record Side(Dimension Dimension, List<double> Shown, int All)
{
    public bool IsThinned => Shown.Count < All;

    /// <summary>All positions, or evenly spaced ones from the first to the last.</summary>
    public static Side Of(Dimension dimension, List<double> positions, int most)
    {
        var shown = new List<double>();
        var count = Math.Min(positions.Count, most);
        for (var index = 0; index < count; index++)
        {
            shown.Add(positions[(int)((long)index * (positions.Count - 1) / Math.Max(count - 1, 1))]);
        }

        return new Side(dimension, shown, positions.Count);
    }

    public List<string> Labels() => Shown.ConvertAll(Dimension.LabelOf);
}

/// <summary>The rows of a <see cref="SweepTable"/> that one figure shows, as lines of columns.</summary>
internal sealed class SweepGrid
{
    private readonly int[] cells;

    /// <param name="rows">Those that differ only along the two sides.</param>
    /// <param name="columns">The first side.</param>
    /// <param name="lines">The second side; null for a single line.</param>
    public SweepGrid(List<int> rows, Side columns, Side? lines)
    {
        (Columns, Lines) = (columns, lines);
        cells = new int[columns.Shown.Count * LineCount];
        Array.Fill(cells, -1);
        foreach (var row in rows)
        {
            var line = lines?.Shown.IndexOf(lines.Dimension[row]) ?? 0;
            var column = line < 0 ? -1 : columns.Shown.IndexOf(columns.Dimension[row]);
            if (column >= 0)
            {
                cells[(line * columns.Shown.Count) + column] = row;
            }
        }
    }

    public Side Columns { get; }

    public Side? Lines { get; }

    public int LineCount => Lines?.Shown.Count ?? 1;

    /// <summary>-1 where no point has results.</summary>
    public int RowAt(int column, int line) => cells[(line * Columns.Shown.Count) + column];
}
