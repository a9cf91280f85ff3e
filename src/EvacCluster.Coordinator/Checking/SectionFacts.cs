using EvacCluster.Model.Calibrated.Bounds;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Coordinator.Checking;

/// <summary>A section that governs the least time. The property names are those of <c>evac check --json</c>.</summary>
internal sealed record SectionFacts(
    string? Name, string At, double[] From, double[] To, double WidthM, double Capacity, double People)
{
    public static SectionFacts Of(GoverningSection section) => new(
        section.Name, section.Place, Point(section.Line.From), Point(section.Line.To),
        Math.Round(section.Width, 3), Math.Round(section.Capacity, 3), Math.Round(section.People, 1));

    // Adding 0 turns a negative zero into a plain one.
    private static double[] Point(Vector2 point) => [Math.Round(point.X, 3) + 0.0, Math.Round(point.Y, 3) + 0.0];
}
