using System.Globalization;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Charts;

/// <summary>A building's true walls as SVG, with a dot at each place of a swept exit, coloured by its result.</summary>
internal static class PlaceMap
{
    private const int Margin = 30;
    private const int Tallest = 440;
    private const int Shades = 40;
    private const int ShadeWidth = 7;

    // The ramp begins at white, which would not show.
    private const double Palest = 0.12;

    /// <param name="along">The walls, the other exits and the places.</param>
    /// <param name="values">The result at each place, by its label. A place without a finite one is crossed out.</param>
    /// <param name="best">The label of the place that gets a ring.</param>
    /// <param name="title">What the colours mean.</param>
    public static string ToSvg(AlongQuestion along, IReadOnlyDictionary<string, double> values, string best, string title)
    {
        var frame = new Frame([.. along.Walls, .. along.Places]);
        var known = values.Values.Where(double.IsFinite).DefaultIfEmpty().ToList();
        var (low, high) = (known.Min(), known.Max());
        var radius = Math.Clamp(Spacing(along, frame) / 2, 2.5, 9);
        Html Dot(PlanLine place)
        {
            var ((x, y), value) = (frame.MiddleOf(place), values.GetValueOrDefault(place.Label, double.NaN));
            var share = high > low ? (value - low) / (high - low) : 0;
            var ring = place.Label == best
                ? Html.Of($"""
                    <circle cx="{x:0.#}" cy="{y:0.#}" r="{radius + 5:0.#}" fill="none" stroke="#0072b2" stroke-width="3"/>
                    """)
                : Html.Empty;
            return double.IsFinite(value)
                ? Html.Of($"""
                    <circle cx="{x:0.#}" cy="{y:0.#}" r="{radius:0.#}" fill="{Shade(share)}"
                      stroke="#2b2f36" stroke-width="0.6"><title>{place.Label}: {value:G4}</title></circle>{ring}
                    """)
                : Html.Of($"""<path d="M{x - 4:0.#} {y - 4:0.#}l8 8m0 -8l-8 8" stroke="#000" stroke-width="2"/>{ring}""");
        }

        var below = frame.Height + (2 * Margin);
        return Html.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Chart.Width} {below + 40:0}" width="{Chart.Width}"
              height="{below + 40:0}" font-family="Arial, Helvetica, sans-serif" font-size="13" fill="#1d2127">
            <rect width="100%" height="100%" fill="#fff"/>
            <path d="{frame.PathOf(along.Walls)}" fill="{Palette.Aisle.Hex}" fill-rule="evenodd" stroke="{Palette.Wall.Hex}"/>
            <path d="{frame.PathOf(along.Exits)}" fill="none" stroke="{Palette.Exit.Hex}" stroke-width="6"/>
            {along.Places.OrderBy(place => place.Label == best).Select(Dot)}
            <text x="{Margin}" y="{below + 11:0}">{frame.Size}</text>
            {Legend(title, low, high, below)}
            </svg>
            """).ToString();
    }

    private static string Shade(double share) => Palette.Heat(Palest + ((1 - Palest) * share)).Hex;

    private static double Spacing(AlongQuestion along, Frame frame)
    {
        var middles = along.Places.Select(frame.MiddleOf).ToList();
        var gaps = middles.Zip(middles.Skip(1), (one, next) => double.Hypot(one.X - next.X, one.Y - next.Y)).Order().ToList();
        return gaps.Count > 0 ? gaps[gaps.Count / 2] : double.MaxValue;
    }

    private static Html Legend(string title, double low, double high, double top)
    {
        const int Left = Chart.Width - Margin - (Shades * ShadeWidth);
        var shades = Enumerable.Range(0, Shades).Select(shade => Html.Of($"""
            <rect x="{Left + (shade * ShadeWidth)}" y="{top:0}" width="{ShadeWidth + 1}" height="12"
              fill="{Shade(shade / (Shades - 1.0))}"/>
            """));
        return Html.Of($"""
            {shades}
            <text x="{Left}" y="{top + 28:0}">{low:G4}</text>
            <text x="{Left + (Shades * ShadeWidth / 2)}" y="{top + 28:0}" text-anchor="middle">{ChartStyle.Plain(title)}</text>
            <text x="{Chart.Width - Margin}" y="{top + 28:0}" text-anchor="end">{high:G4}</text>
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
            scale = Math.Min((Chart.Width - (2.0 * Margin)) / (right - left), Tallest / depth);
            (Height, Size) = (depth * scale, string.Create(CultureInfo.InvariantCulture, $"{right - left:0.#} × {depth:0.#} m"));
        }

        public double Height { get; }

        public string Size { get; }

        public (double X, double Y) MiddleOf(PlanLine line) => At(line.X.Average(), line.Y.Average());

        public string PathOf(IEnumerable<PlanLine> lines) => string.Concat(lines.Select(line => "M" + string.Join(
            'L', line.X.Zip(line.Y, At).Select(at => string.Create(CultureInfo.InvariantCulture, $"{at.X:0.#} {at.Y:0.#}")))));

        private (double X, double Y) At(double x, double y) =>
            ((Chart.Width / 2.0) + ((x - centre) * scale), Margin + ((top - y) * scale));
    }
}
