using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Floors;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Ways;

/// <summary>The finished floor of a level, with its doors open and its furniture in place.</summary>
/// <param name="Level">The level.</param>
/// <param name="Floor">What can be walked on.</param>
/// <param name="Rooms">Those that are part of it.</param>
/// <param name="Unnamed">The pieces of it that lie in no room.</param>
/// <param name="Exits">Its exits.</param>
/// <param name="Remarks">They matter only if the level is used.</param>
internal sealed record Deck(Level Level, Geometry Floor, List<Room> Rooms, List<Polygon> Unnamed, List<WayOut> Exits, Remarks Remarks);
