using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Floors;

/// <summary>One unbroken way into an exit or a door.</summary>
/// <param name="Edges">What people step over. The floor that they come from lies on the left of each.</param>
/// <param name="Width">Its clear width in metres.</param>
/// <param name="Span">The line between its two ends, which has no length if it is entered from all round.</param>
internal sealed record Mouth(IReadOnlyList<MouthEdge> Edges, double Width, Segment Span)
{
    /// <summary>Whether it reaches from wall to wall with floor on both sides, so that closing it closes a way.</summary>
    public bool IsPassage { get; init; }
}

/// <param name="Line">A part of the outline as it was drawn.</param>
/// <param name="Setback">How far to its left the floor certainly begins, in metres.</param>
internal readonly record struct MouthEdge(Segment Line, double Setback)
{
    /// <summary>The line on the floor that people walk to.</summary>
    public Segment Threshold => Line.Shifted(Line.Along.Unit.Left * Setback);
}
