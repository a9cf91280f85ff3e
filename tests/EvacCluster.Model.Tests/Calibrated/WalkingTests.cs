using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Properties;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Calibrated;

public sealed class WalkingTests
{
    private static Scenario Busy => Stage.Named("counterflow-corridor", "flow_sd 0.025", 30).With(
        new("east", 60) { Zone = "1", Exit = "B", Speed = Distribution.Uniform(0.8, 1.6) },
        new("west", 60) { Zone = "2", Exit = "A", Premovement = Distribution.LogNormal(10, 5) }) with
    {
        Doors = [new("3", Width: 1.5)],
        Zones = [new("2", SpeedFactor: 0.7), new("3", Measure: true)],
    };

    [Fact]
    public void Results_are_pinned_to_the_revision() => Assert.Equal(
        (2, "0ba571f50ce437b4", "9e3297512965d9a8"),
        (Busy.Model.Revision, Runs.Digest(Busy), Runs.Digest(Busy with { Fire = new(0.05, RandomOrigin: true) })));

    [Fact]
    public void Steps_with_populations_doors_and_zones_allocate_nothing() =>
        Runs.AssertStepsAllocateNothing(Busy.Model.Create(Busy));

    [Theory]
    [InlineData("", 1.25)]
    [InlineData("preset laboratory", 1.8)]
    [InlineData("preset laboratory, specific_flow 1.5", 1.5)]
    public void A_preset_gives_way_to_a_flow_that_is_set(string parameters, double flow) =>
        Assert.Equal(flow, Stage.Drawn("@A", parameters).Parameters[CalibratedParameters.SpecificFlow]);

    [Fact]
    public void Distances_are_true_at_every_angle()
    {
        var scenario = Stage.Named("angles");
        var (sites, distances) = (Terrain.SitesOf(scenario), RouteMap.Of(scenario).Routes[0].Distances);
        var exit = Box.Around(new PlanShapes(scenario.Plan, 0.4).Exit(0).Corners);
        double Straight(Vector2 at) =>
            at.DistanceTo(new(Math.Clamp(at.X, exit.Min.X, exit.Max.X), Math.Clamp(at.Y, exit.Min.Y, exit.Max.Y)));

        Assert.All(
            sites.Layout.Sites.Where(site => Straight(sites.PlanPositionOf(site)) > 0),
            site => Assert.InRange(
                distances[site] - Straight(sites.PlanPositionOf(site)), -0.001,
                0.2 + (0.01 * Straight(sites.PlanPositionOf(site)))));
    }

    [Fact]
    public void Nobody_crosses_a_wall_at_a_corner_or_in_counterflow()
    {
        foreach (var scenario in new[] { Stage.Named("rimea-06").With(new Population("all", 20) { Zone = "1" }), Busy })
        {
            Assert.Equal(Ending.Complete, new Witness(scenario, 1).WatchToTheEnd().Ending);
        }
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.5)]
    public void The_length_of_a_step_only_rounds_the_times(double seconds)
    {
        var usual = Stage.Named("rimea-12", people: 100);
        var other = Stage.Named("rimea-12", FormattableString.Invariant($"step_seconds {seconds}"), 100);

        Assert.Equal(usual.Read("waiting_s"), other.Read("waiting_s"));
        Assert.Equal(usual.RunOnce().Steps * 0.1, other.RunOnce().Steps * seconds, seconds);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.5)]
    public void Other_cells_keep_the_free_speed_and_the_door_flow(double size)
    {
        var parameters = FormattableString.Invariant($"cell_size {size}, speed_sd 0");

        Assert.Equal(99.5 * size / 1.34, Stage.Named("rimea-01", parameters).RunOnce().Steps * 0.1, 0.1);
        Assert.Equal(3 * size * 1.25, Stage.Named("room-exit-3", parameters, 100).Read("flow"), 0.02);
    }

    [Fact]
    public void Two_files_pass_each_other_in_a_corridor_of_one_cell()
    {
        var scenario = Stage.Drawn("A1111111122222222B")
            .With(new("east", 8) { Zone = "1", Exit = "B" }, new("west", 8) { Zone = "2", Exit = "A" });

        Assert.All(Runs.Of(scenario, 20), outcome => Assert.Equal([8, 8], outcome.ExitCounts));
    }

    [Fact]
    public void Streams_that_cross_never_lock_up_on_cluttered_full_floors()
    {
        var random = new Random(1);
        var scenarios = Enumerable.Range(0, 400)
            .Select(_ => Stage.Drawn(RandomScenarios.Map(random, 14, 12, new string('.', 70) + new string('#', 22) + "ABC")))
            .Select(scenario =>
                scenario.With([.. scenario.Plan.Exits.Select(exit => new Population(exit.Name, 30) { Exit = exit.Name })]))
            .Where(scenario => scenario.Populations.Count > 1 && RandomScenarios.IsLegal(scenario))
            .ToList();

        Assert.InRange(scenarios.Count, 100, 400);
        Assert.All(scenarios, scenario => Assert.Equal(Ending.Complete, (scenario with { MaxSteps = 20_000 }).RunOnce().Ending));
    }

    [Fact]
    public void Doors_stairs_and_late_starters_strewn_at_random_let_everybody_out_or_round_the_ring()
    {
        var random = new Random(2);
        var scenarios = Enumerable.Range(0, 400).Select(_ => Strewn(random)).Where(RandomScenarios.IsLegal).ToList();

        Assert.InRange(scenarios.Count, 100, 400);
        Assert.All(scenarios, scenario => Assert.Equal(scenario.IsPeriodic ? 50 : 0, scenario.RunOnce().Remaining));
    }

    [Fact]
    public void Somebody_who_has_not_set_off_blocks_no_corridor()
    {
        var results = Stage.Drawn("1...2...A").With(
            new("early", 1) { Zone = "1" }, new("late", 1) { Zone = "2", Premovement = Distribution.Constant(500) }).ReadAll();

        Assert.InRange(results["pop_early_time_s"], 3, 8);
        Assert.InRange(results["pop_late_time_s"], 500, 504);
    }

    [Fact]
    public void Waiting_is_the_time_beyond_walking()
    {
        // The second's turn at the exit of 0.4 m comes 2 s after the first's, and up to 3 s late. They start 0.3 s behind.
        var results = Stage.Drawn("11........A", "speed_sd 0")
            .With(new Population("two", 2) { Zone = "1", Premovement = Distribution.Constant(7) }).ReadAll();

        Assert.Equal(results["pop_two_time_s"] - 7 - (10 * 0.4 / 1.34), results["waiting_max_s"], 0.1);
        Assert.InRange(results["waiting_max_s"], 1.7, 4.7);
        Assert.Equal(results["waiting_max_s"] / 2, results["waiting_s"], 1e-6);
    }

    [Fact]
    public void A_periodic_plan_keeps_its_people_and_its_flow_is_density_times_speed()
    {
        var scenario = Stage.Named("ring", people: 300) with
        {
            IsPeriodic = true,
            DurationSteps = 1500,
            WarmupSteps = 500,
            Zones = [new("1", Measure: true)],
        };
        var results = scenario.ReadAll();

        Assert.Equal((Ending.Complete, 300), (scenario.RunOnce().Ending, scenario.RunOnce().Remaining));
        Assert.Equal(1, results["zone_1_density"] * results["zone_1_speed"] * 10 / results["flow"], 0.03);
        Assert.Equal(1, results["zone_1_flow"] / results["flow"], 0.01);
    }

    private static Scenario Strewn(Random random)
    {
        var drawn = Stage.Drawn(RandomScenarios.Map(random, 16, 12, new string('.', 60) + new string('#', 22) + "AB>123344"));
        var isPeriodic = random.Next(3) == 0;
        Population[] populations =
            [new("bound", 25) { Exit = "A" }, new("free", 25) { Premovement = Distribution.Uniform(0, 30) }];
        return drawn.With(populations) with
        {
            Doors = [.. drawn.Plan.Zones.Take(2).Select(zone => new DoorSettings(zone.Name, 0.7))],
            Zones = [.. drawn.Plan.Zones.Skip(1).Select(zone => new ZoneSettings(zone.Name, 0.4, Measure: true))],
            IsPeriodic = isPeriodic,
            DurationSteps = isPeriodic ? 600 : null,
            MaxSteps = 20_000,
        };
    }
}
