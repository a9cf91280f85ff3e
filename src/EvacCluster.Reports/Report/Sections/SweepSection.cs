using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>
/// Each quantity against each swept name, and heat maps for pairs. What a chart does not vary is as at the leading point.
/// </summary>
internal static class SweepSection
{
    private const int MostHeatPairs = 3;

    public static Html Render(Overview overview, ShownPoints shown, FigureNumbering numbering)
    {
        var (sweep, varying) = (overview.Sweep, overview.Sweep.Varying);
        if (varying.Count == 0)
        {
            return Html.Empty;
        }

        // Around a point whose runs do not end well, there would be few times to draw.
        var anchor = sweep.RowOf(shown.Lead.Summary is { Fatal: 0, Unfinished: 0 } lead ? lead : overview.Best[0]);
        var sizes = varying.ToDictionary(dimension => dimension, dimension => sweep.Slice(anchor, dimension).Count);
        var figures = new List<Html>();
        var pairs = new List<Pair>();
        for (var index = 0; index < varying.Count; index++)
        {
            var dimension = varying[index];
            var series = varying.Where(other => other != dimension).MinBy(other => sizes[other]);
            new SweepCurves(overview, anchor, dimension, series).AddTo(figures, numbering);
            foreach (var later in varying.Skip(index + 1))
            {
                // Numbers read best from left to right, and of two lists of names the shorter fits there.
                var isAcross = later.IsNumeric || (!dimension.IsNumeric && sizes[later] < sizes[dimension]);
                pairs.Add(isAcross ? new Pair(later, dimension) : new Pair(dimension, later));
            }
        }

        foreach (var (across, up) in pairs.OrderByDescending(pair => sizes[pair.Across] * sizes[pair.Up]).Take(MostHeatPairs))
        {
            new SweepHeatMaps(overview, anchor, across, up).AddTo(figures, numbering);
        }

        return Section.Of("sweep", "What changes the result", "", FigureNumbering.Grid(figures));
    }

    private sealed record Pair(Dimension Across, Dimension Up);
}
