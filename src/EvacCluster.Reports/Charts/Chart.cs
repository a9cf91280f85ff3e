using System.Text.RegularExpressions;
using OxyPlot;

namespace EvacCluster.Reports.Charts;

/// <summary>A finished chart.</summary>
internal sealed partial class Chart(PlotModel plot, int height = Chart.UsualHeight)
{
    public const int Width = 540;
    public const int UsualHeight = 340;

    /// <param name="id">Tells this chart's clipping paths from those of others in the same page.</param>
    public string ToSvg(int id = 0)
    {
        var svg = SvgExporter.ExportToString(plot, Width, height, isDocument: false, new TextMeasurer());
        svg = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..];
        svg = ClipName().Replace(svg, $"${{before}}chart{id}-");
        return $"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Width} {height}" width="{Width}" height="{height}">{svg}""";
    }

    [GeneratedRegex("""(?<before><clipPath id="|<g clip-path="url\(#)""")]
    private static partial Regex ClipName();
}
