using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Floors;

/// <summary>The true floor of a storey and its walls, of any thickness.</summary>
internal sealed class WalkableFloor
{
    /// <summary>In metres: a shape this far from a wall still touches it.</summary>
    public const double Touching = 0.05;

    /// <summary>In metres: a straight way must clear every wall by this much.</summary>
    public const double Clearance = 0.001;

    // Gaps of 0.3 m stay open, also in a drawing that was turned and then rounded to millimetres.
    private const double BodyWidth = 0.298;

    /// <param name="area">What can be walked on.</param>
    /// <param name="partitions">Walls of no thickness.</param>
    /// <param name="cellSize">The side of a cell. A passage of one cell stays open, however small cells are.</param>
    public WalkableFloor(Area area, IEnumerable<Segment> partitions, double cellSize)
    {
        (Area, CellSize, NarrowestGap) = (area, cellSize, Math.Min(BodyWidth, 0.75 * cellSize));
        Partitions = [.. partitions];
        Walls = Partitions.Length == 0 ? area.Outline : new SegmentIndex([.. area.Outline.Segments, .. Partitions]);
    }

    public Area Area { get; }

    public Segment[] Partitions { get; }

    /// <summary>The outline of the area, and the partitions.</summary>
    public SegmentIndex Walls { get; }

    public double CellSize { get; }

    /// <summary>In metres: nobody passes through a narrower gap.</summary>
    public double NarrowestGap { get; }

    public WalkableFloor With(IEnumerable<Segment> partitions) => new(Area, Partitions.Concat(partitions), CellSize);

    public bool Sees(Vector2 from, Vector2 to) => !Walls.Touches(new Segment(from, to), Clearance);

    public bool IsNearWall(Vector2 point, double reach) => Walls.Touches(new Segment(point, point), reach);
}
