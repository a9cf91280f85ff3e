using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Floors;
using EvacCluster.Plans.Ifc.Solids;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Ways;

/// <summary>An exit.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Shape">Its line or area.</param>
/// <param name="Front">The floor from which it is entered.</param>
internal sealed record WayOut(string Name, DrawnShape Shape, Geometry Front)
{
    /// <summary>The door or stair that the reader took for an exit; null for one that the study gives.</summary>
    public Element? Element { get; init; }

    /// <param name="name">Its name.</param>
    /// <param name="mouth">Its line, with the floor on the left.</param>
    public static WayOut Through(string name, Mouth mouth) =>
        new(name, DrawnShape.Of(Regions.Line(mouth.Line)), mouth.Apron(0.3));
}
