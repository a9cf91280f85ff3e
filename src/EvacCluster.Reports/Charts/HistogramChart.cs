using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EvacCluster.Reports.Charts;

/// <param name="Label">Its name in the legend.</param>
/// <param name="Values">A value for each run. Those that are not finite count as runs, but fall in no bin.</param>
internal sealed record Histogram(string Label, List<double> Values);

/// <summary>Overlaid histograms, as shares of all runs.</summary>
internal static class HistogramChart
{
    private const int MostBins = 120;
    private const int MostBinsOfOne = 30;

    /// <param name="valueTitle">Names the horizontal axis.</param>
    /// <param name="histograms">At least one has a finite value.</param>
    /// <param name="grain">Values that are multiples of it get bins that are too, so no bin holds one step more.</param>
    public static Chart Draw(string valueTitle, List<Histogram> histograms, double grain)
    {
        var sorted = histograms.ConvertAll(histogram => histogram.Values.FindAll(double.IsFinite));
        sorted.ForEach(values => values.Sort());
        var filled = sorted.FindAll(values => values.Count > 0);
        var least = filled.Min(values => values[0]);
        var span = filled.Max(values => values[^1]) - least;
        var width = Math.Max(span / MostBins, filled.Average(WidthFor));
        width = grain > 0 ? Math.Max(1, Math.Round(width / grain)) * grain : width > 0 ? width : 1;

        var share = ChartStyle.Numbers(AxisPosition.Left, "runs (%)");
        share.Minimum = 0;
        var plot = ChartStyle.Plot(ChartStyle.Numbers(AxisPosition.Bottom, valueTitle), share);
        for (var index = 0; index < histograms.Count; index++)
        {
            if (sorted[index].Count == 0)
            {
                continue;
            }

            var colour = ChartStyle.ColourOf(index);
            var area = new AreaSeries
            {
                Title = ChartStyle.InLegend(histograms[index].Label),
                Color = colour,
                Color2 = OxyColors.Transparent,
                Fill = OxyColor.FromAColor(56, colour),
                StrokeThickness = 1.5,
            };
            area.Points.AddRange(Outline(sorted[index], histograms[index].Values.Count, least - (grain / 2), width));
            plot.Series.Add(area);
        }

        return new Chart(plot);
    }

    private static double WidthFor(List<double> sorted) =>
        (sorted[^1] - sorted[0]) / Math.Min(Math.Sqrt(sorted.Count) + 1, MostBinsOfOne);

    // Up from the axis, along the tops of the bins from the first filled one to the last, and down again.
    private static List<DataPoint> Outline(List<double> sorted, int runs, double start, double width)
    {
        int BinOf(double value) => (int)((value - start) / width);

        var bin = BinOf(sorted[0]);
        List<DataPoint> outline = [new(start + (bin * width), 0)];
        for (var next = 0; next < sorted.Count; bin++)
        {
            var first = next;
            while (next < sorted.Count && BinOf(sorted[next]) == bin)
            {
                next++;
            }

            var height = 100.0 * (next - first) / runs;
            outline.Add(new DataPoint(start + (bin * width), height));
            outline.Add(new DataPoint(start + ((bin + 1) * width), height));
        }

        outline.Add(new DataPoint(start + (bin * width), 0));
        return outline;
    }
}
