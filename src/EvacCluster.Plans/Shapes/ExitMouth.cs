using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>The part of an exit's outline that people cross, and the width that it gives the exit.</summary>
internal sealed record ExitMouth(List<LineSegment> Pieces, double? Width)
{
    /// <summary>In metres: an exit this far from the walkable area still touches it.</summary>
    public const double Gap = 0.05;

    // Nobody enters an exit from a strip of floor that is narrower than this.
    private const double Shoulder = 0.15;

    /// <summary>Without pieces if the exit does not touch the floor; without a width if it is a point.</summary>
    public static ExitMouth Of(DrawnShape exit, CellFloor floor)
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
        if (!exit.IsArea)
        {
            return new ExitMouth(touching, Rounded(touching.Sum(piece => piece.Length)));
        }

        var mouth = new[] { Front(Shoulder), Front(Gap / 5), touching }.FirstOrDefault(found => found.Count > 0) ?? [];
        var (longSide, shortSide) = exit.Sides();
        var isDeep = shortSide >= 2 * floor.Lattice.Size - 1e-6;

        // An area that walls flank is as wide as the gap between them. One in the open is entered from all that faces the crowd.
        var chains = Chains(mouth)
            .Select(chain => (Length: chain.Sum(piece => piece.Length), Chord: chain[0].P0.Distance(chain[^1].P1)))
            .ToList();
        var flanked = chains.Where(chain => 4 * chain.Chord >= chain.Length).Sum(chain => chain.Chord);
        var open = chains.Where(chain => 4 * chain.Chord < chain.Length).Sum(chain => chain.Length / 2);
        return new ExitMouth(
            mouth,
            Rounded(
                isDeep ? Math.Min(flanked, longSide) + open
                : open > 0 ? longSide
                : Math.Min(flanked, longSide)));
    }

    /// <summary>Points along it, one for each cell of its length, and at least one.</summary>
    public IEnumerable<Coordinate> Points(double cellSize) =>
        Chains(Pieces)
            .SelectMany(chain => Along(chain, cellSize))
            .DefaultIfEmpty(Pieces.MaxBy(piece => piece.Length)?.MidPoint)
            .OfType<Coordinate>();

    private static double? Rounded(double width) => Math.Round(width, 3) is > 0 and var rounded ? rounded : null;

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
