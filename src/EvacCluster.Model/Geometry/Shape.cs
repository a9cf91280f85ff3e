namespace EvacCluster.Model.Geometry;

/// <summary>An area, or open lines, or points.</summary>
/// <param name="Lines">For an area, lines that together form the closed rings around it, in any order and direction.</param>
/// <param name="IsArea">False for lines and points.</param>
internal sealed record Shape(IReadOnlyList<Vector2[]> Lines, bool IsArea)
{
    /// <summary>A point is a segment of no length.</summary>
    public IEnumerable<Segment> Segments => Lines.SelectMany(line => line.Length == 1
        ? [new Segment(line[0], line[0])]
        : line.Zip(line.Skip(1), (from, to) => new Segment(from, to)));

    public IEnumerable<Vector2> Corners => Lines.SelectMany(line => line);

    public static Shape Polygon(params Vector2[] corners) => new([[.. corners, corners[0]]], IsArea: true);

    public Shape Mapped(Func<Vector2, Vector2> map) =>
        this with { Lines = [.. Lines.Select(line => Array.ConvertAll(line, corner => map(corner)))] };

    /// <summary>The shape with whatever lies outside a box pressed onto the box's sides.</summary>
    public Shape Within(Box box) => Corners.All(corner => box.NearestTo(corner) == corner) ? this : this with
    {
        Lines = [.. Lines.Select(line => line.Zip(line.Skip(1), (from, to) => new Segment(from, to))
            .SelectMany(side => new[]
            {
                (box.Min.X - side.From.X) / side.Along.X, (box.Max.X - side.From.X) / side.Along.X,
                (box.Min.Y - side.From.Y) / side.Along.Y, (box.Max.Y - side.From.Y) / side.Along.Y,
            }.Where(share => share is > 0 and < 1).Order().Select(side.At).Append(side.To))
            .Prepend(line[0]).Select(point => box.NearestTo(point).Rounded()).ToArray())],
    };

    /// <summary>
    /// The direction of most of its sides, as a unit vector of the first quadrant: directions that differ by right angles are
    /// alike. The longest side of the commonest direction gives it exactly.
    /// </summary>
    public Vector2 MainDirection()
    {
        const int DirectionBins = 100;
        var bins = new (double Length, Vector2 Longest)[DirectionBins];
        foreach (var wall in Segments.Where(wall => wall.Length > 0))
        {
            var along = wall.Along;
            while (!(along.X > 0 && along.Y >= 0))
            {
                along = along.Left;
            }

            ref var bin = ref bins[(int)Math.Round(DirectionBins * along.Y / (along.X + along.Y)) % DirectionBins];
            bin = (bin.Length + along.Length, along.Length > bin.Longest.Length ? along : bin.Longest);
        }

        var main = bins.MaxBy(bin => bin.Length).Longest;
        return main.Y == 0 ? new(1, 0) : main.Unit;
    }
}
