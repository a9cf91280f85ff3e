using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EvacCluster.Reports.Charts;

/// <param name="Label">Its name in the legend.</param>
/// <param name="Values">A value for each run. Those that are not finite count as runs, but fall in no bin.</param>
internal sealed record Histogram(string Label, IReadOnlyList<double> Values);

/// <summary>Overlaid histograms, as shares of all runs.</summary>
internal static class HistogramChart
{
    /// <summary>Values that are multiples of <paramref name="grain"/> get bins that are too, so no bin holds one step more.</summary>
    public static Chart Draw(string valueTitle, IReadOnlyList<Histogram> histograms, double grain)
    {
        var finite = histograms.SelectMany(histogram => histogram.Values).Where(double.IsFinite).DefaultIfEmpty().ToList();
        var (least, span) = (finite.Min(), finite.Max() - finite.Min());
        var spreads = histograms.Select(histogram => histogram.Values.Where(double.IsFinite).DefaultIfEmpty().ToList());
        var width = Math.Max(span / 120, spreads.Average(values => (values.Max() - values.Min()) / Math.Min(Math.Sqrt(values.Count) + 1, 30)));
        width = grain > 0 ? Math.Max(1, Math.Round(width / grain)) * grain : width > 0 ? width : 1;
        var (start, bins) = (least - (grain / 2), (int)((span + (grain / 2)) / width) + 1);

        var share = ChartStyle.Numbers(AxisPosition.Left, "runs (%)");
        share.Minimum = 0;
        var plot = ChartStyle.Plot(ChartStyle.Numbers(AxisPosition.Bottom, valueTitle), share);
        foreach (var (index, histogram) in histograms.Index())
        {
            var heights = new double[bins];
            foreach (var value in histogram.Values.Where(double.IsFinite))
            {
                heights[Math.Min((int)((value - start) / width), bins - 1)] += 100.0 / histogram.Values.Count;
            }

            var colour = ChartStyle.ColourOf(index);
            var outline = new AreaSeries
            {
                Title = ChartStyle.InLegend(histogram.Label),
                Color = colour,
                Color2 = OxyColors.Transparent,
                Fill = OxyColor.FromAColor(56, colour),
                StrokeThickness = 1.5,
            };
            for (var bin = Array.FindIndex(heights, height => height > 0); bin >= 0 && heights.Skip(bin).Any(height => height > 0); bin++)
            {
                outline.Points.AddRange([new(start + (bin * width), heights[bin]), new(start + ((bin + 1) * width), heights[bin])]);
            }

            if (outline.Points is [var first, .., var last])
            {
                outline.Points.Insert(0, new DataPoint(first.X, 0));
                outline.Points.Add(new DataPoint(last.X, 0));
                plot.Series.Add(outline);
            }
        }

        return new Chart(plot);
    }
}
