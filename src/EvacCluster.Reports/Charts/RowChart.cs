using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EvacCluster.Reports.Charts;

/// <summary>A row for each name, with a dot and its interval for each series. A point's X is the number of its row.</summary>
internal static class RowChart
{
    private const int MostLines = 24;

    public static Chart Draw(
        string valueTitle, IReadOnlyList<string> rows, IReadOnlyList<Curve> curves, bool startsAtZero = false,
        Threshold? threshold = null)
    {
        // Many long names would make it taller than a page.
        int LinesAt(double width) => rows.Select(row => ChartStyle.LinesOf(ChartStyle.Label(row, width))).DefaultIfEmpty().Max();
        var isWide = LinesAt(ChartStyle.LabelWidth) is > 1 and var narrow && narrow * rows.Count > MostLines;
        var labelWidth = (isWide ? 3 : 1) * ChartStyle.LabelWidth;
        var names = ChartStyle.Names(AxisPosition.Left, "", rows, rows.Count, labelWidth);
        (names.StartPosition, names.EndPosition) = (1, 0);
        var values = ChartStyle.Numbers(AxisPosition.Bottom, valueTitle);
        values.Minimum = startsAtZero ? 0 : double.NaN;
        var plot = ChartStyle.Plot(values, names);
        var crosses = new List<DataPoint>();
        for (var index = 0; index < curves.Count; index++)
        {
            var curve = curves[index];
            var colour = ChartStyle.ColourOf(index);
            var shift = 0.6 * (index - ((curves.Count - 1) / 2.0)) / curves.Count;
            var whiskers = new LineSeries { Color = colour, StrokeThickness = 2 };
            var dots = new ScatterSeries
            {
                Title = ChartStyle.InLegend(curve.Label),
                MarkerType = ChartStyle.MarkerOf(index),
                MarkerFill = colour,
                MarkerSize = 4,
            };
            foreach (var (row, value, leavesRunsOut) in curve.Points.FindAll(point => double.IsFinite(point.Y.Value)))
            {
                var y = row + shift;
                dots.Points.Add(new ScatterPoint(value.Value, y));
                if (value.IsBounded)
                {
                    whiskers.Points.AddRange([new(value.Low, y), new(value.High, y), DataPoint.Undefined]);
                }

                if (leavesRunsOut)
                {
                    crosses.Add(new DataPoint(value.Value, y));
                }
            }

            plot.Series.Add(whiskers);
            plot.Series.Add(dots);
        }

        plot.Series.Add(CurveChart.Crosses(crosses));
        threshold?.AddTo(plot, values, across: 0);
        var rowHeight = Math.Max(14 + (6 * curves.Count), (LinesAt(labelWidth) * Chart.Line) + 6);
        return new Chart(plot, Math.Max(160, 80 + (rows.Count * rowHeight)), isWide);
    }
}
