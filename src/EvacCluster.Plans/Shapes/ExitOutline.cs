using EvacCluster.Model.Floors;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>The part of an exit's outline that borders on the floor. A thin exit gets its cells along it.</summary>
internal sealed record ExitOutline(List<LineSegment> Pieces)
{
    /// <summary>In metres: an exit this far from the walkable area still touches it.</summary>
    public const double Gap = WalkableFloor.Touching;

    // Nobody enters an exit from a strip of floor that is narrower than this.
    private const double Shoulder = 0.15;

    /// <summary>It has no pieces if the exit does not touch the floor.</summary>
    public static ExitOutline Of(DrawnShape exit, CellFloor floor)
    {
        var pieces = exit.Segments.SelectMany(segment => SplitAtWalls(segment, floor.Walls))
            .Select(piece =>
                (Piece: piece, IsInside: floor.Holds(piece.MidPoint), Clearance: floor.Walls.Clearance(piece.MidPoint, 1)))
            .ToList();
        List<LineSegment> Front(double clearance) =>
            [.. pieces.Where(piece => piece.IsInside && piece.Clearance > clearance).Select(piece => piece.Piece)];
        bool IsOnWall(LineSegment piece) =>
            new[] { piece.P0, piece.MidPoint, piece.P1 }.All(point => floor.Walls.Clearance(point, 1) <= Gap);
        var touching = pieces.Where(piece => piece.IsInside || IsOnWall(piece.Piece)).Select(piece => piece.Piece).ToList();
        return new ExitOutline(
            exit.IsArea
                ? new[] { Front(Shoulder), Front(Gap / 5), touching }.FirstOrDefault(found => found.Count > 0) ?? [] : touching);
    }

    /// <summary>Points along it, one for each cell of its length, and at least one.</summary>
    public IEnumerable<Coordinate> Points(double cellSize) =>
        Chains(Pieces)
            .SelectMany(chain => Along(chain, cellSize))
            .DefaultIfEmpty(Pieces.MaxBy(piece => piece.Length)?.MidPoint)
            .OfType<Coordinate>();

    private static IEnumerable<Coordinate> Along(List<LineSegment> chain, double cellSize)
    {
        var length = chain.Sum(piece => piece.Length);
        var spacing = length / Math.Floor((length / cellSize) + 0.5001);
        var next = spacing / 2;
        foreach (var piece in chain)
        {
            for (; next < piece.Length; next += spacing)
            {
                yield return piece.PointAlong(next / piece.Length);
            }

            next -= piece.Length;
        }
    }

    private static IEnumerable<LineSegment> SplitAtWalls(LineSegment segment, Walls walls)
    {
        if (segment.Length == 0)
        {
            return [segment];
        }

        // A corner of the wall on the segment splits it too: there a wall that runs along it turns away.
        var near = walls.Near(segment, Gap);
        var cuts = near.Select(segment.Intersection)
            .OfType<Coordinate>()
            .Concat(near.Select(wall => wall.P0).Where(corner => segment.Distance(corner) <= Gap))
            .Select(segment.SegmentFraction)
            .Concat([0, 1])
            .Order()
            .Distinct()
            .Select(segment.PointAlong)
            .ToList();
        return cuts.Zip(cuts.Skip(1), (from, to) => new LineSegment(from, to)).Where(piece => piece.Length > 1e-7);
    }

    private static List<List<LineSegment>> Chains(List<LineSegment> pieces)
    {
        static bool Continues(List<LineSegment> chain, LineSegment piece) => chain[^1].P1.Distance(piece.P0) < 1e-5;
        var chains = new List<List<LineSegment>>();
        foreach (var piece in pieces)
        {
            if (chains.Count == 0 || !Continues(chains[^1], piece))
            {
                chains.Add([]);
            }

            chains[^1].Add(piece);
        }

        // A ring may start in the middle of a chain.
        if (chains.Count > 1 && Continues(chains[^1], chains[0][0]))
        {
            chains[^1].AddRange(chains[0]);
            chains.RemoveAt(0);
        }

        return chains;
    }
}
