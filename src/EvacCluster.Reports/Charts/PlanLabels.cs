using EvacCluster.Model.Geometry;
using EvacCluster.Reports.Pages;

namespace EvacCluster.Reports.Charts;

/// <summary>Writes names beside places of a plan: each inside the figure, and where it hides least.</summary>
/// <param name="figure">The room that there is.</param>
/// <param name="plan">Where the picture lies in it. A name near its edge prefers to stand outside.</param>
/// <param name="obstacles">What no name should cover: all that will be named, and the words that are there already.</param>
/// <param name="gap">Between a place and its name.</param>
/// <param name="size">Of the letters.</param>
internal sealed class PlanLabels(Box figure, Box plan, IEnumerable<Box> obstacles, double gap, int size)
{
    public const int FontSize = 14;

    private const double NearEdge = 40;
    private const double Bold = 1.1;
    private const int MostLinesAway = 1;

    private static readonly Vector2[] Sides =
        [new(0, -1), new(0, 1), new(-1, 0), new(1, 0), new(-1, -1), new(1, -1), new(-1, 1), new(1, 1)];

    private readonly List<Box> taken = [.. obstacles];

    /// <summary>The name of an area stands on its place, and any other beside it.</summary>
    public Html Write(Vector2 place, string text, string colour, bool isArea)
    {
        text = ChartStyle.Plain(text, longest: 60);
        var half = new Vector2((Bold * TextMeasurer.WidthOf(text) * size / 2) + 2, 0.6 * size);
        Box Beside(Vector2 side, int lines)
        {
            var middle = new Vector2(
                Math.Max(Math.Min(place.X + (side.X * (half.X + gap)), figure.Max.X - half.X), figure.Min.X + half.X),
                Math.Clamp(place.Y + (side.Y * (half.Y + gap + (lines * size))), figure.Min.Y + half.Y, figure.Max.Y - half.Y));
            return new Box(middle - half, middle + half);
        }

        double ToEdge(Vector2 side) => side.X != 0 && side.Y != 0 ? double.MaxValue
            : side.X < 0 ? place.X - plan.Min.X : side.X > 0 ? plan.Max.X - place.X
            : side.Y < 0 ? place.Y - plan.Min.Y : plan.Max.Y - place.Y;
        Vector2[] sides = isArea ? [default, .. Sides] : [.. Sides.OrderBy(side => Math.Min(ToEdge(side), NearEdge + gap))];
        var box = Enumerable.Range(0, MostLinesAway + 1).SelectMany(_ => sides, (lines, side) => Beside(side, lines))
            .MinBy(candidate => taken.Sum(other => Shared(candidate, other)));
        taken.Add(box);
        return Html.Of($"""
            <text x="{box.Min.X + half.X:0.#}" y="{box.Min.Y + half.Y + (0.35 * size):0.#}" text-anchor="middle"
              font-size="{size}" font-weight="bold" fill="{colour}"
              stroke="#fff" stroke-width="3.5" stroke-linejoin="round" paint-order="stroke">{text}</text>
            """);
    }

    private static double Shared(Box one, Box other) =>
        (one.NearestTo(other.Max) - one.NearestTo(other.Min)) is var (width, height) ? width * height : 0;
}
