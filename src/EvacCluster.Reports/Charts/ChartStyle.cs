using System.Buffers;
using System.Globalization;
using EvacCluster.Reports.Pictures;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace EvacCluster.Reports.Charts;

/// <summary>What makes all charts look alike. Series differ in marker and dash too, for the colour-blind and for print.</summary>
internal static class ChartStyle
{
    public const int FontSize = 13;

    // In units of the font's size: the widths at which a name on an axis, a title and a line of the legend are broken.
    public const double LabelWidth = 15;
    private const double TitleWidth = 16;
    private const double LegendWidth = 30;

    private const int LongestText = 400;

    private static readonly SearchValues<char> Signs = SearchValues.Create("._-+/,");
    private static readonly OxyColor TextColour = OxyColor.FromRgb(0x1d, 0x21, 0x27);
    private static readonly OxyColor Rule = OxyColor.FromRgb(0xe4, 0xe7, 0xeb);
    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Diamond, MarkerType.Triangle];
    private static readonly LineStyle[] Dashes =
        [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot, LineStyle.Dot, LineStyle.LongDash];

    public static OxyColor ColourOf(int series) => Of(Palette.Series[series % Palette.Series.Count]);

    public static MarkerType MarkerOf(int series) => Markers[series % Markers.Length];

    public static LineStyle DashOf(int series) => Dashes[series % Dashes.Length];

    public static OxyColor Of(Colour colour) => OxyColor.FromRgb(colour.Red, colour.Green, colour.Blue);

    /// <summary>Users' text, without what XML or the library's formulas would choke on.</summary>
    public static string Plain(string text, int longest = LongestText)
    {
        var letters = text.ToCharArray();
        for (var index = 0; index < letters.Length; index++)
        {
            letters[index] = letters[index] switch
            {
                '{' => '(',
                '}' => ')',
                var letter => char.IsControl(letter) || char.IsSurrogate(letter) || letter >= '\uFFFE' ? '?' : letter,
            };
        }

        var plain = new string(letters);
        return plain.Length <= longest ? plain : $"{plain[..(longest / 2)]}…{plain[^((longest / 2) - 1)..]}";
    }

    /// <summary>Users' text in lines of at most this width: broken after a space or a sign where there is one.</summary>
    public static string Label(string text, double width = LabelWidth)
    {
        var (lines, rest) = (new List<string>(), Plain(text));
        while (rest.Length > 1 && TextMeasurer.WidthOf(rest) > width)
        {
            var fits = 1;
            while (TextMeasurer.WidthOf(rest[..(fits + 1)]) <= width)
            {
                fits++;
            }

            var end = rest.LastIndexOf(' ', fits) is > 0 and var space ? space
                : rest.AsSpan(0, fits).LastIndexOfAny(Signs) is > 0 and var sign ? sign + 1
                : fits;
            lines.Add(rest[..end]);
            rest = rest[end..].TrimStart();
        }

        return string.Join('\n', [.. lines, rest]);
    }

    public static int LinesOf(string? label) => label is null ? 0 : label.AsSpan().Count('\n') + 1;

    public static string? InLegend(string text) => text.Length > 0 ? Label(text, LegendWidth) : null;

    public static PlotModel Plot(params Axis[] axes)
    {
        var plot = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial, Helvetica, sans-serif",
            DefaultFontSize = FontSize,
            TextColor = TextColour,
            Background = OxyColors.White,
            PlotAreaBorderColor = OxyColors.Gray,
            PlotAreaBorderThickness = new OxyThickness(1, 0, 0, 1),
            Padding = new OxyThickness(6, 10, 18, 8),
        };
        plot.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            AllowUseFullExtent = true,
            LegendPosition = LegendPosition.TopLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendSymbolLength = 26,
            LegendLineSpacing = 4,
            LegendItemSpacing = 16,
            LegendMargin = 4,
            LegendPadding = 2,
        });
        Array.ForEach(axes, plot.Axes.Add);
        return plot;
    }

    public static LinearAxis Numbers(AxisPosition position, string title) => Styled(new LinearAxis(), position, title);

    public static T Styled<T>(T axis, AxisPosition position, string title)
        where T : Axis
    {
        (axis.Position, axis.AxisTitleDistance, axis.ClipTitle) = (position, 10, false);
        axis.Title = title.Length > 0 ? Label(title, position == AxisPosition.Bottom ? 1.2 * TitleWidth : TitleWidth) : null;
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, Rule);
        (axis.TicklineColor, axis.MinorTickSize, axis.MajorTickSize) = (OxyColors.Gray, 0, 4);
        (axis.MinimumPadding, axis.MaximumPadding) = (0.04, 0.04);
        axis.IntervalLength = position == AxisPosition.Bottom ? 60 : 40;
        return axis;
    }

    /// <summary>An axis with a tick at 0, 1, 2, … for each name, or for every few where there are many.</summary>
    public static LinearAxis Names(
        AxisPosition position, string title, IReadOnlyList<string> names, int mostTicks, double width = LabelWidth)
    {
        var axis = Numbers(position, title);
        (axis.Minimum, axis.Maximum) = (-0.5, names.Count - 0.5);
        axis.MajorStep = axis.MinorStep = Math.Ceiling(names.Count / (double)mostTicks);
        axis.LabelFormatter = at => Label(names.ElementAtOrDefault((int)Math.Round(at)) ?? "", width);
        return axis;
    }
}
