using EvacCluster.Model.Geometry;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Simplify;

namespace EvacCluster.Plans.Shapes;

/// <summary>An area, as the closed rings that bound it; or open lines; or points. In metres, y upwards.</summary>
internal sealed record DrawnShape(IReadOnlyList<Coordinate[]> Lines, bool IsArea)
{
    public IEnumerable<LineSegment> Segments =>
        Lines.SelectMany(line =>
            line.Length == 1
                ? [new LineSegment(line[0], line[0])]
                : line.Zip(line.Skip(1), (from, to) => new LineSegment(from, to)));

    /// <summary>For a walkable area, the walls of no thickness that stand on it.</summary>
    public IReadOnlyList<LineSegment> Slits { get; init; } = [];

    public double OutlineLength => Segments.Sum(segment => segment.Length);

    public Envelope Bounds => new(Lines.SelectMany(line => line));

    public static DrawnShape Of(Geometry geometry) =>
        geometry.Dimension == Dimension.Surface
            ? new(
                [
                    .. PolygonExtracter.GetPolygons(geometry)
                        .SelectMany(LinearComponentExtracter.GetLines)
                        .Select(ring => ring.Coordinates)
                        .Where(ring => ring.Length > 0),
                ],
                true)
            : new([.. LinesAndPoints(geometry).Select(part => part.Coordinates)], false);

    /// <summary>The shape as the model takes it, to a micrometre.</summary>
    public Shape ToShape() =>
        new([.. Lines.Select(line => Array.ConvertAll(line, at => new Vector2(at.X, at.Y).Rounded()))], IsArea);

    public static List<Geometry> LinesAndPoints(Geometry geometry) =>
        [.. Extracter.GetLines(geometry).Concat<Geometry>(Extracter.GetPoints(geometry)).Where(part => !part.IsEmpty)];

    public static DrawnShape Point(double x, double y) => new([[new Coordinate(x, y)]], false);

    /// <summary>
    /// The ring without the corners that stand out by less than the tolerance. It is done in short stretches, because the
    /// library recurses as deep as a zigzag is long.
    /// </summary>
    public static Coordinate[] Smoothed(Coordinate[] ring, double tolerance)
    {
        const int Stretch = 500;
        var smooth = Enumerable.Range(0, ((ring.Length - 2) / Stretch) + 1)
            .Select(part => ring[(part * Stretch)..Math.Min(((part + 1) * Stretch) + 1, ring.Length)])
            .SelectMany(stretch => DouglasPeuckerLineSimplifier.Simplify(stretch, tolerance, ring.Length > Stretch).SkipLast(1))
            .ToArray();
        return smooth.Length >= 4 ? [.. smooth, smooth[0]] : ring;
    }

    /// <summary>A place as messages name it.</summary>
    public static string Describe(Coordinate point) => FormattableString.Invariant($"x {point.X:0.##}, y {point.Y:0.##}");

    /// <summary>The sides of the narrowest rectangle around it.</summary>
    public (double Long, double Short) Sides()
    {
        var corners = NetTopologySuite.Algorithm.MinimumDiameter.GetMinimumRectangle(
            GeometryFactory.Default.CreateMultiPointFromCoords([.. Lines.SelectMany(line => line)])).Coordinates;
        var (one, other) = (
            corners.Length > 1 ? corners[0].Distance(corners[1]) : 0,
            corners.Length > 2 ? corners[1].Distance(corners[2]) : 0);
        return (Math.Max(one, other), Math.Min(one, other));
    }
}
