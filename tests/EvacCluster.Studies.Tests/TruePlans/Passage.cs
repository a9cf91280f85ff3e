using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Linemerge;
using static EvacCluster.Studies.Tests.TruePlans.Sketch;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace EvacCluster.Studies.Tests.TruePlans;

public enum PassageKind
{
    Straight,
    Bent,
    LinedWithDoorways,
    ExitBehindDoorway,
    SlitWithDoorway,
    FurnitureBesideExit,
    SeatRows,
}

/// <summary>
/// The only way out of a room that lies left of x = 0. It begins on that line, and ends at an exit in its outline.
/// </summary>
internal sealed record Passage(Shape Floor, LineString Exit)
{
    private static readonly Shape Room = Box(-9, -4, 0, 4);

    public LineString[] Slits { get; init; } = [];

    /// <summary>A gap of just under 0.3 m may be open or closed, and counts as open here.</summary>
    public double ClearWidth => CutFor(0.29);

    /// <summary>
    /// The narrowest cut between the room and the exit. It is the shortest way from the left wall to the right one when walls
    /// and furniture cost nothing to follow, and neither does a gap that is narrower than a body.
    /// </summary>
    public double CutFor(double body)
    {
        var outline = (Polygon)Floor;
        var sides = new LineMerger();
        sides.Add(outline.Shell.Difference(Exit.Buffer(1e-6)).Difference(Box(-1, -9, 1e-6, 9)));
        List<Shape> walls = [.. sides.GetMergedLineStrings()];
        Assert.Equal(2, walls.Count);
        walls.AddRange([.. outline.Holes, .. Slits]);
        var ways = walls.Select((_, wall) => wall == 0 ? 0 : double.PositiveInfinity).ToArray();
        var gaps = walls.ConvertAll(one => walls.ConvertAll(other => one.Distance(other) is var gap && gap >= body ? gap : 0));
        foreach (var _ in walls)
        {
            ways = [.. gaps.Select(row => row.Zip(ways, (gap, way) => gap + way).Min())];
        }

        return ways[1];
    }

    /// <summary>The same seed gives the same passage, but for the width of its corridor, doorway or exit.</summary>
    public static Passage Of(PassageKind kind, int seed, double width)
    {
        var random = new Random(seed);
        return kind switch
        {
            PassageKind.Straight => Corridor(width, [new(0, 0), new(random.Between(3, 12), 0)]),
            PassageKind.Bent => Bent(random, width),
            PassageKind.LinedWithDoorways => LinedWithDoorways(random, width),
            PassageKind.ExitBehindDoorway => Doorway(random, width, random.Between(0.01, 0.4)),
            PassageKind.SlitWithDoorway => Doorway(random, width, 0),
            PassageKind.FurnitureBesideExit => Furnished(random, width),
            _ => SeatRows(random, width),
        };
    }

    /// <summary>With the room, and in it the people whom a clear width passes in about a minute.</summary>
    public Sketch ToSketch(double? forWidth = null) => new Sketch(Room.Union(Floor))
    {
        Slits = Slits,
        Exits = [("out", Exit)],
        Zones = [("room", Room)],
    }.With($"populations: [{{name: all, zone: room, people: {20 * (int)Math.Clamp(4 * (forWidth ?? ClearWidth), 3, 10)}}}]");

    private static Passage Corridor(double width, Coordinate[] path)
    {
        var floor = new LineString(path).Buffer(width / 2, new BufferParameters(8, EndCapStyle.Flat, JoinStyle.Mitre, 5));
        var last = new LineSegment(path[^2], path[^1]);
        return new(floor, new LineString([last.PointAlongOffset(1, width / 2), last.PointAlongOffset(1, -width / 2)]));
    }

    private static Passage Bent(Random random, double width)
    {
        List<Coordinate> path = [new(0, 0), new(5, 0)];
        var heading = random.Next(2) == 0 ? Math.PI / 2 : random.Between(0.3, Math.PI / 2);
        for (var legs = random.Next(1, 3); legs > 0; legs--, heading -= random.Between(0.3, Math.PI / 2))
        {
            var length = random.Between(4, 6);
            path.Add(new(path[^1].X + (length * Math.Cos(heading)), path[^1].Y + (length * Math.Sin(heading))));
        }

        return Corridor(width, [.. path]);
    }

    // In half of them the doors face each other.
    private static Passage LinedWithDoorways(Random random, double width)
    {
        var (corridor, wall, areFacing) =
            (Corridor(width, [new(0, 0), new(13, 0)]), random.Between(0.05, 0.3), random.Next(2) == 0);
        var floor = corridor.Floor;
        for (var left = 0.5; left < 12; left += 3)
        {
            var (door, at) = (random.Between(0.7, 1.2), left + random.Between(0.1, 1.5));
            foreach (var side in new[] { 1, -1 })
            {
                var face = side * ((width / 2) + wall);
                floor = floor.Union(Box(left, face, left + 2.8, face + (2 * side))).Union(Box(at, 0, at + door, face + side));
                at = areFacing ? at : left + random.Between(0.1, 1.5);
            }
        }

        return corridor with { Floor = floor };
    }

    // The exit is wider than the doorway, and from 5 cm to 2 m behind it.
    private static Passage Doorway(Random random, double width, double wall)
    {
        var (at, low) = (random.Between(0.3, 2), random.Between(-1.5, -0.9));
        var end = at + wall + (0.05 * Math.Pow(40, random.NextDouble()));
        var hall = new Passage(Box(0, -3, end, 3), Line(end, -2, end, 2));
        Shape Jambs() => Box(at, -4, at + wall, low).Union(Box(at, low + width, at + wall, 4));
        return wall == 0
            ? hall with { Slits = [Line(at, -3, at, low), Line(at, low + width, at, 3)] }
            : hall with { Floor = hall.Floor.Difference(Jambs()) };
    }

    // Pieces stand at any angle before the exit and against the wall beside it. They leave a way of 0.6 m or more.
    private static Passage Furnished(Random random, double width)
    {
        var hall = new Passage(Box(0, -3, 5, 3), Line(5, -0.5, 5, width - 0.5));
        var placed = hall with { Exit = Line(5, -0.5, 5, 0.2) };
        for (var pieces = random.Next(2, 7); pieces > 0; pieces--)
        {
            var piece = AffineTransformation.RotationInstance(random.Next(2) * random.Between(0, Math.PI))
                .Translate(random.Between(3, 4.9), random.Between(-1.8, 1.8))
                .Transform(Box(-0.2, -0.2, random.Between(0.1, 0.6), random.Between(0.1, 1)));
            if (piece.Distance(Line(5, -0.5, 5, 2.5)) > 0.02 && placed.Floor.Difference(piece) is Polygon floor
                && (placed with { Floor = floor }).ClearWidth >= 0.6)
            {
                placed = placed with { Floor = floor };
            }
        }

        return hall with { Floor = placed.Floor };
    }

    // People file between the rows to a cross aisle, which has the exit.
    private static Passage SeatRows(Random random, double width)
    {
        var (clear, seat, rows) = (random.Between(0.35, 0.6), random.Between(0.4, 0.55), random.Next(2, 5));
        var half = ((rows * (clear + seat)) + clear) / 2;
        var floor = Enumerable.Range(0, rows).Select(row => clear - half + (row * (clear + seat)))
            .Aggregate(Box(0, -half, 6, half), (hall, y) => hall.Difference(Box(1, y, 4.5, y + seat)));
        return new(floor, Line(6, 0.05 - half, 6, Math.Min(0.05 - half + width, half)));
    }
}
