using System.Globalization;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Charts;

/// <summary>A building's true walls as SVG, with a dot at each place of a swept exit, coloured by its result.</summary>
internal static class PlaceMap
{
    private const int Margin = 30;
    private const int Tallest = 560;
    private const int Shades = 40;
    private const int ShadeWidth = 9;

    /// <param name="along">The walls, the other exits and the places.</param>
    /// <param name="values">The result at each place, by its label. A place without a finite one is crossed out.</param>
    /// <param name="best">The label of the place that gets a ring.</param>
    /// <param name="title">What the colours mean.</param>
    /// <param name="colours">The colour of each value.</param>
    public static string ToSvg(
        AlongQuestion along, IReadOnlyDictionary<string, double> values, string best, string title, NoiseScale colours)
    {
        var frame = new Frame([.. along.Walls, .. along.Places]);
        var radius = Math.Clamp(Spacing(along, frame) / 2, 3, 12);
        Html Dot(PlanLine place)
        {
            var ((x, y), value) = (frame.MiddleOf(place), values.GetValueOrDefault(place.Label, double.NaN));
            var ring = place.Label == best
                ? Html.Of($"""
                    <circle cx="{x:0.#}" cy="{y:0.#}" r="{radius + 5:0.#}" fill="none" stroke="#0072b2" stroke-width="3"/>
                    """)
                : Html.Empty;
            return double.IsFinite(value)
                ? Html.Of($"""
                    <circle cx="{x:0.#}" cy="{y:0.#}" r="{radius:0.#}" fill="{colours.ColourOf(colours.StepOf(value)).Hex}"
                      stroke="#2b2f36" stroke-width="0.6"><title>{place.Label}: {value:G4}</title></circle>{ring}
                    """)
                : Html.Of($"""<path d="M{x - 4:0.#} {y - 4:0.#}l8 8m0 -8l-8 8" stroke="#000" stroke-width="2"/>{ring}""");
        }

        var below = frame.Height + (2 * Margin);
        return Html.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {PlanFigure.Width} {below + 40:0}" width="{PlanFigure.Width}"
              height="{below + 40:0}" font-family="Arial, Helvetica, sans-serif" font-size="14" fill="#1d2127">
            <rect width="100%" height="100%" fill="#fff"/>
            <path d="{frame.PathOf(along.Walls)}" fill="{Palette.Aisle.Hex}" fill-rule="evenodd" stroke="{Palette.Wall.Hex}"/>
            <path d="{frame.PathOf(along.Exits)}" fill="none" stroke="{Palette.Exit.Hex}" stroke-width="6"/>
            {along.Places.OrderBy(place => place.Label == best).Select(Dot)}
            {ScaleBar.At(Margin, below, frame.Scale)}
            {Legend(title, colours, below)}
            </svg>
            """).ToString();
    }

    private static double Spacing(AlongQuestion along, Frame frame)
    {
        var middles = along.Places.Select(frame.MiddleOf).ToList();
        var gaps = middles.Zip(middles.Skip(1), (one, next) => double.Hypot(one.X - next.X, one.Y - next.Y)).Order().ToList();
        return gaps.Count > 0 ? gaps[gaps.Count / 2] : double.MaxValue;
    }

    private static Html Legend(string title, NoiseScale colours, double top)
    {
        const int Left = PlanFigure.Width - Margin - (Shades * ShadeWidth);
        var shades = Enumerable.Range(0, Shades).Select(shade => Html.Of($"""
            <rect x="{Left + (shade * ShadeWidth)}" y="{top:0}" width="{ShadeWidth + 1}" height="12"
              fill="{colours.ColourOf(shade * colours.Steps / Shades).Hex}"/>
            """));
        return Html.Of($"""
            {shades}
            <text x="{Left}" y="{top + 28:0}">{colours.Least:G4}</text>
            <text x="{Left + (Shades * ShadeWidth / 2)}" y="{top + 28:0}" text-anchor="middle">{ChartStyle.Plain(title)}</text>
            <text x="{PlanFigure.Width - Margin}" y="{top + 28:0}" text-anchor="end">{colours.Most:G4}</text>
            """);
    }

    /// <summary>Fits metres, with y upwards, into the picture.</summary>
    private sealed class Frame
    {
        private readonly double centre;
        private readonly double top;
        private readonly double scale;

        public Frame(List<PlanLine> lines)
        {
            var (left, right) = (lines.Min(line => line.X.Min()), lines.Max(line => line.X.Max()));
            (centre, top) = ((left + right) / 2, lines.Max(line => line.Y.Max()));
            var depth = top - lines.Min(line => line.Y.Min());
            scale = Math.Min((PlanFigure.Width - (2.0 * Margin)) / (right - left), Tallest / depth);
            Height = depth * scale;
        }

        public double Height { get; }

        public double Scale => scale;

        public (double X, double Y) MiddleOf(PlanLine line) => At(line.X.Average(), line.Y.Average());

        public string PathOf(IEnumerable<PlanLine> lines) => string.Concat(lines.Select(line => "M" + string.Join(
            'L', line.X.Zip(line.Y, At).Select(at => string.Create(CultureInfo.InvariantCulture, $"{at.X:0.#} {at.Y:0.#}")))));

        private (double X, double Y) At(double x, double y) =>
            ((PlanFigure.Width / 2.0) + ((x - centre) * scale), Margin + ((top - y) * scale));
    }
}
