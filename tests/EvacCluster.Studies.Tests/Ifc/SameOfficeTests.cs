using EvacCluster.Studies.Tests.Dxf;
using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.Ifc;

public sealed class SameOfficeTests
{
    [Theory]
    [MemberData(nameof(StairTests.Styles), MemberType = typeof(StairTests))]
    public void A_building_takes_the_same_time_as_IFC_DXF_and_WKT(SolidStyle style) => ForSeeds(1, 1860 + (int)style, random =>
    {
        var office = new DrawnOffice(random, isThin: false);
        var (drawing, options) = office.Draw(WallStyle.Outlines, SymbolStyle.OwnLayers);
        var model = office.Model(style, hasSpaces: (int)style % 2 == 0).Read();
        double[] times =
        [
            .. new[] { model, DxfPlans.Read(drawing, options), PlanText.Read("a.wkt", office.Wkt, office.WktOptions) }
                .Select(plan => MeanSeconds(plan.With(100), 4)),
        ];

        AssertWithin(0.998, model.FloorArea() / office.Floor.Area, 1.002, "The ratio of the areas", model.Warnings());
        AssertWithin(-0.002, PlanText.ExitWidth(model) - office.ExitWidth, 0.002, "The error in the exit's width");
        AssertWithin(1, times.Max() / times.Min(), 1.03, "The longest time over the shortest", model.Warnings());
    });
}
