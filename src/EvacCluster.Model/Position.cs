using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model;

/// <summary>
/// A point of a building in the plan's coordinates, in metres. A text map has its lower left corner at the origin.
/// </summary>
public sealed class Position
{
    internal Position(Building? building, Vector2 onSheet)
    {
        var place = building?.PlaceOf(onSheet) ?? new(0, -1, onSheet, 0);
        (X, Y, Elevation) = (place.Point.X, place.Point.Y, place.Elevation);
        Storey = building?.HasStoreys == true && place.Stair < 0 ? building.Storeys[place.Storey].Name : null;
        Stair = place.Stair < 0 ? null : building!.Stairs[place.Stair].Name;
    }

    /// <summary>To the right.</summary>
    public double X { get; }

    /// <summary>Upwards on the plan.</summary>
    public double Y { get; }

    /// <summary>The height of the floor or the step.</summary>
    public double Elevation { get; }

    /// <summary>The name of the storey; null on a stair, and in a plan without storeys.</summary>
    public string? Storey { get; }

    /// <summary>The name of the stair that it lies on, if any.</summary>
    public string? Stair { get; }
}
