using EvacCluster.Model.Geometry;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Charts;

/// <summary>A building with storeys as SVG: the view of the whole, and the words on its plans.</summary>
internal static class BuildingFigure
{
    public const int FontSize = 11;

    private const int Tallest = 760;

    private static readonly int[] Shifts = [0, -1, 1, -2, 2];

    /// <returns>The figure, and what its caption must say.</returns>
    public static (string Svg, string Note) Whole(PlanCanvas canvas)
    {
        var (look, painter) = (canvas.Look, new StackPainter(canvas.Look, PlanFigure.Width, Tallest));
        var (bitmap, storeys) = (painter.Render(canvas, isLettered: false), look.Plan.Building!.Storeys);
        var names = painter.Stack.Names((FontSize + 1) / painter.Stack.Scale).Select(name => new Words(
            painter.ToPixels(name.At) + new Vector2(4, -FontSize / 2.0), FontSize, Palette.Wall,
            FormattableString.Invariant(
                $"{ChartStyle.Plain(storeys[name.Storey].Name, 14)}, {storeys[name.Storey].Elevation:0.##} m")));
        var stairs = painter.Stack.StairNames().Select(stair => new Words(
            painter.ToPixels(stair.At) - new Vector2(FontSize * TextMeasurer.WidthOf(stair.Name) / 2, FontSize), FontSize,
            Palette.StairDoor, ChartStyle.Plain(stair.Name, longest: 30)));
        var svg = Html.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {PlanFigure.Width} {bitmap.Height}" width="{PlanFigure.Width}"
              height="{bitmap.Height}" font-family="Arial, Helvetica, sans-serif">
            <rect width="100%" height="100%" fill="{Palette.Outside.Hex}"/>
            <g transform="translate({(PlanFigure.Width - bitmap.Width) / 2} 0)">
            <image width="{bitmap.Width}" height="{bitmap.Height}"
              href="data:image/png;base64,{Convert.ToBase64String(bitmap.ToPng())}"/>
            {Apart(names.Concat(stairs)).Select(words => words.Svg)}
            </g></svg>
            """);
        return (svg.ToString(), painter.Stack.Note);
    }

    /// <summary>The captions of storeys, and the names of stairs and closed ways.</summary>
    /// <param name="look">The plan.</param>
    /// <param name="at">Where a point of it lies in the figure.</param>
    /// <param name="scale">The figure's units a cell.</param>
    public static List<(Box Box, Html Svg)> Texts(PlanLook look, Func<Vector2, Vector2> at, double scale) => Apart(
        from text in PlanText.OfBuilding(look).Concat(PlanText.OfClosings(look))
        where text.IsLegibleAt(scale)
        orderby text.IsVital descending
        let size = Math.Round(Math.Clamp(4 * scale, text.Short is null ? 8 : 6, 13), 1)
        let fit = text.Fit(at(text.At), scale, words => SizeOf(words, size))
        select new Words(fit.Corner, size, text.Colour, ChartStyle.Plain(fit.Text, longest: 80), text.IsVital));

    // Words that would cover earlier ones move by a line or two. If that does not help, only vital ones are written.
    private static List<(Box Box, Html Svg)> Apart(IEnumerable<Words> all)
    {
        var written = new List<(Box Box, Html Svg)>();
        foreach (var words in all)
        {
            var free = Shifts.Select(lines => words with { Corner = words.Corner + new Vector2(0, lines * (words.Size + 1)) })
                .FirstOrDefault(moved => !written.Exists(other => other.Box.Overlaps(moved.Box)));
            if ((free ?? (words.IsVital ? words : null)) is { } placed)
            {
                written.Add((placed.Box, placed.Svg));
            }
        }

        return written;
    }

    private static Vector2 SizeOf(string text, double size) => new(1.1 * size * TextMeasurer.WidthOf(text), size);

    private sealed record Words(Vector2 Corner, double Size, Colour Colour, string Text, bool IsVital = true)
    {
        public Box Box => new(Corner, Corner + SizeOf(Text, Size));

        public Html Svg => Html.Of($"""
            <text x="{Corner.X:0.#}" y="{Corner.Y + (0.8 * Size):0.#}" font-size="{Size}" font-weight="bold"
              fill="{Colour.Hex}">{Text}</text>
            """);
    }
}
