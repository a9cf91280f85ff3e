using EvacCluster.Model.Outcomes;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The single runs of the points in focus: their times, egress, exits, and how the mean settles.</summary>
internal static class RunsSection
{
    private const int MostExits = 20;
    private const int ConvergenceMarks = 60;

    public static Html Render(IReadOnlyList<FocusPoint> focus, FigureNumbering numbering, CancellationToken cancellation)
    {
        var which = focus.Count == 1 ? "" : $"For {string.Join("; ", focus.Select(point => point.MarkedName))}.";
        var isCut = focus.Any(point => point.Summary.N > FocusPoint.MostRuns);
        var cut = isCut ? $"Drawn from a point's first {FocusPoint.MostRuns:N0} runs." : "";
        Html[] figures =
        [
            Spread(focus, numbering), Egress(focus, numbering, cancellation), Exits(focus, numbering),
            Convergence(focus[0], numbering),
        ];
        return Section.Of("runs", "Run by run", FigureNumbering.Caption(which, cut), FigureNumbering.Grid(figures));
    }

    private static Html Spread(IReadOnlyList<FocusPoint> focus, FigureNumbering numbering)
    {
        var metric = focus[0].Headline;
        List<Histogram> histograms = [.. focus.Select(point => new Histogram(point.MarkedName, point.ValuesOf(metric)))];
        if (!histograms.Exists(histogram => histogram.Values.Exists(double.IsFinite)))
        {
            return Html.Empty;
        }

        var isTime = metric == PointMetrics.Time;
        var grain = isTime ? focus.Max(point => point.Stored.Metrics.StepSeconds) : 0;
        return numbering.Figure(
            isTime ? "Distribution of times" : $"Distribution of {metric}",
            histograms.Exists(histogram => histogram.Values.Exists(double.IsInfinity))
                ? "A run in which not everybody got out has no time, so the bars of its point add up to less than 100 %."
                : "",
            HistogramChart.Draw(focus[0].HeadlineTitle, histograms, grain));
    }

    private static Html Egress(IReadOnlyList<FocusPoint> focus, FigureNumbering numbering, CancellationToken cancellation)
    {
        var firsts = focus.Select(point => FirstOut.StepsOf(point, cancellation)).ToList();
        List<Curve> curves = [.. focus.Zip(firsts, EgressOf)];
        var chart = new CurveChart("people out (%)", "time (s)") { IsSideways = true, HasMarkers = false, StartsAtZero = true };
        return !curves.Exists(curve => double.IsFinite(curve.Points[2].Y.Value)) ? Html.Empty : numbering.Figure(
            "Egress curve",
            "The median run, in a band from the 5th to the 95th percentile of runs. "
            + "Line and band end where too many runs got no further."
            + (firsts.Contains(null) ? " Where the first departure is not known, the line is flat until 5 % are out." : ""),
            chart.Draw(curves));
    }

    /// <summary>The start, the moment at which the first person is out, and then every twentieth of the head count.</summary>
    internal static Curve EgressOf(FocusPoint point, List<int>? firstSteps)
    {
        static Interval Band(List<double> times)
        {
            times.Sort();
            double At(int percent) => times[PercentileRanks.Nearest(times.Count, percent) - 1];
            return new Interval(At(50), At(5), At(95));
        }

        var metrics = point.Stored.Metrics;
        var marks = Enumerable.Range(0, Tally.EgressMarks).Select(mark => new CurvePoint(
            100.0 * (mark + 1) / Tally.EgressMarks,
            Band(point.Runs.ConvertAll(run =>
                mark < run.EgressSteps.Count ? metrics.Seconds(run.EgressSteps[mark]) : double.PositiveInfinity)))).ToList();

        // The first departures come from fewer runs than the marks, and may not pass them.
        var next = marks[0].Y;
        var first = firstSteps is null ? next : Band(firstSteps.ConvertAll(step => metrics.Seconds(step)));
        first = new Interval(Math.Min(first.Value, next.Value), Math.Min(first.Low, next.Low), Math.Min(first.High, next.High));
        return new Curve(point.MarkedName, [new(0, new Interval(0, 0, 0)), new(0, first), .. marks]);
    }

    private static Html Exits(IReadOnlyList<FocusPoint> focus, FigureNumbering numbering)
    {
        var used = focus.SelectMany(point => point.Stored.Metrics.Exits).Distinct()
            .Where(exit => focus.Any(point => UseOf(point, exit).Value > 0))
            .ToList();
        var shown = used.Count <= MostExits ? used : Busiest(used, focus);
        List<Curve> curves = [.. focus.Select(point => UseOf(point, shown))];
        return shown.Count == 0 ? Html.Empty : numbering.Figure(
            "Use of exits",
            FigureNumbering.Caption(
                "Means with 95 % confidence intervals; an exit that nobody took has no mark.",
                shown.Count < used.Count ? $"These are the busiest {shown.Count} of {used.Count} exits." : ""),
            RowChart.Draw("people out", shown.ConvertAll(exit => $"exit {exit}"), curves, startsAtZero: true));
    }

    private static List<string> Busiest(List<string> exits, IReadOnlyList<FocusPoint> focus) =>
        [.. exits.Intersect(exits.OrderByDescending(exit => focus.Max(point => UseOf(point, exit).Value)).Take(MostExits))];

    private static Interval UseOf(FocusPoint point, string exit) =>
        Quantity.MeanOf(PointMetrics.ExitPrefix + exit, "").Read(point.Summary);

    private static Curve UseOf(FocusPoint point, List<string> exits)
    {
        var uses = new List<CurvePoint>();
        for (var row = 0; row < exits.Count; row++)
        {
            if (UseOf(point, exits[row]) is { Value: > 0 } use)
            {
                uses.Add(new CurvePoint(row, use));
            }
        }

        return new Curve(point.MarkedName, uses);
    }

    private static Html Convergence(FocusPoint point, FigureNumbering numbering)
    {
        // The first few intervals are so wide that they would flatten the rest.
        var values = point.ValuesOf(point.Headline);
        var (sample, points) = (new Sample(), new List<CurvePoint>());
        for (var (count, next) = (1, Math.Min(5, values.Count / 2)); count <= values.Count; count++)
        {
            sample.Add(values[count - 1]);
            if ((count >= next || count == values.Count) && sample.Summarize(point.Headline) is { HasSd: true } sofar)
            {
                points.Add(new CurvePoint(count, new Interval(sofar.Mean, sofar.CiLow, sofar.CiHigh)));
                next = count + (values.Count / ConvergenceMarks);
            }
        }

        return points.Count < 2 ? Html.Empty : numbering.Figure(
            "Convergence",
            "The mean of the first runs, with its 95 % confidence interval.",
            new CurveChart("runs", $"mean {point.HeadlineTitle}") { HasMarkers = false }
                .Draw([new Curve(point.MarkedName, points)]));
    }
}
