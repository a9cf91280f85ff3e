using EvacCluster.Input;
using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Shapes;

/// <summary>The places along walls where an exit could be, each as the corners of a line, in metres.</summary>
internal static class ExitPlaces
{
    // The cosine of 20°. A wall that turns by less is curved, and an exit can follow it; a sharper turn is a corner.
    private const double GentlestCorner = 0.94;

    // A wall with more floor this near behind it is a partition, though it is part of the floor's outline.
    private const double ClearOutside = 1;

    private const double Margin = 0.01;

    /// <summary>The places in a storey's outer wall. Those in courtyards and partitions are not.</summary>
    public static IEnumerable<Vector2[]> OnOutline(FloorPlan storey, double width, double every)
    {
        var (rings, walls) = (storey.Floor.Lines, storey.Floor.Segments.ToList());
        return rings.Where(ring => !rings.Any(other => other != ring && Encloses(other, ring)))
            .SelectMany(ring => OnLine(Area(ring) > 0 ? ring : [.. Enumerable.Reverse(ring)], width, every))
            .Where(place => !Pieces(place).SelectMany(WaysOut).Any(way => walls.Exists(wall => wall.Crosses(way))));
    }

    /// <summary>The places along the lines of a WKT text.</summary>
    public static IEnumerable<Vector2[]> OnLines(
        string wkt, double metresPerUnit, Location location, double width, double every) =>
        DrawnShape.Of(Wkt.Parse(wkt, metresPerUnit, location)).Lines
            .SelectMany(line => OnLine(Array.ConvertAll(line, corner => new Vector2(corner.X, corner.Y)), width, every));

    /// <summary>Whether a place shares more than an end with a shape.</summary>
    public static bool Overlaps(Vector2[] place, Shape shape) =>
        Pieces(place).Any(piece => shape.Segments.Any(other => piece.Extended(-2 * Margin).DistanceTo(other) < Margin))
        || (shape.IsArea && shape.Lines.Any(ring => Encloses(ring, place)));

    private static IEnumerable<Vector2[]> OnLine(Vector2[] line, double width, double every) =>
        Stretches(line).SelectMany(stretch => OnStretch(stretch, width, every));

    // The parts of a line between its corners.
    private static List<List<Segment>> Stretches(Vector2[] line)
    {
        static bool Continues(Segment before, Segment after) => before.Along.Unit.Dot(after.Along.Unit) > GentlestCorner;

        var stretches = new List<List<Segment>>();
        foreach (var piece in Pieces(line))
        {
            if (stretches.Count == 0 || !Continues(stretches[^1][^1], piece))
            {
                stretches.Add([]);
            }

            stretches[^1].Add(piece);
        }

        // A ring may begin in the middle of a wall.
        if (stretches.Count > 1 && line[0] == line[^1] && Continues(stretches[^1][^1], stretches[0][0]))
        {
            stretches[^1].AddRange(stretches[0]);
            stretches.RemoveAt(0);
        }

        return stretches;
    }

    // The places are centred on the stretch, so that the direction in which it was drawn does not move them.
    private static IEnumerable<Vector2[]> OnStretch(List<Segment> stretch, double width, double every)
    {
        var room = stretch.Sum(piece => piece.Length) - width;
        var gaps = Math.Floor((room / every) + 1e-9);
        for (var place = 0L; place <= gaps; place++)
        {
            yield return Part(stretch, ((room - (gaps * every)) / 2) + (place * every), width);
        }
    }

    private static Vector2[] Part(List<Segment> stretch, double start, double width)
    {
        var corners = new List<Vector2>();
        foreach (var piece in stretch)
        {
            var (from, to) = (Math.Max(start, 0), Math.Min(start + width, piece.Length));
            if (to - from > 1e-6)
            {
                corners.AddRange(corners.Count == 0 ? [piece.At(from / piece.Length)] : []);
                corners.Add(piece.At(to / piece.Length));
            }

            start -= piece.Length;
        }

        // Corners that lie in line are left out.
        var chord = new Segment(corners[0], corners[^1]);
        return corners.TrueForAll(corner => chord.DistanceTo(corner) < 1e-6) ? [chord.From, chord.To] : [.. corners];
    }

    // Short walks straight out of a piece of a ring that runs anticlockwise, from its ends and its middle.
    private static IEnumerable<Segment> WaysOut(Segment piece)
    {
        var outwards = piece.Along.Unit.Left * -1;
        return new[] { piece.At(0.05), piece.Middle, piece.At(0.95) }
            .Select(start => new Segment(start + (outwards * Margin), start + (outwards * ClearOutside)));
    }

    private static IEnumerable<Segment> Pieces(Vector2[] line) =>
        line.Zip(line.Skip(1), (from, to) => new Segment(from, to)).Where(piece => piece.From != piece.To);

    private static double Area(Vector2[] ring) => Pieces(ring).Sum(piece => (piece.From - ring[0]).Cross(piece.Along)) / 2;

    // Rings do not cross, so the middle of one side decides.
    private static bool Encloses(Vector2[] ring, Vector2[] line)
    {
        var point = Pieces(line).First().Middle;
        return Pieces(ring).Count(side => side.From.Y > point.Y != side.To.Y > point.Y
            && side.At((point.Y - side.From.Y) / side.Along.Y).X > point.X) % 2 == 1;
    }
}
