using EvacCluster.Reports.Pages;

namespace EvacCluster.Reports.Charts;

/// <summary>A bar of a round length, by which a plan can be measured at any size of print.</summary>
internal static class ScaleBar
{
    private const int Parts = 5;
    private const int Longest = 170;

    /// <summary>The greatest of 1, 2 or 5 times a power of ten that is at most this.</summary>
    public static double RoundLength(double most)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(most)));
        return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    }

    /// <summary>As SVG, 30 units high, in a picture that has so many units to a metre.</summary>
    public static Html At(double left, double top, double unitsPerMetre)
    {
        var metres = RoundLength(Longest / unitsPerMetre);
        var part = metres * unitsPerMetre / Parts;
        var parts = Enumerable.Range(0, Parts).Select(index => Html.Of($"""
            <rect x="{left + (index * part):0.##}" y="{top + 3:0.#}" width="{part:0.##}" height="7"
              fill="{(index % 2 == 0 ? "#2b2f36" : "#fff")}" stroke="#2b2f36"/>
            """));
        return Html.Of($"""
            <g class="scale">{parts}
            <text x="{left:0.#}" y="{top + 28:0.#}" text-anchor="middle">0</text>
            <text x="{left + (Parts * part):0.#}" y="{top + 28:0.#}" text-anchor="middle">{metres:0.##} m</text></g>
            """);
    }
}
