using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>All that lies on the side of a plane to which its z axis points, such as what a roof clips from a wall.</summary>
/// <param name="Plane">Its x and y axes lie in the plane.</param>
/// <param name="Within">A long prism to which it is confined, if any.</param>
internal sealed record HalfSpace(Frame Plane, Solid? Within) : ICut
{
    /// <summary>The part of a flat ring where a linear function is not negative.</summary>
    public static Vector3[] Clip(Vector3[] ring, Func<Vector3, double> depth)
    {
        var kept = new List<Vector3>();
        foreach (var (from, to) in new Face([ring]).Edges)
        {
            var (before, after) = (depth(from), depth(to));
            if (before >= 0)
            {
                kept.Add(from);
            }

            if (before >= 0 != after >= 0)
            {
                kept.Add(from + ((to - from) * (before / (before - after))));
            }
        }

        return [.. kept];
    }

    public ICut In(Frame outer) => new HalfSpace(outer * Plane, Within?.In(outer));

    public (double Bottom, double Top) Leaves(double bottom, double top) =>
        Within is not null || !Normal().IsVertical ? (bottom, top)
        : Normal().Z > 0 ? (bottom, Math.Min(top, Plane.Origin.Z))
        : (Math.Max(bottom, Plane.Origin.Z), top);

    public Geometry Section(double height, Envelope bounds)
    {
        var normal = Normal();
        var all = Profiles.Rectangle(bounds.MinX - 1, bounds.MinY - 1, bounds.MaxX + 1, bounds.MaxY + 1);
        var half = Regions.Inside(Clip(all, corner => (corner with { Z = height } - Plane.Origin).Dot(normal)));
        return Within is null || half.IsEmpty ? half : half.Shared(Within.Section(height));
    }

    private Vector3 Normal() => Plane.X.Cross(Plane.Y) is var normal && normal.Dot(Plane.Z) < 0 ? normal * -1 : normal;
}
