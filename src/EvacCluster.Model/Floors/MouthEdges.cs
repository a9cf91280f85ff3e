using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Floors;

/// <summary>Finds the parts of an exit's outline that have room for a body in front of them.</summary>
internal sealed class MouthEdges(WalkableFloor floor)
{
    /// <summary>In metres: more than the rounding of a drawing, which can put a line on a wall on either side of it.</summary>
    public const double OnFloor = 0.005;

    private const double OffFloor = WalkableFloor.Touching + OnFloor;

    /// <summary>Cuts a line wherever the room in front of it or behind it may change.</summary>
    public IEnumerable<Segment> Cut(Segment line, IEnumerable<Vector2> alsoAt)
    {
        var (walls, left) = (floor.Walls.Near(line, floor.NarrowestGap), line.Along.Unit.Left);
        var parallels = new[] { OnFloor, OffFloor, floor.NarrowestGap }.SelectMany(depth => new[] { depth, -depth })
            .Select(depth => line.Shifted(left * depth)).ToList();
        var shares = walls.SelectMany(wall => parallels.Where(wall.Crosses).Select(parallel => parallel.ShareAtLineOf(wall)))
            .Concat(walls.SelectMany(wall => new[] { wall.From, wall.To }).Concat(alsoAt).Select(line.ShareAt))
            .Where(share => share is > 0 and < 1).Append(0).Append(1).Order().ToList();
        return shares.Zip(shares.Skip(1), line.Part).Where(part => part.Length > 1e-6);
    }

    /// <summary>How deep the floor is before a point, if a wall leaves no room for a body there; else 0.</summary>
    public double RoomBefore(Vector2 point, Vector2 direction)
    {
        var approach = new Segment(point + (direction * OnFloor), point + (direction * floor.NarrowestGap));
        return !floor.Area.Contains(approach.From) ? 0 : floor.Walls.Near(approach, 1e-7).Where(approach.Crosses)
            .Select(wall => approach.At(approach.ShareAtLineOf(wall)).DistanceTo(point)).DefaultIfEmpty().Min();
    }

    /// <summary>The part as an edge, if people can step over it from its left.</summary>
    /// <param name="part">One of the parts that <see cref="Cut"/> gave, in either direction.</param>
    /// <param name="line">The line that it was cut from.</param>
    public MouthEdge? FromLeft(Segment part, Segment line)
    {
        var (middle, left) = (part.Middle, part.Along.Unit.Left);
        bool IsFloorAt(double depth) => floor.Area.Contains(middle + (left * depth));

        // A line just beyond a wall is reached from the floor before it, but not from a room behind that wall.
        var setback = IsFloorAt(OnFloor) ? OnFloor : !IsFloorAt(-OnFloor) && IsFloorAt(OffFloor) ? OffFloor : 0;
        var approach = new Segment(middle + (left * setback), middle + (left * floor.NarrowestGap));

        // A wall that flanks a slanted exit takes nothing from its width.
        bool Flanks(Segment wall) => wall.Touches(line, OnFloor) && Math.Abs(wall.Along.Unit.Dot(left)) > 0.7;
        return setback > 0 && floor.Walls.Near(approach, 1e-7).TrueForAll(Flanks) ? new MouthEdge(part, setback) : null;
    }
}
