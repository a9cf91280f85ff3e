using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EvacCluster.Reports.Charts;

/// <summary>A row for each name, with a dot and its interval for each series. A point's X is the number of its row.</summary>
internal static class RowChart
{
    public static Chart Draw(string valueTitle, IReadOnlyList<string> rows, IReadOnlyList<Curve> curves, bool startsAtZero = false)
    {
        var names = ChartStyle.Names(AxisPosition.Left, "", rows, rows.Count);
        (names.StartPosition, names.EndPosition) = (1, 0);
        var values = ChartStyle.Numbers(AxisPosition.Bottom, valueTitle);
        values.Minimum = startsAtZero ? 0 : double.NaN;
        var plot = ChartStyle.Plot(values, names);
        var crosses = new List<DataPoint>();
        foreach (var (index, curve) in curves.Index())
        {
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
            foreach (var (row, (value, low, high), leavesRunsOut) in curve.Points.Where(point => double.IsFinite(point.Y.Value)))
            {
                dots.Points.Add(new ScatterPoint(value, row + shift));
                whiskers.Points.AddRange(double.IsFinite(low + high) ? [new(low, row + shift), new(high, row + shift), DataPoint.Undefined] : []);
                crosses.AddRange(leavesRunsOut ? [new DataPoint(value, row + shift)] : []);
            }

            plot.Series.Add(whiskers);
            plot.Series.Add(dots);
        }

        plot.Series.Add(CurveChart.Crosses(crosses));
        return new Chart(plot, Math.Max(220, 100 + (rows.Count * (14 + (6 * curves.Count)))));
    }
}
