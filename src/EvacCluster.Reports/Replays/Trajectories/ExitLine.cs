using EvacCluster.Model.Geometry;

namespace EvacCluster.Reports.Replays.Trajectories;

/// <summary>The line that an exit was drawn as, or the outline of its area: where somebody would count those who leave.</summary>
internal sealed class ExitLine(Shape shape)
{
    // In metres. PedPy takes a position within 0.01 mm of a line to be on it.
    private const double OnLine = 1e-4;
    private const double Overshoot = 0.1;
    private const double DoorPost = 0.05;

    private readonly Segment[] sides = [.. shape.Segments.Where(side => side.Length > OnLine)];
    private readonly Area? area = shape.IsArea ? new Area(shape.Segments) : null;

    /// <summary>
    /// Where a leaver's track ends: where the model left them if the way there crosses the line, and else just beyond the line.
    /// The middle of an exit's square cell may lie on either side of it.
    /// </summary>
    /// <param name="lastMove">The move to where they were last seen.</param>
    /// <param name="end">Where the model left them.</param>
    public Vector2 Past(Segment lastMove, Vector2 end)
    {
        var from = lastMove.To;
        var way = end == from ? lastMove : new Segment(from, end);
        var isClear = Array.TrueForAll(sides, side => side.DistanceTo(end) > OnLine);
        var hasCrossed = area?.Contains(end) == true || Array.Exists(sides, side => side.Touches(way, 1e-9));
        if (sides.Length == 0 || (isClear && hasCrossed))
        {
            return end;
        }

        var side = sides.MinBy(each => each.DistanceTo(end));
        var target = side.Extended(-Math.Min(DoorPost, side.Length / 2.01)).NearestTo(end);
        var across = side.Along.Unit.Left * (side.HasOnLeft(lastMove.From) ? -1 : 1);
        return side.DistanceTo(from) <= OnLine ? target + (across * Overshoot) : target + ((target - from).Unit * Overshoot);
    }
}
