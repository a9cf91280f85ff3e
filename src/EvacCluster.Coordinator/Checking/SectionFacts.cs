using EvacCluster.Model.Buildings;
using EvacCluster.Model.Calibrated.Bounds;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Coordinator.Checking;

/// <summary>A section that governs the least time. The property names are those of <c>evac check --json</c>.</summary>
internal sealed record SectionFacts(
    string? Name, string At, double[] From, double[] To, double WidthM, double Capacity, double People)
{
    /// <summary>Null on a stair, and in a plan without storeys.</summary>
    public string? Storey { get; init; }

    public string? Stair { get; init; }

    public double ElevationM { get; init; }

    public static SectionFacts Of(GoverningSection section, Building? building)
    {
        Place PlaceOf(Vector2 point) => building?.PlaceOf(point) ?? new(0, -1, point, 0);
        var middle = PlaceOf(section.Line.Middle);
        return new(
            section.Name, section.Place, Point(PlaceOf(section.Line.From).Point), Point(PlaceOf(section.Line.To).Point),
            Math.Round(section.Width, 3), Math.Round(section.Capacity, 3), Math.Round(section.People, 1))
        {
            Storey = building is { HasStoreys: true } && middle.Stair < 0 ? building.Storeys[middle.Storey].Name : null,
            Stair = middle.Stair < 0 ? null : building!.Stairs[middle.Stair].Name,
            ElevationM = Math.Round(middle.Elevation, 3) + 0.0,
        };
    }

    // Adding 0 turns a negative zero into a plain one.
    private static double[] Point(Vector2 point) => [Math.Round(point.X, 3) + 0.0, Math.Round(point.Y, 3) + 0.0];
}
