using System.Runtime.InteropServices;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>The walls around one point at a time, prepared for asking many times whether they hide another.</summary>
internal sealed class WallsInView(SegmentIndex all)
{
    // In metres. A way that stays this far from a wall's line or box certainly does not touch it.
    private const double Clear = 2 * WalkableFloor.Clearance;

    private readonly List<int> indices = [];
    private readonly List<Wall> near = [];
    private Vector2 eye;

    public void LookFrom(Vector2 point, double reach)
    {
        eye = point;
        near.Clear();
        foreach (var index in all.IndicesNear(new(point, point), reach, indices))
        {
            // The normal points to the eye. From the wall's own line it has no length, and so rules nothing out.
            var line = all.Segments[index];
            var normal = line.Along.Unit.Left;
            var height = normal.Dot(point - line.From);
            near.Add(new(line, normal * (Math.Abs(height) > Clear ? Math.Sign(height) : 0), Box.Around(line).Grown(Clear)));
        }
    }

    /// <param name="point">What is looked at.</param>
    /// <param name="isReversed">Whether to test the way from there instead, so that rounding decides alike for both.</param>
    public bool Hide(Vector2 point, bool isReversed) => Block(isReversed ? new(point, eye) : new(eye, point));

    /// <summary>For a way that stays within reach of the point.</summary>
    public bool Block(Segment way)
    {
        var box = Box.Around(way);
        foreach (ref readonly var wall in CollectionsMarshal.AsSpan(near))
        {
            var isClear =
                (wall.Normal.Dot(way.From - wall.Line.From) > Clear) & (wall.Normal.Dot(way.To - wall.Line.From) > Clear);
            if (!isClear && wall.Bounds.Overlaps(box) && way.Touches(wall.Line, WalkableFloor.Clearance))
            {
                return true;
            }
        }

        return false;
    }

    private readonly record struct Wall(Segment Line, Vector2 Normal, Box Bounds);
}
