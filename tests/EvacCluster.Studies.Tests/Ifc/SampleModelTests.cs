using EvacCluster.Plans;
using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.Ifc;

/// <summary>
/// Real exports, from the folder that EVAC_SAMPLES names. The areas are those of the spaces' meshes by web-ifc 0.0.78, seen from
/// above; the other figures are read from the files by hand.
/// </summary>
public sealed class SampleModelTests
{
    [Fact]
    public void The_house_from_ArchiCAD_is_left_by_its_spiral_stair()
    {
        var plan = Read("AC20-FZK-Haus.ifc");

        Assert.Equal(["Erdgeschoss", "Dachgeschoss"], plan.StoreyNames());
        Assert.Equal(["Haustuer", "Terrassentuer"], plan.ExitNames());
        Assert.Equal(0.177, Assert.Single(plan.Plan.Building!.Stairs).Riser);
        AssertAreas(
            plan, 208.546, ("Schlafzimmer", 22.073), ("Bad", 12.503), ("Buero", 12.985), ("Wohnen", 25.989), ("Flur", 11.531),
            ("Küche", 16.305), ("Galerie", 107.16));
        Assert.Contains("open to below: '7 Galerie' #76214", plan.Warnings());
    }

    [Fact]
    public void The_duplex_from_Revit_is_left_by_its_two_stairs()
    {
        var plan = Read("duplex.ifc");

        Assert.Equal(["Level-1", "Level-2"], plan.StoreyNames());
        Assert.Equal(4, plan.ExitNames().Length);
        Assert.Equal(
            [(0.914, 0.194, 0.25), (0.914, 0.194, 0.25)],
            plan.Plan.Building!.Stairs.Select(stair => (stair.Width, stair.Riser ?? 0, stair.Tread ?? 0)));
        AssertAreas(plan, 375.7 - 135.151, ("A101-Foyer", 15.591), ("A201-Hallway", 6.889), ("B102-Living-Room", 27.66),
            ("B204-Bathroom-2", 4.755), ("B205-Utility", 1.396));
        Assert.Contains("'R301 Roof' #3707", plan.Warnings());
    }

    private static void AssertAreas(ImportedPlan plan, double total, params (string Name, double Area)[] rooms)
    {
        var areas = plan.RoomAreas();
        AssertWithin(0.98, areas.Values.Sum() / total, 1.02, "All rooms' area over web-ifc's");
        Assert.All(rooms, room => AssertWithin(0.98, areas[room.Name] / room.Area, 1.02, room.Name));
        Assert.DoesNotContain("no way out", plan.Warnings());
        Runs(plan.With(30), 2);
    }

    private static ImportedPlan Read(string name)
    {
        var path = Path.Combine(Environment.GetEnvironmentVariable("EVAC_SAMPLES") ?? "", "ifc", name);
        Assert.SkipUnless(
            Environment.GetEnvironmentVariable("EVAC_SAMPLES") is not null && File.Exists(path),
            $"Set EVAC_SAMPLES to a folder with ifc/{name}.");
        return PlanText.Read(name, File.ReadAllBytes(path));
    }
}
