using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EvacCluster.Reports.Charts;

/// <summary>A row for each name, with a dot and its interval for each series. A point's X is the number of its row.</summary>
internal static class RowChart
{
    public static Chart Draw(
        string valueTitle, IReadOnlyList<string> rows, IReadOnlyList<Curve> curves, bool startsAtZero = false,
        Threshold? threshold = null)
    {
        var names = ChartStyle.Names(AxisPosition.Left, "", rows, rows.Count);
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
        var lines = rows.Select(row => ChartStyle.LinesOf(ChartStyle.Label(row))).DefaultIfEmpty().Max();
        return new Chart(plot, Math.Max(160, 80 + (rows.Count * Math.Max(14 + (6 * curves.Count), (lines * Chart.Line) + 6))));
    }
}
