using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Charts;

/// <summary>The key of a map whose colours come in bands: a row of swatches with their labels below.</summary>
internal static class BandLegend
{
    private const int Swatch = 70;

    /// <param name="title">What the numbers are.</param>
    /// <param name="bands">At most eight.</param>
    /// <param name="right">Where the row ends.</param>
    /// <param name="top">Its upper edge.</param>
    public static Html At(string title, IReadOnlyList<Band> bands, int right, double top)
    {
        var left = right - (bands.Count * Swatch);
        var swatches = bands.Select((band, index) => Html.Of($"""
            <rect x="{left + (index * Swatch)}" y="{top:0}" width="{Swatch}" height="12" fill="{band.Colour.Hex}" stroke="#888"/>
            <text x="{left + (index * Swatch) + (Swatch / 2)}" y="{top + 27:0}"
              text-anchor="middle" font-size="11">{band.Label}</text>
            """));
        return Html.Of($"""<text x="{left - 12}" y="{top + 11:0}" text-anchor="end">{title}</text>{swatches}""");
    }
}
