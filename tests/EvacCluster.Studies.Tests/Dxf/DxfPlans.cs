using EvacCluster.Model.Geometry;
using EvacCluster.Plans;
using EvacCluster.Studies.Tests.Plans;

namespace EvacCluster.Studies.Tests.Dxf;

/// <summary>Reads drawings, and measures what comes of them.</summary>
internal static class DxfPlans
{
    public const string Walls = "layers: {walls: W}";

    public static ImportedPlan Read(DxfWriter drawing, string options = Walls) => PlanText.Read("a.dxf", $"{drawing}", options);

    public static string Refusal(DxfWriter drawing, string options = Walls) => PlanText.Refusal("a.dxf", $"{drawing}", options);

    public static Shape FloorOf(ImportedPlan plan) => plan.Plan.Building!.Sheet.Floor;

    public static bool IsFloor(ImportedPlan plan, double x, double y) => new Area(FloorOf(plan).Segments).Contains(new(x, y));

    /// <summary>In m². A ring within an odd number of others is a hole.</summary>
    public static double AreaOf(ImportedPlan plan)
    {
        var rings = FloorOf(plan).Lines.Select(ring => new Shape([ring], IsArea: true)).ToList();
        int Depth(Shape ring) =>
            rings.Count(other => other != ring && new Area(other.Segments).Contains(ring.Segments.First().Middle));
        return rings.Sum(ring =>
            Math.Abs(ring.Segments.Sum(side => (side.From - ring.Lines[0][0]).Cross(side.Along))) / 2
            * (Depth(ring) % 2 == 0 ? 1 : -1));
    }
}
