using NetTopologySuite.Geometries;

namespace EvacCluster.Studies.Plans.Shapes;

/// <summary>A vector in the plane. The library's is a class, and the search for necks makes hundreds for each corner.</summary>
internal readonly record struct Way(double X, double Y)
{
    /// <summary>Directions all round, under 15° apart.</summary>
    public static IReadOnlyList<Way> Compass { get; } =
    [
        .. Enumerable.Range(-4, 8).SelectMany(side => new Way[] { new(4, side), new(-side, 4), new(-4, -side), new(side, -4) })
            .Select(way => way.Unit),
    ];

    public double Length => Math.Sqrt(Dot(this));

    public Way Unit => Length > 0 ? Times(1 / Length) : this;

    public static Way Between(Coordinate from, Coordinate to) => new(to.X - from.X, to.Y - from.Y);

    public static Way ToNearest(Coordinate from, LineSegment wall)
    {
        var (start, along) = (Between(from, wall.P0), Between(wall.P0, wall.P1));
        var share = Math.Clamp(-start.Dot(along) / along.Dot(along), 0, 1);
        return new Way(start.X + (share * along.X), start.Y + (share * along.Y));
    }

    public double Dot(Way other) => (X * other.X) + (Y * other.Y);

    public Way Times(double factor) => new(X * factor, Y * factor);

    public Coordinate From(Coordinate start) => new(start.X + X, start.Y + Y);
}
