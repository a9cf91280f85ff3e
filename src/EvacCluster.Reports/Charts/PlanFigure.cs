using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Charts;

/// <summary>What the colours of a map mean: from 0 to <paramref name="Top"/>.</summary>
internal sealed record HeatScale(string Title, double Top);

/// <summary>A picture of a plan as SVG, with the names of its exits, its size, and a colour scale.</summary>
internal static class PlanFigure
{
    private const int Margin = 22;
    private const int Tallest = 420;
    private const int MostNamedExits = 30;
    private const int HalfLetter = 5;
    private const int Shades = 40;

    public static string ToSvg(Scenario scenario, PlanCanvas canvas, HeatScale? scale)
    {
        var plan = scenario.Plan;
        var cell = Math.Min((Chart.Width - (2.0 * Margin)) / plan.Width, (double)Tallest / plan.Height);
        var (width, height) = (cell * plan.Width, cell * plan.Height);
        var (left, below) = ((Chart.Width - width) / 2, height + (2 * Margin) + 4);
        var metres = Html.Of($"{plan.Width * scenario.CellSize:0.#} × {plan.Height * scenario.CellSize:0.#} m");
        var (rendering, side) = plan.Building is null ? ("pixelated", 800) : ("auto", 1200);
        var names = scenario.OpenExits.Take(scenario.OpenExits.Length <= MostNamedExits ? MostNamedExits : 0).Select(exit =>
        {
            var middle = canvas.Look.ToCells(canvas.Look.MiddleOfExit(exit));
            var (x, y) = (Outward(middle.X, plan.Width, cell), Outward(middle.Y, plan.Height, cell));

            // A name stays within the figure, and one that would hide its exit stands above it.
            var name = ChartStyle.Label(plan.Exits[exit].Name, 14);
            var half = HalfLetter * name.Length;
            x = Math.Clamp(x, half - left, Chart.Width - half - left);
            y -= plan.Building is not null && y > 0 && y < height && Math.Abs(x - (middle.X * cell)) < half + 3 ? 15 : 0;
            return Html.Of($"""
                <text x="{left + x:0.#}" y="{Margin + y + 5:0.#}" text-anchor="middle" font-weight="bold" fill="#00694d"
                  stroke="#fff" stroke-width="3" paint-order="stroke">{name}</text>
                """);
        });
        return Html.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Chart.Width} {below + 40:0}"
              width="{Chart.Width}" height="{below + 40:0}" font-family="Arial, Helvetica, sans-serif"
              font-size="16" fill="#1d2127">
            <rect width="100%" height="100%" fill="#fff"/>
            <image x="{left:0.#}" y="{Margin}" width="{width:0.#}" height="{height:0.#}" preserveAspectRatio="none"
              style="image-rendering:{rendering}" href="data:image/png;base64,{Convert.ToBase64String(canvas.ToPng(side))}"/>
            <rect x="{left:0.#}" y="{Margin}" width="{width:0.#}" height="{height:0.#}" fill="none" stroke="#2b2f36"/>
            {names}
            <text x="{Margin}" y="{below + 11:0}">{metres}</text>
            {(scale is null ? Html.Empty : Legend(scale, below))}
            </svg>
            """).ToString();
    }

    // The name of an exit in an outer wall stands outside the plan.
    private static double Outward(double position, int length, double cell) =>
        position < 1.25 ? -11 : position > length - 1.25 ? (length * cell) + 11 : position * cell;

    private static Html Legend(HeatScale scale, double top)
    {
        const int Shade = 7;
        const int Left = Chart.Width - Margin - (Shades * Shade);
        var shades = Enumerable.Range(0, Shades).Select(shade => Html.Of($"""
            <rect x="{Left + (shade * Shade)}" y="{top:0}" width="{Shade + 1}" height="12"
              fill="{Palette.Heat(shade / (Shades - 1.0)).Hex}"/>
            """));
        return Html.Of($"""
            {shades}
            <rect x="{Left}" y="{top:0}" width="{(Shades * Shade) + 1}" height="12" fill="none" stroke="#888"/>
            <text x="{Left}" y="{top + 30:0}">0</text>
            <text x="{Left + (Shades * Shade / 2)}" y="{top + 30:0}" text-anchor="middle">{scale.Title}</text>
            <text x="{Chart.Width - Margin}" y="{top + 30:0}" text-anchor="end">{scale.Top:0.##}</text>
            """);
    }
}
