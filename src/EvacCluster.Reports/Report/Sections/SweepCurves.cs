using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>A figure for each quantity against one dimension, with a curve for each of a few values of a second.</summary>
internal sealed class SweepCurves(Overview overview, int anchor, Dimension along, Dimension? series)
{
    private const int MostSeries = 5;
    private const int MostNumbers = 150;
    private const int MostNames = 30;

    private readonly SweepTable sweep = overview.Sweep;

    public void AddTo(List<Html> figures, FigureNumbering numbering)
    {
        var rows = sweep.Slice(anchor, along, series);
        var grid = new SweepGrid(
            rows,
            along.IsNumeric ? Side.Of(along, along.PositionsOf(rows), MostNumbers) : Side.Of(along, Ranked(rows), MostNames),
            series is null ? null : Side.Of(series, series.PositionsOf(rows), MostSeries));
        foreach (var quantity in overview.Quantities)
        {
            var curves = Curves(quantity, grid);
            var drawn = new List<CurvePoint>();
            curves.ForEach(curve => drawn.AddRange(curve.Points));
            var known = drawn.FindAll(point => double.IsFinite(point.Y.Value));
            if (known.Exists(point => point.X != known[0].X))
            {
                var chart = along.IsNumeric
                    ? new CurveChart(along.Title, quantity.Title).Draw(curves)
                    : RowChart.Draw(quantity.Title, grid.Columns.Labels(), curves);
                figures.Add(numbering.Figure($"{quantity.Heading} by {along.Name}", Caption(quantity, grid, drawn), chart));
            }
        }
    }

    private List<Curve> Curves(Quantity quantity, SweepGrid grid)
    {
        var curves = new List<Curve>();
        for (var line = 0; line < grid.LineCount; line++)
        {
            var points = new List<CurvePoint>();
            for (var column = 0; column < grid.Columns.Shown.Count; column++)
            {
                if (grid.RowAt(column, line) is >= 0 and var row)
                {
                    points.Add(sweep.Read(quantity, row, x: along.IsNumeric ? along[row] : column));
                }
            }

            curves.Add(new Curve(series?.Describe(grid.Lines!.Shown[line]) ?? "", points));
        }

        return curves;
    }

    private string Caption(Quantity quantity, SweepGrid grid, List<CurvePoint> drawn)
    {
        var hasIntervals = drawn.Exists(point => point.Y.IsBounded);
        var hasGaps = drawn.Exists(point => !double.IsFinite(point.Y.Value));
        return FigureNumbering.Caption(
            hasIntervals ? $"{(along.IsNumeric ? "Bands" : "Bars")} are 95 % confidence intervals."
                : "There are too few runs for intervals, so a difference may be noise.",
            hasGaps ? $"A gap has no value: {overview.WhyValuesLack(quantity)}." : "",
            grid.Columns.IsThinned
                ? $"It shows {grid.Columns.Shown.Count} of {grid.Columns.All:N0} values, from end to end."
                : "",
            grid.Lines is { IsThinned: true }
                ? $"It shows {MostSeries} of the {grid.Lines.All:N0} values of {series!.Name}."
                : "",
            sweep.Describe(anchor, along, series) is { Length: > 0 } held ? $"Held at {held}." : "");
    }

    // Names have no order of their own, so they go in the order of the ranking, the same in every chart.
    private List<double> Ranked(List<int> rows)
    {
        var names = along.PositionsOf(rows);
        var scores = overview.Quantities
            .Where(quantity => quantity.IsMishap || quantity == Quantity.MeanTime)
            .Select(quantity => MeanByName(quantity, rows, (int)names[^1] + 1))
            .ToList();
        names.Sort((name, other) => scores.Find(score => score[(int)name] != score[(int)other]) is { } deciding
            ? deciding[(int)name].CompareTo(deciding[(int)other])
            : name.CompareTo(other));
        return names;
    }

    private double[] MeanByName(Quantity quantity, List<int> rows, int names)
    {
        var (means, counts) = (new double[names], new int[names]);
        foreach (var row in rows)
        {
            var value = sweep.Read(quantity, row).Y.Value;
            means[(int)along[row]] += double.IsNaN(value) ? double.PositiveInfinity : value;
            counts[(int)along[row]]++;
        }

        for (var name = 0; name < names; name++)
        {
            means[name] /= Math.Max(counts[name], 1);
        }

        return means;
    }
}
