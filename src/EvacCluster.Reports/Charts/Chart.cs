using OxyPlot;

namespace EvacCluster.Reports.Charts;

/// <summary>A finished chart.</summary>
internal sealed class Chart(PlotModel plot, int plotHeight = Chart.UsualHeight, bool isWide = false)
{
    public const int Width = 480;
    public const int UsualHeight = 290;

    /// <summary>The height of a line of text.</summary>
    public const int Line = 15;

    /// <summary>Whether it takes the room of two.</summary>
    public bool IsWide => isWide;

    /// <param name="id">Tells this chart's clipping paths from those of others in the same page.</param>
    public string ToSvg(int id = 0)
    {
        // Each entry of the legend may need lines of its own.
        var height = plotHeight + (Line * plot.Series.Sum(series => ChartStyle.LinesOf(series.Title)));
        var width = isWide ? 2 * Width : Width;
        var svg = SvgExporter.ExportToString(
            plot, width, height, isDocument: false, new TextMeasurer(), useVerticalTextAlignmentWorkaround: true);
        svg = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..];
        svg = svg.Replace("<clipPath id=\"", $"<clipPath id=\"chart{id}-", StringComparison.Ordinal)
            .Replace("<g clip-path=\"url(#", $"<g clip-path=\"url(#chart{id}-", StringComparison.Ordinal);
        var size = $"viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\"";
        return $"""<svg xmlns="http://www.w3.org/2000/svg" {size}>{svg}""";
    }
}
