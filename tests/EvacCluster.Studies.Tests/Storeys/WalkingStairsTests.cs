using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Tests.TruePlans;
using static EvacCluster.Studies.Tests.Storeys.Buildings;

namespace EvacCluster.Studies.Tests.Storeys;

public sealed class WalkingStairsTests
{
    // Two rooms of 8 m, 12 m apart, with a flight of 2 m between them. Each has an exit in its far wall.
    private const string Flight = """
        map:
          storeys:
            low: {file: room.wkt, elevation: 0, exits: {L: "LINESTRING (0 2, 0 6)"}}
            high: {file: beyond.wkt, elevation: 9, exits: {H: "LINESTRING (28 2, 28 6)"}}
          stairs:
            flight: {from: {low: "LINESTRING (8 3, 8 5)"}, to: {high: "LINESTRING (20 3, 20 5)"}}

        """;

    // The flight is 15 m along the incline, and the handbook's constant for its slope is 0.712 of the level one.
    [Theory]
    [InlineData("high", "L", "", "design", 0.712 * 0.78)]
    [InlineData("low", "H", "", "design", 0.712 * 0.78 * 0.8)]
    [InlineData("high", "L", "", "sfpe", 0.712)]
    [InlineData("low", "H", "", "sfpe", 0.712)]
    [InlineData("high", "L", ", stair_speed: {down: 0.4, up: 0.3}", "design", 0.4)]
    [InlineData("low", "H", ", stair_speed: {down: 0.4, up: 0.3}", "design", 0.3)]
    [InlineData("low", "H", ", stair_speed: 0.9", "sfpe", 0.9)]
    public void One_person_takes_the_time_of_their_speed(string storey, string exit, string own, string preset, double speed)
    {
        var run = Run(
            Flight + $"populations: [{{people: 1, storey: {storey}, exit: {exit}, speed: 1{own}}}]", $"preset={preset}");

        Assert.Equal(1, (run["stair_flight_clear_s"] - run[$"storey_{storey}_clear_s"]) * speed / 15, 0.03);
    }

    // Two storeys have four flights of 1.8 / 0.18 steps, and three landings between them of twice the width.
    [Theory]
    [InlineData(7.2, 0.5)]
    [InlineData(-7.2, 0.25)]
    public void A_stairwell_is_as_long_as_its_steps_and_landings(double elevation, double speed)
    {
        var run = Run(Text($$$"""
            map:
              storeys: {only: {file: room.wkt, elevation: {{{elevation}}} }}
              stairs: {main: {door: "LINESTRING (0 3, 0 4)", width: 1.2, exit: {elevation: 0} }}
            populations: [{at: "POINT (1 3.5)", speed: 1, stair_speed: {down: 0.5, up: 0.25}}]
            """));
        var (steps, landings) = (40 * double.Hypot(0.18, 0.28), 3 * 2.4);

        // The half landings at the two ends are crossed aslant.
        Assert.InRange(run["seconds"] - 1 - (steps / speed) - landings, 1.2, 4);
    }

    [Theory]
    [InlineData(9, 0.712)]
    [InlineData(6, 0.872)]
    public void A_flight_between_lines_carries_its_capacity(double rise, double share)
    {
        var scenario = ScenarioOf(
            Flight + "open_exits: [L]\npopulations: [{people: 180, storey: high}]", Text($"map.storeys.high.elevation={rise}"));

        Assert.InRange(Trials.SteadyFlow(scenario) / (1.25 * 2 * share), 0.9, 1.03);
    }

    [Fact]
    public void Streams_that_meet_on_a_stair_get_past_each_other()
    {
        var run = Run(
            Flight + "populations: [{people: 80, storey: high, exit: L}, {people: 80, storey: low, exit: H}]",
            "map.stairs.flight.width=1.2");

        Assert.Equal((80, 80), (run["L"], run["H"]));
        Assert.InRange(run["seconds"], 160 / (1.25 * 1.2 * 0.712 * 1.06), 3 * 160 / (1.25 * 1.2 * 0.712));
    }

    [Fact]
    public void A_flight_may_begin_in_the_open_floor()
    {
        var run = Run("""
            map:
              storeys:
                low: {file: corridor.wkt, elevation: 0, exits: {L: "LINESTRING (0 0, 0 2)"}}
                high: {file: room.wkt, elevation: 1.5}
              stairs: {flight: {from: {low: "LINESTRING (3 0.4, 3 1.6)"}, to: {high: "LINESTRING (5 0.4, 5 1.6)"}}}
            populations: [{storey: high, at: "POINT (7 1)", speed: 1, stair_speed: 0.5}]
            """);

        Assert.Equal(2 + (2.5 / 0.5) + 3, run["seconds"], 0.6);
    }

    [Fact]
    public void Basements_and_upper_storeys_share_a_stair_to_the_street()
    {
        var run = Run(
            TwoStairs + "populations: [{people_per_storey: 30}]", "map.storeys.cellar={file: corridor.wkt, elevation: -3}");

        Assert.Equal(120, run["west"] + run["east"]);
        Assert.InRange(run["storey_cellar_clear_s"], 5, run["seconds"]);
    }

    [Theory]
    [InlineData(1.4, true)]
    [InlineData(1.6, false)]
    public void Somebody_who_cannot_use_stairs_takes_a_ramp_of_up_to_one_in_eight(double rise, bool isRamp)
    {
        var (study, height) = (
            Flight + "open_exits: [L]\npopulations: [{name: chair, storey: high, people: 1, uses_stairs: false}]",
            Text($"map.storeys.high.elevation={rise}"));
        if (isRamp)
        {
            Assert.Equal(1, Run(study, height)["L"]);
        }
        else
        {
            Assert.Contains("chair cannot use stairs, and would be trapped on storey high", Refusal(study, height).Cause);
        }
    }

    [Fact]
    public void People_stand_at_their_points_on_each_of_their_storeys_and_take_the_nearer_stair()
    {
        var scenario = ScenarioOf(TwoStairs + "populations: [{storey: upper, at: 'MULTIPOINT (5 1, 12 1, 20 1)'}]");
        var starts = Trials.Tracks(scenario).Select(track => scenario.Plan.Building!.PlaceOf(track[0]));

        Assert.Equal(
            [(3.6, 5), (3.6, 12), (3.6, 20), (7.2, 5), (7.2, 12), (7.2, 20)],
            starts.Select(start => (start.Elevation, (int)Math.Round(start.Point.X))).Order());
        Assert.Equal(4, Departures(scenario).Count(gone => gone.Exit == "west"));
    }

    // Everybody is nearer to the west stair. Alone, its door of 1 m and its flights would need over 130 s.
    [Fact]
    public void A_queue_sends_people_to_the_further_stair()
    {
        var study = TwoStairs + "populations: [{people_per_storey: 80, zone: near}]";
        const string Zone = "map.storeys.upper.zones.near=POLYGON ((0 0, 12 0, 12 2, 0 2, 0 0))";
        var (nearest, choosing) = (Run(study, Zone, "queue_weight=0"), Run(study, Zone, "queue_weight=1"));

        Assert.Equal(160, nearest["west"]);
        Assert.InRange(choosing["east"], 40, 80);
        Assert.InRange(choosing["seconds"] / nearest["seconds"], 0.5, 0.85);
    }

    [Theory]
    [InlineData(10.8)]
    [InlineData(-3.6)]
    public void An_empty_storey_beside_the_stairs_changes_nobodys_exit_or_time(double elevation)
    {
        var study = TwoStairs.Replace("door: \"LINESTRING (0 0.5, 0 1.5)\"", "door: {upper: 'LINESTRING (0 0.5, 0 1.5)'}")
            .Replace("door: \"LINESTRING (30 0.5, 30 1.5)\"", "door: {upper: 'LINESTRING (30 0.5, 30 1.5)'}")
            + "populations: [{storey: upper, people_per_storey: 60}]";

        Assert.Equal(Departures(ScenarioOf(study)), Departures(ScenarioOf(study, EmptyStorey(elevation))));
    }

    // Longer stairs have other landings and sites, so a crowd jostles differently on them.
    [Theory]
    [InlineData(10.8)]
    [InlineData(-3.6)]
    public void An_empty_storey_on_the_stairs_changes_nobodys_choice(double elevation)
    {
        static (Scenario Without, Scenario With) Both(int people, double elevation) =>
            TwoStairs + $"populations: [{{storey: upper, people_per_storey: {people}}}]" is var study
                ? (ScenarioOf(study), ScenarioOf(study, EmptyStorey(elevation)))
                : default;
        var (few, crowd) = (Both(6, elevation), Both(60, elevation));

        Assert.Equal(
            Departures(few.Without).Select(gone => (gone.Person, gone.Exit)).Order(),
            Departures(few.With).Select(gone => (gone.Person, gone.Exit)).Order());
        Assert.Equal(1, Trials.MeanSeconds(crowd.With) / Trials.MeanSeconds(crowd.Without), 0.03);
    }

    [Fact]
    public void Two_hundred_storeys_load_and_empty()
    {
        var scenario = (new Tower(200, 3, 5, 1.2, 0.18, 0.28) with { People = 0 }).Read(
            "populations=[{people: 1, storey: floor-200, speed: 1, stair_speed: 1}]");
        var (run, length) = (Outcome(scenario), 200 * ((3 * double.Hypot(1, 0.28 / 0.18)) + 2.4 + 2.6));

        Assert.Equal(Ending.Complete, run.Ending);
        Assert.Equal(1, run.Steps * scenario.StepSeconds / length, 0.03);
    }

    [Fact]
    public void A_step_allocates_nothing_and_a_run_depends_on_its_seed_alone()
    {
        var scenario = ScenarioOf(TwoStairs + "people: 120\nevents: [{at: 0, close: west}, {at: 20, open: west}]");
        var used = scenario.Model.Create(scenario);
        used.Run(2, TestContext.Current.CancellationToken);

        used.Start(1);
        var before = GC.GetAllocatedBytesForCurrentThread();
        while (used.IsRunning)
        {
            used.Step();
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(Outcome(scenario).Metrics, used.Outcome().Metrics);
    }

    private static string EmptyStorey(double elevation) =>
        Text($"map.storeys.empty={{file: corridor.wkt, elevation: {elevation}}}");
}
