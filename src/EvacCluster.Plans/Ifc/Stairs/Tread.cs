using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Ifc.Elements;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Stairs;

/// <summary>A level surface that one can stand on: a step, a landing, or a strip of a ramp.</summary>
internal sealed class Tread(Element stair, Geometry area, double height, bool isSloped)
{
    /// <summary>The stair or ramp as a whole, or a slab that is part of none.</summary>
    public Element Stair => stair;

    public Geometry Area => area;

    public double Height => height;

    public bool IsSloped => isSloped;

    public List<Riser> Up { get; } = [];

    public List<Riser> Down { get; } = [];

    /// <summary>Whether it is deep enough for more than one stride.</summary>
    public bool IsLanding =>
        !isSloped && area.Area > 0.65 * Up.Concat(Down).Select(riser => riser.Line.Length).DefaultIfEmpty().Min();

    /// <summary>Whether flights part or meet on it.</summary>
    public bool IsFork => Up.Count > 1 || Down.Count > 1;
}

/// <summary>The step from one tread up to the next.</summary>
/// <param name="Lower">The tread before it.</param>
/// <param name="Upper">The tread after it.</param>
/// <param name="Line">Its edge, with the upper tread on the left.</param>
internal sealed record Riser(Tread Lower, Tread Upper, Segment Line);
