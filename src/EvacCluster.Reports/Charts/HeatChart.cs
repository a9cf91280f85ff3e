using EvacCluster.Reports.Pictures;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EvacCluster.Reports.Charts;

/// <summary>The names along one side of a heat map.</summary>
internal sealed record HeatSide(string Title, IReadOnlyList<string> Names);

/// <summary>A value for each pair of two names. A cell is grey without a finite value, or if that leaves runs out.</summary>
internal static class HeatChart
{
    private const int Shades = 64;
    private const int MostLabelledSide = 9;

    public static Chart Draw(HeatSide columns, HeatSide rows, string valueTitle, Func<int, int, CurvePoint> cellAt, Func<double, string> format)
    {
        var cells = (from column in Enumerable.Range(0, columns.Names.Count)
                     from row in Enumerable.Range(0, rows.Names.Count)
                     select (Column: column, Row: row, Point: cellAt(column, row))).ToList();
        var values = cells.Where(cell => !cell.Point.LeavesRunsOut).Select(cell => cell.Point.Y.Value).Where(double.IsFinite).DefaultIfEmpty().ToList();
        var (least, span) = (values.Min(), values.Max() > values.Min() ? values.Max() - values.Min() : 1);
        var scale = ChartStyle.Styled(new LinearColorAxis(), AxisPosition.Right, valueTitle);
        (scale.Minimum, scale.Maximum, scale.MajorGridlineStyle) = (least, least + span, LineStyle.None);
        scale.Palette = new OxyPalette(Enumerable.Range(0, Shades).Select(shade => ChartStyle.Of(Palette.Heat(0.08 + (0.92 * shade / Shades)))));

        var widest = columns.Names.Max(name => ChartStyle.Label(name).Length);
        var plot = ChartStyle.Plot(
            ChartStyle.Names(AxisPosition.Bottom, columns.Title, columns.Names, mostTicks: Math.Max(2, 50 / (widest + 1))),
            ChartStyle.Names(AxisPosition.Left, rows.Title, rows.Names, mostTicks: 14),
            scale);
        plot.PlotAreaBackground = ChartStyle.Of(Palette.Outside);
        var tiles = new RectangleSeries();
        var isLabelled = Math.Max(columns.Names.Count, rows.Names.Count) <= MostLabelledSide;
        foreach (var (column, row, point) in cells.Where(cell => double.IsFinite(cell.Point.Y.Value)))
        {
            if (!point.LeavesRunsOut)
            {
                tiles.Items.Add(new RectangleItem(column - 0.5, column + 0.5, row - 0.5, row + 0.5, point.Y.Value));
            }

            if (isLabelled)
            {
                plot.Annotations.Add(new TextAnnotation
                {
                    Text = point.LeavesRunsOut ? $"({format(point.Y.Value)})" : format(point.Y.Value),
                    TextPosition = new DataPoint(column, row),
                    TextVerticalAlignment = VerticalAlignment.Middle,
                    TextColor = !point.LeavesRunsOut && point.Y.Value > least + (0.65 * span) ? OxyColors.White : OxyColors.Black,
                    StrokeThickness = 0,
                });
            }
        }

        plot.Series.Add(tiles);
        return new Chart(plot);
    }
}
