using EvacCluster.Model.Geometry;

namespace EvacCluster.Reports.Pictures;

/// <summary>Draws smooth lines and areas, in pixels from the top left corner, as far as they lie on the bitmap.</summary>
internal readonly struct Pen(Bitmap bitmap)
{
    private const int LinesPerPixel = 4;

    /// <summary>A line with round ends. One of no length is a disc.</summary>
    public void Stroke(Segment line, double width, Colour colour)
    {
        var (reach, box) = ((width / 2) + 0.5, Box.Around(line));
        foreach (var y in Within(box.Min.Y - reach, box.Max.Y + reach, bitmap.Height))
        {
            double ShareAt(double level) => Math.Clamp((level - line.From.Y) / line.Along.Y, 0, 1);
            var near = line.Along.Y == 0 ? box : Box.Around(line.Part(ShareAt(y - reach), ShareAt(y + 1 + reach)));
            foreach (var x in Within(near.Min.X - reach, near.Max.X + reach, bitmap.Width))
            {
                bitmap[x, y] = bitmap[x, y].Mix(colour, reach - line.DistanceTo(new Vector2(x + 0.5, y + 0.5)));
            }
        }
    }

    public void Disc(Vector2 centre, double width, Colour colour) => Stroke(new(centre, centre), width, colour);

    public void Cross(Vector2 centre, double reach, Colour colour)
    {
        Stroke(new(centre - new Vector2(reach, reach), centre + new Vector2(reach, reach)), 0.55 * reach, colour);
        Stroke(new(centre - new Vector2(reach, -reach), centre + new Vector2(reach, -reach)), 0.55 * reach, colour);
    }

    /// <param name="outline">The sides of closed rings, in any order and direction.</param>
    /// <param name="colourAt">The colour of a pixel inside.</param>
    public void Fill(IEnumerable<Segment> outline, Func<int, int, Colour> colourAt)
    {
        var cover = new double[bitmap.Width];
        foreach (var row in Crossings(outline).GroupBy(crossing => crossing.Line / LinesPerPixel))
        {
            foreach (var pair in row.Order().Select(crossing => crossing.X).Chunk(2))
            {
                foreach (var x in Within(pair[0], pair[^1], bitmap.Width))
                {
                    cover[x] += (Math.Min(pair[^1], x + 1) - Math.Max(pair[0], x)) / LinesPerPixel;
                }
            }

            foreach (var x in Within(row.Min(crossing => crossing.X), row.Max(crossing => crossing.X), bitmap.Width))
            {
                if (cover[x] > 0)
                {
                    (bitmap[x, row.Key], cover[x]) = (bitmap[x, row.Key].Mix(colourAt(x, row.Key), cover[x]), 0);
                }
            }
        }
    }

    private static IEnumerable<int> Within(double from, double to, int size)
    {
        var (first, end) = ((int)Math.Clamp(Math.Floor(from), 0, size), (int)Math.Clamp(Math.Ceiling(to), 0, size));
        return Enumerable.Range(first, Math.Max(0, end - first));
    }

    // Where the outline crosses each of a few level lines in every row of pixels.
    private List<(int Line, double X)> Crossings(IEnumerable<Segment> outline)
    {
        var crossings = new List<(int, double)>();
        foreach (var side in outline)
        {
            var box = Box.Around(side);
            foreach (var line in Within(box.Min.Y * LinesPerPixel, box.Max.Y * LinesPerPixel, bitmap.Height * LinesPerPixel))
            {
                if ((line + 0.5) / LinesPerPixel is var y && (side.From.Y > y) != (side.To.Y > y))
                {
                    crossings.Add((line, side.At((y - side.From.Y) / side.Along.Y).X));
                }
            }
        }

        return crossings;
    }
}
