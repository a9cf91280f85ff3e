using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>A heat map for each quantity over two dimensions.</summary>
internal sealed class SweepHeatMaps(Overview overview, int anchor, Dimension across, Dimension up)
{
    private const int LongestSide = 100;

    private readonly SweepTable sweep = overview.Sweep;

    public void AddTo(List<Html> figures, FigureNumbering numbering)
    {
        var rows = sweep.Slice(anchor, across, up);
        var columns = Side.Of(across, across.PositionsOf(rows), LongestSide);
        var lines = Side.Of(up, up.PositionsOf(rows), LongestSide);
        var grid = new SweepGrid(rows, columns, lines);
        foreach (var quantity in overview.Quantities)
        {
            var cells = Cells(quantity, grid);
            var coloured = cells.FindAll(cell => cell.IsColoured);
            if (coloured.Count < 2 || cells.TrueForAll(cell => cell.IsColoured && cell.Value == coloured[0].Value))
            {
                continue;
            }

            var hasBrackets = cells.Exists(cell => cell.LeavesRunsOut && double.IsFinite(cell.Value));
            var (width, height) = (columns.Shown.Count, lines.Shown.Count);
            var scale = NoiseScale.Of(coloured.ConvertAll(cell => cell.Value), sweep.NoiseOf(quantity, rows));
            var caption = FigureNumbering.Caption(
                scale.Caption,
                hasBrackets ? "A value that leaves out runs or people that did not get out is grey, and in brackets." : "",
                cells.Exists(cell => !double.IsFinite(cell.Value))
                    ? $"Empty cells have no value: {overview.WhyValuesLack(quantity)}." : "",
                cells.Count < width * height ? "Points without results are grey." : "",
                columns.IsThinned || lines.IsThinned ? $"It shows {width} × {height} evenly spaced points." : "",
                sweep.Describe(anchor, across, up) is { Length: > 0 } held ? $"Held at {held}." : "");
            var chart = HeatChart.Draw(
                new HeatSide(across.Title, columns.Labels()), new HeatSide(up.Title, lines.Labels()),
                quantity.Title, cells, scale);
            figures.Add(numbering.Figure($"{quantity.Heading} by {across.Name} and {up.Name}", caption, chart));
        }
    }

    private List<HeatCell> Cells(Quantity quantity, SweepGrid grid)
    {
        var cells = new List<HeatCell>();
        for (var column = 0; column < grid.Columns.Shown.Count; column++)
        {
            for (var line = 0; line < grid.LineCount; line++)
            {
                if (grid.RowAt(column, line) is >= 0 and var row)
                {
                    var point = sweep.Read(quantity, row);
                    cells.Add(new HeatCell(column, line, point.Y.Value, point.LeavesRunsOut));
                }
            }
        }

        return cells;
    }
}
