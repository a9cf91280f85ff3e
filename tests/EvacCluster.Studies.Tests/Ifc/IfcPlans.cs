using System.Text;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans;
using EvacCluster.Plans.Formats;
using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.Plans.IfcFileMaker;

namespace EvacCluster.Studies.Tests.Ifc;

/// <summary>Small buildings, and measures of what is read from them.</summary>
internal static class IfcPlans
{
    public static ImportedPlan Read(this IfcFileMaker file, string options = "") => PlanText.Read("a.ifc", file.Text, options);

    /// <summary>A <c>map</c> of other files, to compare with.</summary>
    public static ImportedPlan Drawn(string map, params (string Name, string Text)[] files) =>
        PlanReader.Read(YamlReader.Read(map, new Location("study.yaml", 1), new ProblemList()), new Files(files), 0.4);

    public static string Warnings(this ImportedPlan plan) => PlanText.WarningsOf(plan);

    public static string[] ExitNames(this ImportedPlan plan) => [.. plan.Plan.Exits.Select(exit => exit.Name).Order()];

    public static string[] StoreyNames(this ImportedPlan plan) => [.. plan.Plan.Building!.Storeys.Select(storey => storey.Name)];

    public static double FloorArea(this ImportedPlan plan) => AreaOf(plan.Plan.Building!.Sheet.Floor);

    public static Dictionary<string, double> RoomAreas(this ImportedPlan plan) =>
        plan.Plan.Building!.Sheet.Zones.Where(zone => !zone.IsDoorway)
            .ToDictionary(zone => zone.Name, zone => AreaOf(zone.Shape));

    public static Scenario With(this ImportedPlan plan, int people) =>
        Scenario.Of(plan.Plan, ModelCatalog.Find(ModelCatalog.DefaultName)!) with { People = people };

    /// <summary>A room of 10 by 6 m on a slab, with a door of 1 m in its west wall, whose threshold adds 0.2 m².</summary>
    /// <returns>The south, east, north and west wall.</returns>
    public static string[] Hall(this IfcFileMaker file, bool hasSpace = true)
    {
        file.Storey("Ground", 0);
        file.Slab(Box(-0.2, -0.2, 10.2, 6.2));
        _ = hasSpace ? file.Space("Hall", Box(0, 0, 10, 6)) : "";
        var walls = file.WallsAround(0, 0, 10, 6, 3);
        file.Door("Front", walls[3], -0.1, 4, -0.1, 5);
        return walls;
    }

    /// <summary>The same room 3 m higher, without doors, and with a hole in its slab.</summary>
    public static string[] Loft(this IfcFileMaker file, (double X, double Y)[]? hole, bool hasSpace = true)
    {
        file.Storey("First floor", 3);
        var slab = file.Slab(Box(-0.2, -0.2, 10.2, 6.2));
        _ = hole is null ? "" : file.Opening(slab, hole, -0.3, 0.1);
        _ = hasSpace ? file.Space("Loft", Box(0, 0, 10, 6)) : "";
        return file.WallsAround(0, 0, 10, 6);
    }

    private static double AreaOf(Shape shape) => shape.Lines
        .Select(ring => EvacCluster.Plans.Shapes.Areas.Polygon(
            [.. ring.Select(at => new NetTopologySuite.Geometries.Coordinate(at.X, at.Y))]))
        .Aggregate((all, ring) => all.SymmetricDifference(ring)).Area;

    private sealed class Files((string Name, string Text)[] files) : IStudyFiles
    {
        public InputFile Read(string name, Location namedAt) =>
            new(name, Encoding.UTF8.GetBytes(files.Single(file => file.Name == name).Text));
    }
}
