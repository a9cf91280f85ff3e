using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Storeys;

/// <summary>A stair that is unrolled, but has no place on the sheet yet.</summary>
/// <param name="Stair">Without its doors.</param>
/// <param name="Doors">Each with its line on the strip, which has the strip on its left.</param>
/// <param name="Pieces">Where each piece begins, and the storey that it is drawn with.</param>
/// <param name="StreetDoor">On the strip.</param>
internal sealed record Strip(
    Stair Stair,
    IReadOnlyList<(Threshold Threshold, Segment Line)> Doors,
    IReadOnlyList<(double Start, int Storey)> Pieces,
    Segment? StreetDoor = null);
