using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Charts;

/// <summary>What the colours of a map mean: from 0 to <paramref name="Top"/>.</summary>
internal sealed record HeatScale(string Title, double Top)
{
    /// <summary>For a map in bands, which has no ramp.</summary>
    public IReadOnlyList<Band>? Bands { get; init; }
}

/// <summary>A picture of a plan as SVG, as wide as a page, with the names of its exits, a scale bar and a colour scale.</summary>
internal static class PlanFigure
{
    public const int Width = 820;

    private const int Margin = 28;
    private const int Tallest = 800;
    private const int MostNamedExits = 60;
    private const int Shades = 40;
    private const int Clearance = 4;

    // Up to this height, print shrinks a map a little so that two fit on a page.
    private const int TallestOfTwo = 540;

    /// <param name="scenario">The plan.</param>
    /// <param name="canvas">Its picture.</param>
    /// <param name="scale">Null for a picture without a colour scale.</param>
    /// <param name="marks">Lines to point out, in the plan's coordinates.</param>
    /// <param name="zones">The zones and doors to name.</param>
    public static string ToSvg(
        Scenario scenario, PlanCanvas canvas, HeatScale? scale, IReadOnlyList<(Segment Line, string Label)>? marks = null,
        IEnumerable<int>? zones = null)
    {
        var (plan, look) = (scenario.Plan, canvas.Look);
        var cell = Math.Min((Width - (2.0 * Margin)) / look.Width, (double)Tallest / look.Height);
        var (width, height) = (cell * look.Width, cell * look.Height);
        var (corner, below) = (new Vector2((Width - width) / 2, Margin), height + (2 * Margin));
        Vector2 At(Vector2 point) => corner + (look.ToCells(point) * cell);

        var shown = (marks ?? []).Where(mark => look.Shows(mark.Line.Middle)).ToList();
        List<(Vector2 Place, string Text, string Colour, bool IsArea)> names =
        [
            .. scenario.OpenExits.Take(scenario.OpenExits.Length <= MostNamedExits ? MostNamedExits : 0)
                .SelectMany(
                    exit => look.PlacesOfExit(exit).Take(cell >= 3 ? MostNamedExits : 1),
                    (exit, place) => look.IsRefuge(exit)
                        ? (At(place), $"{plan.Exits[exit].Name} (refuge)", Palette.Refuge.Hex, false)
                        : (At(place), plan.Exits[exit].Name, "#00694d", false)),
            .. shown.Select(mark => (At(mark.Line.Middle), mark.Label, Palette.Mark.Hex, false)),
            .. (zones ?? []).Where(zone => look.Shows(MiddleOfZone(look, zone))).Select(zone =>
                (At(MiddleOfZone(look, zone)), plan.Zones[zone].Name,
                look.IsDoor(zone) ? "#8a5a00" : "#005a8c", !look.IsDoor(zone))),
        ];
        var words = BuildingFigure.Texts(look, At, cell);
        var lines = shown.Select(mark => mark.Line).Concat(scenario.OpenExits.SelectMany(look.LinesOfExit))
            .Select(line => Box.Around(new Segment(At(line.From), At(line.To))).Grown(Clearance));
        var places = names.Where(name => !name.IsArea).Select(name => new Box(name.Place, name.Place).Grown(Clearance));
        var labels = new PlanLabels(
            new Box(default, new(Width, below)), new Box(corner, corner + new Vector2(width, height)),
            [.. places, .. lines, .. words.Select(word => word.Box)],
            gap: Math.Max(9, (look.IsTrueFloor ? 0.3 : 0.5) * cell),
            size: plan.HasStoreys && cell < 10 ? BuildingFigure.FontSize : PlanLabels.FontSize);

        // Pixels are most of a report's cost, and a small plan needs few.
        var (rendering, side) = plan.Building is null ? ("pixelated", 800) : ("auto", cell >= 10 ? 900 : 1200);
        var png = canvas.Render(side, side, isLettered: false).ToPng();
        return Html.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Width} {below + 36:0}"
              width="{Width}" height="{below + 36:0}" font-family="Arial, Helvetica, sans-serif"
              font-size="{PlanLabels.FontSize}" fill="#1d2127" class="{(below < TallestOfTwo ? "half-page" : "")}">
            <rect width="100%" height="100%" fill="#fff"/>
            <image x="{corner.X:0.#}" y="{Margin}" width="{width:0.#}" height="{height:0.#}" preserveAspectRatio="none"
              style="image-rendering:{rendering}" href="data:image/png;base64,{Convert.ToBase64String(png)}"/>
            <rect x="{corner.X:0.#}" y="{Margin}" width="{width:0.#}" height="{height:0.#}" fill="none" stroke="#888"/>
            {shown.Select(mark => Stroke(At(mark.Line.From), At(mark.Line.To)))}
            {words.Select(word => word.Svg)}
            {names.Select(name => labels.Write(name.Place, name.Text, name.Colour, name.IsArea))}
            {ScaleBar.At(Margin, below, cell / scenario.CellSize)}
            {(scale is null ? Html.Empty : Legend(scale, below))}
            </svg>
            """).ToString();
    }

    // The middle of a zone in several parts, or of a bent one, may lie outside it.
    private static Vector2 MiddleOfZone(PlanLook look, int zone)
    {
        var all = Array.ConvertAll(look.CellsOfZone(zone), look.CentreOf);
        var centres = Array.Exists(all, look.Shows) ? Array.FindAll(all, look.Shows) : all;
        var middle = centres.Aggregate(default(Vector2), (sum, centre) => sum + (centre * (1.0 / centres.Length)));
        return centres.DefaultIfEmpty().MinBy(middle.DistanceTo);
    }

    private static Html Stroke(Vector2 from, Vector2 to) => Html.Of($"""
        <path d="M{from.X:0.#} {from.Y:0.#}L{to.X:0.#} {to.Y:0.#}" stroke="{Palette.Mark.Hex}" stroke-width="4"
          stroke-linecap="round"/>
        """);

    private static Html Legend(HeatScale scale, double top)
    {
        if (scale.Bands is { } bands)
        {
            return BandLegend.At(scale.Title, bands, Width - Margin, top);
        }

        const int Shade = 8;
        const int Length = Shades * Shade;
        const int Left = Width - Margin - Length;
        var shades = Enumerable.Range(0, Shades).Select(shade => Html.Of($"""
            <rect x="{Left + (shade * Shade)}" y="{top:0}" width="{Shade + 1}" height="12"
              fill="{Palette.Heat(shade / (Shades - 1.0)).Hex}"/>
            """));
        var parts = scale.Top is 3 or 5 or 6 or 7 ? (int)scale.Top : 4;
        var ticks = Enumerable.Range(0, parts + 1).Select(tick => Html.Of($"""
            <text x="{Left + (tick * Length / parts)}" y="{top + 28:0}"
                text-anchor="middle">{tick * scale.Top / parts:0.###}</text>
            """));
        return Html.Of($"""
            {shades}
            <rect x="{Left}" y="{top:0}" width="{Length + 1}" height="12" fill="none" stroke="#888"/>
            <text x="{Left - 12}" y="{top + 11:0}" text-anchor="end">{scale.Title}</text>
            {ticks}
            """);
    }
}
