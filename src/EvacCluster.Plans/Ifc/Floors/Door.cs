using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Ifc.Elements;

namespace EvacCluster.Plans.Ifc.Floors;

/// <summary>A door, or a bare opening in a wall that is high enough to walk through.</summary>
/// <param name="Element">The door or the opening.</param>
/// <param name="Line">From jamb to jamb.</param>
/// <param name="Depth">Across the wall. An opening may be drawn deeper than its wall.</param>
/// <param name="Sill">The height of its foot.</param>
internal sealed record Door(Element Element, Segment Line, double Depth, double Sill)
{
    /// <summary>The elements that it is made of: several for a double door that was exported leaf by leaf.</summary>
    public IReadOnlyList<Element> Leaves { get; init; } = [Element];

    public bool IsBareOpening => Element.Role == Role.Opening;

    public Vector2 Across => Line.Along.Unit.Left;

    /// <summary>Whether the two are one way through a wall of several leaves.</summary>
    public bool IsInLineWith(Door other) =>
        Math.Abs(Across.Dot(other.Across)) > 0.95
        && Math.Abs(Across.Dot(other.Line.Middle - Line.Middle)) < 0.6
        && (Line.ShareAt(other.Line.Middle) is > 0 and < 1 || other.Line.ShareAt(Line.Middle) is > 0 and < 1);

    /// <summary>The door that fills the box around some corners, whose sides follow a direction.</summary>
    public static Door Filling(Element element, IEnumerable<Vector2> corners, Vector2 along, double sill)
    {
        var all = corners.ToList();
        var offsets = all.ConvertAll(corner => new Vector2((corner - all[0]).Dot(along), (corner - all[0]).Dot(along.Left)));
        var (near, far) = (offsets.Min(offset => offset.Y), offsets.Max(offset => offset.Y));
        var axis = all[0] + (along.Left * ((near + far) / 2));
        return new Door(
            element,
            new Segment(axis + (along * offsets.Min(offset => offset.X)), axis + (along * offsets.Max(offset => offset.X))),
            far - near,
            sill);
    }
}
