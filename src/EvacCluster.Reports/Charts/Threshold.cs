using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EvacCluster.Reports.Charts;

/// <summary>A dashed line across a chart, at a value that the others are judged against.</summary>
internal sealed record Threshold(double Value, string Label)
{
    /// <param name="plot">The chart.</param>
    /// <param name="values">Its axis of values.</param>
    /// <param name="across">Any position on the other axis.</param>
    public void AddTo(PlotModel plot, Axis values, double across)
    {
        var isUpright = values.IsHorizontal();
        plot.Annotations.Add(new LineAnnotation
        {
            Type = isUpright ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal,
            X = Value,
            Y = Value,
            Color = OxyColors.Black,
            LineStyle = LineStyle.Dash,
            Layer = AnnotationLayer.BelowSeries,
        });

        // A line of one point draws nothing, but it gives the legend its entry and stretches the axis to the value.
        plot.Series.Add(new LineSeries
        {
            Title = ChartStyle.InLegend(Label),
            Color = OxyColors.Black,
            LineStyle = LineStyle.Dash,
            StrokeThickness = 1,
            Points = { isUpright ? new DataPoint(Value, across) : new DataPoint(across, Value) },
        });
    }
}
