using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EvacCluster.Reports.Charts;

/// <summary>Lines with bands.</summary>
internal sealed record CurveChart(string XTitle, string YTitle)
{
    private const int MostMarked = 30;

    /// <summary>Puts the values, and their bands, along the horizontal axis.</summary>
    public bool IsSideways { get; init; }

    public bool HasMarkers { get; init; } = true;

    public bool StartsAtZero { get; init; }

    public Threshold? Threshold { get; init; }

    public Chart Draw(List<Curve> curves)
    {
        var all = new List<CurvePoint>();
        curves.ForEach(curve => all.AddRange(curve.Points));
        var positions = new List<double>(new HashSet<double>(all.ConvertAll(point => point.X)));
        positions.Sort();
        var (along, across) = IsSideways ? (AxisPosition.Left, AxisPosition.Bottom) : (AxisPosition.Bottom, AxisPosition.Left);
        Axis xAxis = IsGeometric(positions)
            ? ChartStyle.Styled(new LogarithmicAxis(), along, $"{XTitle}, log scale")
            : ChartStyle.Numbers(along, XTitle);
        var yAxis = ChartStyle.Numbers(across, YTitle);
        xAxis.MinimumMajorStep = positions.TrueForAll(double.IsInteger) ? 1 : 0;

        // A sideways curve may run along zero, where the axis would hide it.
        xAxis.AbsoluteMinimum = StartsAtZero && !IsSideways ? 0 : double.MinValue;
        yAxis.Minimum = StartsAtZero ? 0 : double.NaN;
        if (positions is [var first, .., var last] && xAxis is LinearAxis)
        {
            // Also where the values at one end are missing.
            (xAxis.Minimum, xAxis.Maximum) = (first - (0.04 * (last - first)), last + (0.04 * (last - first)));
        }

        var plot = ChartStyle.Plot(xAxis, yAxis);
        for (var index = 0; index < curves.Count; index++)
        {
            AddBands(plot, curves[index], ChartStyle.ColourOf(index));
        }

        for (var index = 0; index < curves.Count; index++)
        {
            plot.Series.Add(Line(curves[index], index));
        }

        plot.Series.Add(Crosses(all.FindAll(point => point.LeavesRunsOut).ConvertAll(point => At(point.X, point.Y.Value))));
        Threshold?.AddTo(plot, yAxis, across: positions.FirstOrDefault());
        return new Chart(plot);
    }

    /// <summary>Marks the means that leave runs out.</summary>
    public static ScatterSeries Crosses(List<DataPoint> places)
    {
        var crosses = new ScatterSeries { MarkerType = MarkerType.Cross, MarkerSize = 6, MarkerStroke = OxyColors.Black };
        crosses.Points.AddRange(
            places.FindAll(place => place.IsDefined()).ConvertAll(place => new ScatterPoint(place.X, place.Y)));
        crosses.Title = crosses.Points.Count > 0 ? "leaves out runs or people that did not get out" : null;
        return crosses;
    }

    // Values that span decades, most of them near the low end.
    private static bool IsGeometric(List<double> sorted) =>
        sorted is [> 0 and var first, _, _, .., var last] && last >= 30 * first && sorted[sorted.Count / 2] < last / 5;

    private DataPoint At(double x, double y) => !double.IsFinite(y) ? DataPoint.Undefined : IsSideways ? new(y, x) : new(x, y);

    private LineSeries Line(Curve curve, int index)
    {
        var colour = ChartStyle.ColourOf(index);
        var isMarked = HasMarkers && curve.Points.Count <= MostMarked;
        var line = new LineSeries
        {
            Title = ChartStyle.InLegend(curve.Label),
            Color = colour,
            LineStyle = isMarked ? LineStyle.Solid : ChartStyle.DashOf(index),
            MarkerType = isMarked ? ChartStyle.MarkerOf(index) : MarkerType.None,
            MarkerFill = colour,
            MarkerSize = 3.5,
        };
        line.Points.AddRange(curve.Points.ConvertAll(point => At(point.X, point.Y.Value)));
        return line;
    }

    // A band breaks where its interval is unknown or unbounded.
    private void AddBands(PlotModel plot, Curve curve, OxyColor colour)
    {
        AreaSeries? band = null;
        foreach (var point in curve.Points)
        {
            if (!point.Y.IsBounded)
            {
                band = null;
                continue;
            }

            band ??= new AreaSeries { Fill = OxyColor.FromAColor(48, colour), StrokeThickness = 0 };
            band.Points.Add(At(point.X, point.Y.Low));
            band.Points2.Add(At(point.X, point.Y.High));
            if (band.Points.Count == 2)
            {
                plot.Series.Add(band);
            }
        }
    }
}
