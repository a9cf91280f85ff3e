using EvacCluster.Model.Calibrated.Bounds;
using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Tests.TruePlans;
using static EvacCluster.Studies.Tests.Storeys.Buildings;

namespace EvacCluster.Studies.Tests.Storeys;

public sealed class BoundTests
{
    private const string Hall = """
        map: {file: plan.wkt, exits: {A: "LINESTRING (0 4, 0 5)", B: "LINESTRING (12 4, 12 5)"}}
        people: 200
        """;

    // Each exit passes 1.25 persons a second while it is open.
    [Theory]
    [InlineData("[]", 80)]
    [InlineData("[{at: 0, close: A}]", 160)]
    [InlineData("[{at: 40, close: A}]", 120)]
    [InlineData("[{at: 20, close: A}, {at: 60, open: A}]", 100)]
    [InlineData("[{at: 90, close: A}]", 80)]
    public void The_least_time_counts_an_exit_only_while_it_is_open(string events, double seconds)
    {
        var scenario = Read(Hall, $"events={events}");

        Assert.Equal(seconds, LeastTime.Of(scenario).Seconds, 1e-3);
        Assert.Equal(200, LeastTime.Of(scenario).Governing.Sum(section => section.People), 1e-2);
        Assert.InRange(Trials.MeanSeconds(scenario, 2), seconds - Trials.Rounding, 1.1 * seconds);
    }

    [Fact]
    public void A_width_holds_on_each_storey_that_has_the_exit()
    {
        var scenario = Read("""
            map: {storeys: {floor: {file: plan.wkt, elevation: 0, repeat: 3, every: 3, exits: {A: "LINESTRING (0 4, 0 5)"}}}}
            exits: {A: {width: 0.8}}
            populations: [{name: all, people_per_storey: 50}]
            """);

        Assert.Equal(50 / (0.8 * Trials.SpecificFlow), LeastTime.Of(scenario).Seconds, 1e-3);
    }

    private static Scenario Read(string study, params string[] overrides) =>
        ReadBeside(study, new() { ["plan.wkt"] = Sketch.Box(0, 0, 12, 10).AsText() }, overrides).PointAt(0).Scenario;
}
