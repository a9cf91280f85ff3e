using EvacCluster.Reports.Pictures;
using EvacCluster.Studies.Results;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EvacCluster.Reports.Charts;

/// <summary>The names along one side of a heat map.</summary>
internal sealed record HeatSide(string Title, IReadOnlyList<string> Names);

internal sealed record HeatCell(int Column, int Row, double Value, bool LeavesRunsOut)
{
    public bool IsColoured => double.IsFinite(Value) && !LeavesRunsOut;
}

/// <summary>A value for each pair of two names. A cell is grey without a finite value, or if that leaves runs out.</summary>
internal static class HeatChart
{
    // In units of the font's size.
    private const double RowWidth = 9;
    private const double RoomAcross = 24.5;

    private const int MostNamedRows = 14;

    /// <summary>At least one of the cells must be coloured.</summary>
    public static Chart Draw(HeatSide columns, HeatSide rows, string valueTitle, List<HeatCell> cells, NoiseScale colours)
    {
        var scale = ChartStyle.Styled(new LinearColorAxis(), AxisPosition.Right, valueTitle);
        (scale.Minimum, scale.Maximum, scale.MajorGridlineStyle) = (colours.Least, colours.Most, LineStyle.None);

        // The library makes the colour bar as wide as a tick is long.
        scale.MajorTickSize = 12;
        scale.Palette = new OxyPalette(Enumerable.Range(0, colours.Steps).Select(step => ChartStyle.Of(colours.ColourOf(step))));
        var lines = rows.Names.Max(name => ChartStyle.LinesOf(ChartStyle.Label(name, RowWidth)));
        var left = rows.Names.Max(name => Math.Min(TextMeasurer.WidthOf(name), RowWidth));

        // Names are broken into lines, down to a width that can still be read, before any is left out.
        var room = RoomAcross - left;
        var width = Math.Min(columns.Names.Max(TextMeasurer.WidthOf), Math.Max((room / columns.Names.Count) - 0.6, 4.5));
        var tallest = columns.Names.Max(name => ChartStyle.LinesOf(ChartStyle.Label(name, width)));
        var plot = ChartStyle.Plot(
            ChartStyle.Names(AxisPosition.Bottom, columns.Title, columns.Names, Math.Max(1, (int)(room / (width + 0.59))), width),
            ChartStyle.Names(AxisPosition.Left, rows.Title, rows.Names, MostNamedRows, RowWidth),
            scale);
        plot.PlotAreaBackground = ChartStyle.Of(Palette.Outside);
        var tiles = new RectangleSeries();
        var isLabelled = rows.Names.Count <= MostNamedRows
            && cells.TrueForAll(cell => (TextMeasurer.WidthOf(TextOf(cell)) + 0.3) * columns.Names.Count <= room);
        foreach (var cell in cells.FindAll(cell => double.IsFinite(cell.Value)))
        {
            var (column, row, value, leavesRunsOut) = cell;
            if (!leavesRunsOut)
            {
                tiles.Items.Add(new RectangleItem(column - 0.5, column + 0.5, row - 0.5, row + 0.5, value));
            }

            if (isLabelled)
            {
                plot.Annotations.Add(new TextAnnotation
                {
                    Text = TextOf(cell),
                    TextPosition = new DataPoint(column, row),
                    TextVerticalAlignment = VerticalAlignment.Middle,
                    TextColor = !leavesRunsOut && colours.IsDark(value) ? OxyColors.White : OxyColors.Black,
                    StrokeThickness = 0,
                });
            }
        }

        plot.Series.Add(tiles);
        var height = Math.Max(240, Math.Min(rows.Names.Count, MostNamedRows) * ((lines * Chart.Line) + 4));
        return new Chart(plot, height + 55 + (tallest * Chart.Line));
    }

    private static string TextOf(HeatCell cell) => cell.LeavesRunsOut ? $"({Figures.Of(cell.Value)})" : Figures.Of(cell.Value);
}
