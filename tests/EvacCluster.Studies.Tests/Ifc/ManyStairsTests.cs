using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.Plans.IfcFileMaker;

namespace EvacCluster.Studies.Tests.Ifc;

public sealed class ManyStairsTests
{
    [Fact]
    public void The_stairs_of_a_long_building_lie_in_rows_that_leave_little_of_the_sheet_empty()
    {
        const int Stairs = 14;
        const double Length = 7 * Stairs;
        var file = new IfcFileMaker();
        file.Storey("Ground", 0);
        file.Space("Hall", Box(0, 0, Length, 6));
        file.Door("Front", file.WallsAround(0, 0, Length, 6)[3], -0.1, 4, -0.1, 5);
        for (var stair = 0; stair < Stairs; stair++)
        {
            file.Flight((7 * stair) + 1, 1, 0, 1.2, 0, 3, 16);
        }

        file.Storey("First floor", 3);
        file.Space("Loft", Box(0, 0, Length, 6));
        var building = file.Read().Plan.Building!;
        var boxes = building.Panels.Select(panel => panel.Bounds).ToList();

        Assert.Equal(Stairs, building.Stairs.Count);
        Assert.Equal(2, building.Panels.Where(panel => panel.Stair >= 0).DistinctBy(panel => panel.Bounds.Min.Y).Count());
        Assert.All(boxes, box => Assert.Single(boxes, other =>
            other.Min.X < box.Max.X + 1.99 && box.Min.X < other.Max.X + 1.99
            && other.Min.Y < box.Max.Y + 1.99 && box.Min.Y < other.Max.Y + 1.99));
    }
}
