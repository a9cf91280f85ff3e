using EvacCluster.Model.Simulations;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The single runs of the points in focus: their times, egress, exits, and how the mean settles.</summary>
internal static class RunsSection
{
    private const int MostExits = 20;
    private const int ConvergenceMarks = 60;

    public static Html Render(IReadOnlyList<FocusPoint> focus, Gallery gallery)
    {
        var which = focus.Count == 1 ? "" : $"For {string.Join("; ", focus.Select(point => point.Name))}.";
        var cut = focus.Any(point => point.Summary.N > FocusPoint.MostRuns) ? $"Drawn from a point's first {FocusPoint.MostRuns:N0} runs." : "";
        var (metric, title) = (focus[0].Headline, focus[0].HeadlineTitle);
        return Html.Of($"""
            <section id="runs">
            <h2>Run by run</h2>
            <p class="muted">{which} {cut}</p>
            {Gallery.Grid([Spread(focus, metric, title, gallery), Egress(focus, gallery), Exits(focus, gallery), Convergence(focus, metric, title, gallery)])}
            </section>
            """);
    }

    private static Html Spread(IReadOnlyList<FocusPoint> focus, string metric, string title, Gallery gallery)
    {
        List<Histogram> histograms = [.. focus.Select(point => new Histogram(point.Name, point.ValuesOf(metric)))];
        var values = histograms.SelectMany(histogram => histogram.Values).ToList();
        return !values.Exists(double.IsFinite) ? Html.Empty : gallery.Figure(
            metric == PointMetrics.Time ? "Distribution of times" : $"Distribution of {metric}",
            values.Exists(double.IsInfinity) ? "Fatal and unfinished runs have no time, so the bars of their point add up to less than 100 %." : "",
            HistogramChart.Draw(title, histograms, grain: metric == PointMetrics.Time ? focus.Max(point => point.Stored.Metrics.StepSeconds) : 0));
    }

    private static Html Egress(IReadOnlyList<FocusPoint> focus, Gallery gallery)
    {
        static CurvePoint Mark(FocusPoint point, int mark)
        {
            var times = point.Runs.Select(run => mark < run.EgressSteps.Count ? point.Stored.Metrics.Seconds(run.EgressSteps[mark]) : double.PositiveInfinity).ToList();
            times.Sort();
            double At(int percent) => times[PercentileRanks.Nearest(times.Count, percent) - 1];
            return new CurvePoint(100.0 * (mark + 1) / Tally.EgressMarks, new Interval(At(50), At(5), At(95)));
        }

        List<Curve> curves = [.. focus.Select(point => new Curve(
            point.Name, [new(0, new(0, 0, 0)), .. Enumerable.Range(0, Tally.EgressMarks).Select(mark => Mark(point, mark))]))];
        return !curves.Exists(curve => double.IsFinite(curve.Points[1].Y.Value)) ? Html.Empty : gallery.Figure(
            "Egress curve",
            "The median run, in a band from the 5th to the 95th percentile of runs. Line and band end where too many runs got no further.",
            new CurveChart("people out (%)", "time (s)") { IsSideways = true, HasMarkers = false, StartsAtZero = true }.Draw(curves));
    }

    private static Html Exits(IReadOnlyList<FocusPoint> focus, Gallery gallery)
    {
        static Interval Use(FocusPoint point, string exit) => Quantity.MeanOf(PointMetrics.ExitPrefix + exit, "").Read(point.Summary);

        var used = focus.SelectMany(point => point.Stored.Metrics.Exits).Distinct().Where(exit => focus.Any(point => Use(point, exit).Value > 0)).ToList();
        var busiest = used.OrderByDescending(exit => focus.Max(point => Use(point, exit).Value)).Take(MostExits).ToHashSet();
        var shown = used.FindAll(busiest.Contains);
        List<Curve> curves = [.. focus.Select(point => new Curve(point.Name, [.. shown.Select((exit, row) => new CurvePoint(row, Use(point, exit))).Where(use => use.Y.Value > 0)]))];
        return shown.Count == 0 ? Html.Empty : gallery.Figure(
            "Use of exits",
            $"Means with 95 % confidence intervals; an exit that nobody took has no mark. {(shown.Count < used.Count ? $"These are the busiest {shown.Count} of {used.Count} exits." : "")}",
            RowChart.Draw("people out", shown.ConvertAll(exit => $"exit {exit}"), curves, startsAtZero: true));
    }

    private static Html Convergence(IReadOnlyList<FocusPoint> focus, string metric, string title, Gallery gallery)
    {
        // The first few intervals are so wide that they would flatten the rest.
        var values = focus[0].ValuesOf(metric);
        var (sample, points) = (new Sample(), new List<CurvePoint>());
        for (var (count, next) = (1, Math.Min(5, values.Count / 2)); count <= values.Count; count++)
        {
            sample.Add(values[count - 1]);
            if ((count >= next || count == values.Count) && sample.Summarize(metric) is { HasSd: true } sofar)
            {
                points.Add(new CurvePoint(count, new Interval(sofar.Mean, sofar.CiLow, sofar.CiHigh)));
                next = count + (values.Count / ConvergenceMarks);
            }
        }

        return points.Count < 2 ? Html.Empty : gallery.Figure(
            "Convergence",
            "The mean of the first runs, with its 95 % confidence interval.",
            new CurveChart("runs", $"mean {title}") { HasMarkers = false }.Draw([new Curve(focus[0].Name, points)]));
    }
}
