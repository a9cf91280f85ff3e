using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Enclosure;

internal enum OpeningKind
{
    /// <summary>No symbol stands in it, and only one side of it is the end of a wall. It may be no opening at all.</summary>
    Recess,

    /// <summary>No symbol stands in it.</summary>
    Gap,

    /// <summary>Two lines span it, which may be a window or the edges of a threshold.</summary>
    Unclear,
    Door,
    Window,

    /// <summary>A window by its looks alone.</summary>
    LikelyWindow,
    Exit,
}

/// <summary>A gap in a wall, as the rectangle between the wall's two ends. In a wall of one line it has no depth.</summary>
internal sealed record Opening(Segment Near, Segment Far, OpeningKind Kind)
{
    /// <summary>Whether it is a fixed part beside a door, whose ends are no ends of walls.</summary>
    public bool IsPanel { get; init; }

    public Segment Axis => new(Near.Middle, Far.Middle);

    public double Depth => Math.Max(Near.Length, Far.Length);

    /// <summary>The lines that continue the wall's two faces.</summary>
    public Segment[] Faces => [new(Near.From, Far.From), new(Near.To, Far.To)];

    public Divider Divider => Kind switch
    {
        OpeningKind.Recess => Divider.Veil,
        OpeningKind.Window or OpeningKind.LikelyWindow => Divider.Glass,
        _ => Divider.Threshold,
    };

    /// <summary>The stretch between two shares of its width.</summary>
    public Opening Part(double from, double to)
    {
        Segment At(double share) => share == 1 ? Far : new(Faces[0].At(share), Faces[1].At(share));
        return this with { Near = At(from), Far = At(to) };
    }

    /// <summary>Whether the point lies in it, or no further than the margin before or behind it.</summary>
    public bool Holds(Vector2 point, double margin) =>
        Axis.ShareAt(point) is >= 0 and <= 1 && Axis.DistanceTo(point) <= (Depth / 2) + margin;
}
