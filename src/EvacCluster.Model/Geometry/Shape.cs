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
}
