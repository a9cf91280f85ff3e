using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Smoke;
using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Inputs;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Smoke;

/// <summary>Whether everybody is out before the building becomes untenable: margins, doses, maps and sources.</summary>
internal static class SmokeSection
{
    private const int MostMapped = 4;
    private const int MostValuesListed = 8;

    private static readonly InputTable Sources = new(
        "The smoke",
        "Times are the fire's age. A quantity that is not listed was not given, and is not judged.",
        ["where and what", "values"],
        (_, scenario) => scenario.Smoke is null ? [] : [.. SliceRows(scenario), .. scenario.Smoke.Zones.SelectMany(ZoneRows)]);

    public static Html Render(
        StoredStudy study, Overview overview, ShownPoints shown, FigureNumbering numbering, CancellationToken cancellation)
    {
        if (overview.TightestOnSmoke is not { } tightest)
        {
            return Html.Empty;
        }

        var smoky = shown.All.FindAll(point => point.Data.Smoke is not null);
        var lead = shown.IsSelected && smoky.Contains(shown.Lead) ? shown.Lead
            : smoky.Find(point => point.Index == tightest.Point) ?? new FocusPoint(study, tightest, overview);
        List<FocusPoint> points = [lead, .. smoky.Where(point => point != lead)];
        var listsAll = overview.Best.Count == overview.PointsWithResults;
        List<PointSummary> listed = [.. (listsAll ? overview.Best : points.Select(point => point.Summary))
            .Where(point => SmokeMargin.Of(point) is not null).OrderBy(point => point.Point)];
        return Section.Of(
            "smoke",
            "Smoke and tenability",
            "A run's margin is the time at which a place becomes untenable, less the time at which the last person leaves it, "
            + "where that is least. Below 0, somebody is too late.",
            [
                Margins(study, overview, listed, listsAll, numbering),
                Chart(overview, listed, numbering),
                .. points.Take(MostMapped).Select(point => Maps(point, overview, isLead: point == lead, numbering, cancellation)),
                numbering.Table(Sources.Title, Sources.Caption, Sources.For(points.FindAll(point => point.Typical is not null))),
            ]);
    }

    private static Interval MeanOf(MetricSummary metric) =>
        metric.HasSd ? new(metric.Mean, metric.CiLow, metric.CiHigh) : new(metric.HasMean ? metric.Mean : double.NaN);

    private static Html Margins(
        StoredStudy study, Overview overview, List<PointSummary> points, bool isAll, FigureNumbering numbering)
    {
        var table = new Table(
            Column.Number("point"), "", Column.Number("mean margin (s)"), Column.Number("least (s)"),
            Column.Number("runs too late"), Column.Number("exposed per run"), Column.Number("highest dose of gases"),
            Column.Number("of heat"), Column.Number("fatal runs"), Column.Number("past the data (s)"));
        foreach (var point in points)
        {
            var (margin, stored) = (SmokeMargin.Of(point)!, study.PointAt(point.Point));
            var column = stored.Metrics.IndexOf(SmokeMetrics.Margin.Name);
            var late = study.Results(stored).Count(run => stored.Metrics.ValueOf(run, column) < 0);
            Cell Dose(string name) => point.Find(name) is { HasMax: true } dose
                ? dose.Max is > 0 and < 0.001 ? "under 0.001" : Figures.Of(dose.Max, 3)
                : "no data";
            table.Add(
                $"{point.Point}",
                overview.NameOf(point),
                EstimateText.ToCell(MeanOf(margin.Seconds), 1),
                new Cell(EstimateText.Margin(margin)) { IsBad = margin.Least < 0 },
                new Cell($"{late:N0}", $"of {margin.Runs:N0}") { IsBad = late > 0 },
                EstimateText.ToCell(MeanOf(margin.Exposed), 1),
                Dose(SmokeMetrics.Fed.Name),
                Dose(SmokeMetrics.HeatDose.Name),
                new Cell($"{point.Fatal:N0}") { IsBad = point.Fatal > 0 },
                margin.MostHeld > 0 ? Figures.Of(margin.MostHeld, 1) : "");
        }

        var margins = points.ConvertAll(point => SmokeMargin.Of(point)!);
        return numbering.Table(
            "Margins and doses",
            FigureNumbering.Caption(
                "Means have their 95 % intervals. A dose of 1 incapacitates.",
                margins.Exists(margin => margin.Seconds.Count < margin.Runs)
                    ? "A run in which nobody uses a place that becomes untenable has no margin, and stays out of the mean."
                    : "",
                SmokeMargin.NoteOnHolding(margins.Max(margin => margin.MostHeld)),
                isAll ? "" : $"{ResultFileNames.Summary} has every point."),
            table);
    }

    private static Html Chart(Overview overview, List<PointSummary> points, FigureNumbering numbering)
    {
        Curve Of(string label, Func<SmokeMargin, Interval> value) =>
            new(label, [.. points.Select((point, row) => new CurvePoint(row, value(SmokeMargin.Of(point)!)))]);
        return points.Count(point => SmokeMargin.Of(point)!.Seconds.HasMean) < 2 ? Html.Empty : FigureNumbering.Grid(
        [
            numbering.Figure("Margin of each point", "The mean with its 95 % interval, and the worst run.", RowChart.Draw(
                "margin (s)", points.ConvertAll(overview.NameOf),
                [Of("mean", margin => MeanOf(margin.Seconds)), Of("worst run", margin => new(margin.Least))],
                threshold: new Threshold(0, "just in time"))),
        ]);
    }

    private static Html Maps(
        FocusPoint point, Overview overview, bool isLead, FigureNumbering numbering, CancellationToken cancellation)
    {
        var name = point.Name.Length > 0 ? $": {point.MarkedName}" : "";
        if (TimeMaps.Of(point, overview, cancellation) is not { AreOfStoredRuns: true } maps)
        {
            return Section.Notice($"No maps of available and required time{name}. Its runs are too long to watch again, "
                + "or another revision of the model made them.");
        }

        var figures = new SmokeFigures(maps, name, maps.Runs.Count == point.Runs.Count
            ? maps.Runs.Count == 1 ? "From its one run." : $"From all {maps.Runs.Count} runs."
            : maps.Runs.Count == 1 ? $"From replication {maps.Runs[0].Replication}, which has the least margin."
            : $"From the {maps.Runs.Count} runs with the least margins.");
        Html[] parts = isLead ? [figures.Available(numbering), figures.Required(numbering)] : [];
        return FigureNumbering.Grid([.. parts, figures.Difference(numbering)], "maps");
    }

    private static IEnumerable<Cell[]> SliceRows(Scenario scenario)
    {
        if (scenario.Smoke!.Field is not { Table: var table } field)
        {
            return [];
        }

        return SmokeSources.Of(scenario.Plan, field)
            .Select(source => new Cell[]
            {
                $"{source.Storey}: {source.Slice.Quantity.Name}".TrimStart(':', ' '),
                $"FDS's slice of {source.Slice.Source}, {source.Slice.Height} above the floor",
            })
            .Prepend(["frames", $"{table.Times.Length:N0}, known from {table.Times[0]:0.#} to {table.KnownUntil:0.#} s"]);
    }

    private static IEnumerable<Cell[]> ZoneRows(SmokeZone zone) =>
        from quantity in SmokeQuantity.All
        let series = zone.Values[quantity.Index]
        where series is not null
        let pairs = series.Times.Zip(series.Values, (time, value) => $"{value:0.####} at {time:0.#}\u00a0s").ToList()
        select new Cell[]
        {
            $"{zone.Name}: {quantity.Name} ({quantity.Range.Unit})",
            pairs.Count == 0 ? $"{series.Values[0]:0.####}"
            : string.Join(", ", pairs.Take(MostValuesListed)) + (pairs.Count > MostValuesListed ? $", … {pairs[^1]}" : ""),
        };
}
