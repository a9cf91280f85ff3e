using EvacCluster.Model.Outcomes;
using EvacCluster.Studies.Tests.Smoke;
using static EvacCluster.Studies.Tests.Storeys.Buildings;

namespace EvacCluster.Studies.Tests.Storeys;

/// <summary>Events, refuges, and people who have no way left.</summary>
public sealed class ClosingTests
{
    private const string Corridor = """
        map:
          file: corridor.wkt
          exits: {W: "LINESTRING (0 0, 0 2)", E: "LINESTRING (30 0, 30 2)"}
          zones: {gate: "POLYGON ((2 0, 2.4 0, 2.4 2, 2 2, 2 0))"}
        populations: [{name: one, at: "POINT (10 1)", speed: 1}]

        """;

    private const string Refuge = "map.storeys.upper.exits.lobby=LINESTRING (14 0, 16 0)";

    // They are 4 m on their way when it closes, and then have 24 m to go.
    [Theory]
    [InlineData("[{at: 4, close: W}]", "E", 28)]
    [InlineData("[{at: 4, close: gate}]", "E", 28)]
    [InlineData("[{at: 0, close: W}]", "E", 20)]
    [InlineData("[{at: 11, close: W}]", "W", 10)]
    [InlineData("[{at: 9, close: gate}]", "W", 10)]
    [InlineData("[{at: 0, close: W}, {at: 2, open: W}]", "W", 14)]
    [InlineData("[{at: 0, close: W}, {at: 0, close: E}, {at: 50, open: W}]", "W", 60)]
    public void Somebody_turns_when_their_way_closes_or_a_better_one_opens(string events, string exit, double seconds)
    {
        var run = Run($"{Corridor}events: {events}");

        Assert.Equal((1, 0), (run[exit], run["trapped"]));
        Assert.Equal(seconds, run["seconds"], 1.0);
    }

    [Fact]
    public void Somebody_bound_to_an_exit_that_closes_takes_another() =>
        Assert.Equal(1, Run(Corridor + "events: [{at: 4, close: W}]", "populations.one.exit=W")["E"]);

    [Fact]
    public void Who_has_no_way_left_is_counted_and_leaves_the_run_unfinished()
    {
        var study = TwoStairs
            + "populations: [{storey: upper, people_per_storey: 5, premovement: 20}, {storey: ground, people: 3}]\n"
            + "events: [{at: 19, close: west}, {at: 19, close: east}]";
        var scenario = ScenarioOf(study, "map.storeys.ground.exits.A=LINESTRING (14 0, 16 0)");
        var run = Outcome(scenario);

        Assert.Equal((Ending.Unfinished, 3, 10), (run.Ending, run.Evacuated, run.Remaining));
        Assert.Equal(10, SmokyStudy.Columns(scenario, run)["trapped"]);
        Assert.Equal(double.PositiveInfinity, SmokyStudy.Columns(scenario, run)["storey_upper_2_clear_s"]);
        Assert.Contains("With east and west closed, some people have no way out", Warnings(study));
    }

    // At 4 s they are on the first flight below the top storey.
    [Fact]
    public void Who_is_on_a_stair_that_closes_leaves_it_at_the_next_door()
    {
        var run = Run(
            TwoStairs + "populations: [{storey: upper-2, at: 'POINT (1 1)', speed: 1}]\nevents: [{at: 4, close: west}]");

        Assert.Equal((1, 1, 0), (run["east"], run["stair_west_people"], run["storey_ground_people"]));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(25)]
    [InlineData(45)]
    public void A_full_stair_that_closes_traps_nobody(int at)
    {
        var run = Run(
            TwoStairs + $"populations: [{{storey: upper, people_per_storey: 90}}]\nevents: [{{at: {at}, close: west}}]");

        Assert.Equal(180, run["west"] + run["east"]);
        Assert.False(run["last_west_s"] > at + 1);
    }

    [Fact]
    public void A_stair_that_opens_again_is_used_again()
    {
        var run = Run(
            TwoStairs + "populations: [{storey: upper, people_per_storey: 90}]\n"
            + "events: [{at: 0, close: west}, {at: 20, open: west}]");

        Assert.InRange(run["west"], 30, 90);
    }

    [Fact]
    public void A_refuge_takes_those_who_cannot_use_stairs_and_nobody_else()
    {
        var scenario = ScenarioOf(TwoStairs + """
            exits: {lobby: {refuge: true}}
            populations:
              - {name: staff, storey: upper, people_per_storey: 20}
              - {name: chairs, storey: upper, people_per_storey: 2, uses_stairs: false}
              - {name: below, storey: ground, people: 3, uses_stairs: false}
              - {name: helper, storey: upper-1, people: 1, exit: lobby}
            """, Refuge);
        var run = Outcome(scenario);
        var columns = SmokyStudy.Columns(scenario, run);

        Assert.Equal((Ending.Complete, 43, 5, 0), (run.Ending, run.Evacuated, run.Sheltered, run.Remaining));
        Assert.Equal((0, 4, 5), (columns["pop_staff_sheltered"], columns["pop_chairs_sheltered"], columns["sheltered"]));
    }

    [Fact]
    public void Who_is_cut_off_goes_to_a_refuge()
    {
        var run = Run(TwoStairs + """
            exits: {lobby: {refuge: true}}
            populations: [{storey: upper, people_per_storey: 10, premovement: 5}]
            events: [{at: 2, close: west}, {at: 2, close: east}]
            """, Refuge);

        Assert.Equal((20, 0), (run["sheltered"], run["trapped"]));
    }
}
