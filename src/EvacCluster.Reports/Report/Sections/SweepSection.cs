using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Results;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>Each quantity against each swept name, and heat maps for pairs. What a chart does not vary is as at the best point.</summary>
internal sealed class SweepSection(Overview overview, Gallery gallery)
{
    private const int MostSeries = 5;
    private const int MostAlongCurve = 150;
    private const int MostRows = 30;
    private const int MostAlongHeat = 100;
    private const int MostHeatPairs = 3;

    private readonly SweepTable sweep = overview.Sweep;
    private readonly int anchor = overview.Sweep.RowOf(overview.Best[0]);

    public static Html Render(Overview overview, Gallery gallery) => overview.Sweep.Varying.Count == 0 ? Html.Empty : Html.Of($"""
        <section id="sweep">
        <h2>What changes the result</h2>
        {Gallery.Grid(new SweepSection(overview, gallery).AllFigures())}
        </section>
        """);

    private static List<double> Positions(Dimension dimension, IEnumerable<int> rows) => [.. rows.Select(row => dimension[row]).Distinct().Order()];

    private static List<T> Evenly<T>(List<T> items, int most) =>
        items.Count <= most ? items : [.. Enumerable.Range(0, most).Select(index => items[(int)((long)index * (items.Count - 1) / (most - 1))])];

    private IEnumerable<Html> AllFigures()
    {
        var varying = sweep.Varying;
        var sizes = varying.ToDictionary(dimension => dimension, dimension => sweep.Slice(anchor, dimension).Count);
        foreach (var dimension in varying)
        {
            var series = varying.Where(other => other != dimension).MinBy(other => sizes[other]);
            var rows = sweep.Slice(anchor, dimension, series);
            foreach (var quantity in overview.Quantities)
            {
                yield return Against(quantity, dimension, series, rows);
            }
        }

        var pairs = varying.SelectMany((first, index) => varying.Skip(index + 1).Select(second => (first, second)));
        foreach (var (first, second) in pairs.OrderByDescending(pair => (long)sizes[pair.first] * sizes[pair.second]).Take(MostHeatPairs))
        {
            var (columns, rows) = second.IsNumeric || !first.IsNumeric && sizes[second] < sizes[first] ? (second, first) : (first, second);
            foreach (var quantity in overview.Quantities)
            {
                yield return Heat(quantity, columns, rows);
            }
        }
    }

    private Html Against(Quantity quantity, Dimension dimension, Dimension? series, List<int> rows)
    {
        if (Positions(dimension, rows.Where(row => double.IsFinite(sweep.Read(quantity, row, 0).Y.Value))).Count < 2)
        {
            return Html.Empty;
        }

        var all = Positions(dimension, rows);
        var shown = dimension.IsNumeric ? Evenly(all, MostAlongCurve) : Ranked(dimension, rows);
        var places = shown.Index().ToDictionary(entry => entry.Item, entry => dimension.IsNumeric ? entry.Item : entry.Index);
        var groups = rows.Where(row => places.ContainsKey(dimension[row])).GroupBy(row => series?[row] ?? 0).OrderBy(group => group.Key).ToList();
        var curves = Evenly(groups, MostSeries).ConvertAll(group => new Curve(
            series?.Describe(group.Key) ?? "",
            [.. group.Select(row => sweep.Read(quantity, row, places[dimension[row]])).OrderBy(point => point.X)]));
        var chart = dimension.IsNumeric
            ? new CurveChart(dimension.Title, quantity.Title).Draw(curves)
            : RowChart.Draw(quantity.Title, shown.ConvertAll(dimension.LabelOf), curves);
        var drawn = curves.SelectMany(curve => curve.Points).Select(point => point.Y).ToList();
        string[] notes =
        [
            drawn.Exists(value => value.IsBounded) ? $"{(dimension.IsNumeric ? "Bands" : "Bars")} are 95 % confidence intervals." : "",
            drawn.Exists(value => !double.IsFinite(value.Value)) ? "A gap has no value: too many of its runs had deaths or did not finish." : "",
            shown.Count < all.Count ? $"It shows {shown.Count} of {all.Count:N0} values, from end to end." : "",
            groups.Count > MostSeries ? $"It shows {MostSeries} of the {groups.Count:N0} values of {series!.Name}." : "",
            Held(dimension, series),
        ];
        return gallery.Figure($"{quantity.Heading} by {dimension.Name}", string.Join(' ', notes), chart);
    }

    // Names have no order of their own, so they go in the order of the ranking, the same in every chart.
    private List<double> Ranked(Dimension dimension, List<int> rows)
    {
        var byName = rows.GroupBy(row => dimension[row]).OrderBy(_ => 0);
        foreach (var quantity in new[] { Quantity.Deaths, Quantity.Unfinished, Quantity.MeanTime }.Intersect(overview.Quantities))
        {
            byName = byName.ThenBy(group => group.Average(row => sweep.Read(quantity, row, 0).Y.Value is var value && double.IsNaN(value) ? 1e30 : value));
        }

        return Evenly([.. byName.Select(group => group.Key)], MostRows);
    }

    private Html Heat(Quantity quantity, Dimension across, Dimension up)
    {
        var slice = sweep.Slice(anchor, across, up);
        var (allColumns, allRows) = (Positions(across, slice), Positions(up, slice));
        var (columns, rows) = (Evenly(allColumns, MostAlongHeat), Evenly(allRows, MostAlongHeat));
        var (wantedColumns, wantedRows) = (columns.ToHashSet(), rows.ToHashSet());
        var cells = slice.Where(row => wantedColumns.Contains(across[row]) && wantedRows.Contains(up[row]))
            .DistinctBy(row => (across[row], up[row])).ToDictionary(row => (across[row], up[row]), row => sweep.Read(quantity, row, 0));
        var coloured = cells.Values.Count(cell => double.IsFinite(cell.Y.Value) && !cell.LeavesRunsOut);
        if (coloured < 2)
        {
            return Html.Empty;
        }

        var chart = HeatChart.Draw(
            new HeatSide(across.Title, columns.ConvertAll(across.LabelOf)),
            new HeatSide(up.Title, rows.ConvertAll(up.LabelOf)),
            quantity.Title,
            (column, row) => cells.GetValueOrDefault((columns[column], rows[row]), new CurvePoint(0, Interval.None)),
            Figures.Of);
        string[] notes =
        [
            coloured < cells.Count ? "Grey cells have runs with deaths or without an end, which a mean in brackets leaves out." : "",
            cells.Count < columns.Count * rows.Count ? "Points without results yet are grey." : "",
            columns.Count * rows.Count < (long)allColumns.Count * allRows.Count ? $"It shows {columns.Count} × {rows.Count} evenly spaced points." : "",
            Held(across, up),
        ];
        return gallery.Figure($"{quantity.Heading} by {across.Name} and {up.Name}", string.Join(' ', notes), chart);
    }

    private string Held(params Dimension?[] free) =>
        sweep.Varying.Except(free).Select(dimension => dimension!.Describe(dimension[anchor])).ToList() is [_, ..] held
            ? $"Held at {string.Join(", ", held)}."
            : "";
}
