using EvacCluster.Model.Geometry;

namespace EvacCluster.Reports.Pictures;

/// <summary>Draws marked lines, each with its label beside it where that hides least.</summary>
internal static class MarkPainter
{
    private const double Gap = 6;

    /// <param name="bitmap">The picture.</param>
    /// <param name="marks">In pixels. The first get the best places.</param>
    public static void Paint(Bitmap bitmap, IReadOnlyList<(Segment Line, string Label)> marks)
    {
        var (pen, taken) = (new Pen(bitmap), marks.Select(mark => Box.Around(mark.Line).Grown(2)).ToList());
        foreach (var (line, _) in marks)
        {
            pen.Stroke(line, 7, Palette.Floor);
            pen.Stroke(line, 4, Palette.Mark);
        }

        foreach (var (line, label) in marks.Where(mark => mark.Label.Length > 0))
        {
            var place = PlacesBeside(line, Lettering.SizeOf(label), bitmap).MinBy(box => taken.Count(box.Overlaps));
            taken.Add(place);
            Lettering.Write(bitmap, place.Min, label, Palette.Mark);
        }
    }

    private static IEnumerable<Box> PlacesBeside(Segment line, Vector2 size, Bitmap bitmap)
    {
        var across = line.Length > 0 ? line.Along.Unit.Left : new Vector2(1, 0);
        (Vector2 From, Vector2 Way)[] sides =
            [(line.Middle, across), (line.Middle, across * -1), (line.To, across.Left * -1), (line.From, across.Left)];
        foreach (var (from, way) in sides)
        {
            var corner = from + (way * (Gap + (((Math.Abs(way.X) * size.X) + (Math.Abs(way.Y) * size.Y)) / 2))) - (size * 0.5);
            corner = new(
                Math.Max(0, Math.Min(corner.X, bitmap.Width - size.X)), Math.Max(0, Math.Min(corner.Y, bitmap.Height - size.Y)));
            yield return new Box(corner, corner + size);
        }
    }
}
