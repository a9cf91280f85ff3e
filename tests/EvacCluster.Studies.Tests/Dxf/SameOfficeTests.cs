using EvacCluster.Model;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans;
using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.Dxf;

/// <summary>However its walls, doors and windows are drawn, a building is the one that its WKT describes.</summary>
public sealed class SameOfficeTests
{
    public static TheoryData<WallStyle, SymbolStyle> Styles =>
    [
        .. from walls in Enum.GetValues<WallStyle>()
           from symbols in Enum.GetValues<SymbolStyle>()
           where (walls, symbols) != (WallStyle.ThroughDoors, SymbolStyle.None)
           select new TheoryDataRow<WallStyle, SymbolStyle>(walls, symbols),
    ];

    [Theory]
    [MemberData(nameof(Styles))]
    public void The_floor_and_the_time_are_those_of_the_WKT(WallStyle walls, SymbolStyle symbols) =>
        ForSeeds(1, 1800 + (3 * (int)walls) + (int)symbols, random =>
        {
            var office = new DrawnOffice(random, isThin: walls == WallStyle.SingleLines);
            var (drawing, options) = office.Draw(walls, symbols);
            var (read, truth) = (DxfPlans.Read(drawing, options), PlanText.Read("a.wkt", office.Wkt, office.WktOptions));
            var warnings = PlanText.WarningsOf(read);

            AssertWithin(0.995, DxfPlans.AreaOf(read) / office.Floor.Area, 1.005, "The ratio of the areas", warnings);
            AssertWithin(-0.005, PlanText.ExitWidth(read) - office.ExitWidth, 0.005, "The error in the exit's width", warnings);
            Assert.DoesNotMatch("fixed panels|much wider", warnings);
            Assert.Empty(Terrain.SitesOf(Crowded(read)).Reach.CutOff);
            AssertWithin(
                0.97, MeanSeconds(Crowded(read), 4) / MeanSeconds(Crowded(truth), 4), 1.03, "The ratio of the times", warnings);
        });

    private static Scenario Crowded(ImportedPlan plan) =>
        Scenario.Of(plan.Plan, ModelCatalog.Find(ModelCatalog.DefaultName)!) with { People = 100 };
}
