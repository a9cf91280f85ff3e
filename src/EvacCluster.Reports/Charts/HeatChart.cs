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
    private const int Shades = 64;
    private const int MostLabelledSide = 9;

    /// <summary>At least one of the cells must be coloured.</summary>
    public static Chart Draw(HeatSide columns, HeatSide rows, string valueTitle, List<HeatCell> cells)
    {
        var values = cells.FindAll(cell => cell.IsColoured).ConvertAll(cell => cell.Value);
        values.Sort();
        var (least, span) = (values[0], values[^1] > values[0] ? values[^1] - values[0] : 1);
        var scale = ChartStyle.Styled(new LinearColorAxis(), AxisPosition.Right, valueTitle);
        (scale.Minimum, scale.Maximum, scale.MajorGridlineStyle) = (least, least + span, LineStyle.None);

        // The library makes the colour bar as wide as a tick is long.
        scale.MajorTickSize = 12;
        scale.Palette = new OxyPalette();
        for (var shade = 0; shade < Shades; shade++)
        {
            scale.Palette.Colors.Add(ChartStyle.Of(Palette.Heat(0.08 + (0.92 * shade / Shades))));
        }

        var widest = columns.Names.Max(name => ChartStyle.Label(name).Length);
        var plot = ChartStyle.Plot(
            ChartStyle.Names(AxisPosition.Bottom, columns.Title, columns.Names, mostTicks: Math.Max(2, 50 / (widest + 1))),
            ChartStyle.Names(AxisPosition.Left, rows.Title, rows.Names, mostTicks: 14),
            scale);
        plot.PlotAreaBackground = ChartStyle.Of(Palette.Outside);
        var tiles = new RectangleSeries();
        var isLabelled = Math.Max(columns.Names.Count, rows.Names.Count) <= MostLabelledSide;
        foreach (var (column, row, value, leavesRunsOut) in cells.FindAll(cell => double.IsFinite(cell.Value)))
        {
            if (!leavesRunsOut)
            {
                tiles.Items.Add(new RectangleItem(column - 0.5, column + 0.5, row - 0.5, row + 0.5, value));
            }

            if (isLabelled)
            {
                plot.Annotations.Add(new TextAnnotation
                {
                    Text = leavesRunsOut ? $"({Figures.Of(value)})" : Figures.Of(value),
                    TextPosition = new DataPoint(column, row),
                    TextVerticalAlignment = VerticalAlignment.Middle,
                    TextColor = !leavesRunsOut && value > least + (0.65 * span) ? OxyColors.White : OxyColors.Black,
                    StrokeThickness = 0,
                });
            }
        }

        plot.Series.Add(tiles);
        return new Chart(plot);
    }
}
