using EvacCluster.Plans.Ifc.Floors;
using EvacCluster.Plans.Ifc.Stairs;

namespace EvacCluster.Plans.Ifc.Ways;

/// <summary>One end of a stair, with the floor on its left.</summary>
internal sealed record StairwayEnd(Level Level, Mouth Mouth);

/// <summary>A stair or a ramp between two levels.</summary>
internal sealed record Stairway(string Name, Climb Climb, StairwayEnd Foot, StairwayEnd Head)
{
    public StairwayEnd[] Ends => [Foot, Head];

    public string Place => Foot.Level.At(Foot.Mouth.Line.Middle);
}
