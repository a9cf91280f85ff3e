using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Floors;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Ways;

/// <summary>The finished floor of a level, with its doors open and its furniture in place.</summary>
/// <param name="Level">The level.</param>
/// <param name="Floor">What can be walked on.</param>
/// <param name="Remarks">They matter only if the level is used.</param>
internal sealed record Deck(Level Level, Geometry Floor, Remarks Remarks)
{
    public required List<Room> Rooms { get; init; }

    /// <summary>The pieces of the floor that lie in no room.</summary>
    public required List<Polygon> Unnamed { get; init; }

    /// <summary>The inner doors, each with the area between its jambs.</summary>
    public required List<(string Name, Geometry Area)> Doors { get; init; }

    public required List<WayOut> Exits { get; init; }
}
