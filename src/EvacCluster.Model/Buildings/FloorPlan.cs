using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Buildings;

/// <summary>The true shapes on one plane, in metres.</summary>
/// <param name="Floor">The area that can be walked on. Its outline is wall.</param>
internal sealed record FloorPlan(Shape Floor)
{
    /// <summary>Walls of no thickness, which stand on the floor.</summary>
    public IReadOnlyList<Segment> Partitions { get; init; } = [];

    public IReadOnlyList<ExitShape> Exits { get; init; } = [];

    public IReadOnlyList<ZoneShape> Zones { get; init; } = [];

    /// <summary>Where the people stand who are drawn into the plan.</summary>
    public IReadOnlyList<Vector2> People { get; init; } = [];

    public IEnumerable<Segment> Walls => Floor.Segments.Concat(Partitions).Where(wall => wall.From != wall.To);
}

/// <summary>An exit as a line, an area or a point.</summary>
internal sealed record ExitShape(string Name, Shape Shape);

/// <summary>A zone as an area, or as the point where one person starts.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Shape">Its shape.</param>
/// <param name="IsDoorway">
/// Whether it is a strip across a doorway that the reader found and named, so that a study can set it.
/// </param>
internal sealed record ZoneShape(string Name, Shape Shape, bool IsDoorway = false);
