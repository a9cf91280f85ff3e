using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Calibrated;

public sealed class OpeningTests
{
    [Theory]
    [InlineData(null, 0.4, 0.4)]
    [InlineData(1.0, 0.7, 0.7)]
    [InlineData(0.6, 5.0, 0.75)]
    public void The_lower_of_width_and_max_flow_holds(double? width, double maxFlow, double flow)
    {
        var byExit = Stage.Named("room-exit-3", people: 100) with { Exits = [new("A", width, maxFlow)] };
        var byDoor = Stage.Named("room-door-3")
            .With(new Population("all", 100) { Zone = "1" }) with
        { Doors = [new("2", width, maxFlow)] };

        // The last of 99 headways can end 1.5 of them late.
        Assert.InRange(byExit.Read("flow_A"), 99 / 100.5 * flow, flow + 1e-9);
        Assert.Equal(flow, byDoor.Read("flow_A"), 0.03 * flow);
    }

    [Fact]
    public void A_slanting_door_of_cells_that_touch_at_their_corners_counts_everybody_once()
    {
        var scenario = Stage.Drawn("""
            1111111111####
            1111111111####
            1111111111####
            1111111111####
            11111111...2##
            11111111..2...
            11111111.2....
            #########.....
            #########....A
            #########..AAA
            """).With(new Population("all", 60) { Zone = "1" });

        Assert.Equal(0.5, (scenario with { Doors = [new("2", MaxFlow: 0.5)] }).Read("flow"), 0.02);
    }

    [Fact]
    public void A_long_corridor_drawn_too_narrow_passes_its_true_width()
    {
        var room = string.Concat(Enumerable.Repeat($"{new string('1', 15)}{new string('#', 21)}|", 5));

        // Nobody can overtake in one row of sites, so slow walkers would leave gaps in the stream.
        var scenario = Stage.Drawn($"{room}{new string('1', 15)}{new string('2', 20)}A|{room}", "speed_sd 0")
            .With(new Population("all", 120) { Zone = "1" });

        Assert.Equal(0.95, (scenario with { Doors = [new("2", 0.76)], Exits = [new("A", 0.76)] }).Read("flow"), 0.04);
    }

    [Fact]
    public void The_pieces_of_one_exit_share_its_flow()
    {
        var scenario = Stage.Drawn($"A{string.Join('|', Enumerable.Repeat("....................", 8))}A", people: 140);

        Assert.InRange((scenario with { Exits = [new("A", MaxFlow: 0.6)] }).Read("flow"), 0.5, 0.61);
    }

    [Fact]
    public void A_piece_of_a_door_does_not_borrow_the_width_of_another()
    {
        var wall = string.Concat(Enumerable.Repeat("111111111111111#....A|", 3));
        var door = string.Concat(Enumerable.Repeat("1111111111111112....A|", 2));
        var otherRoom = "################....A|" + door.Replace('1', '.');
        var scenario = Stage.Drawn(wall + door + wall + otherRoom).With(new Population("all", 100) { Zone = "1" });

        Assert.Equal(1, (scenario with { Doors = [new("2")] }).Read("flow"), 0.03);
    }

    [Fact]
    public void Each_gap_before_an_exit_that_surrounds_the_building_is_a_door_of_its_own()
    {
        string Rows(int count, char side) => string.Concat(Enumerable.Repeat($"A{side}{new string('1', 20)}{side}A|", count));
        var (outside, wall) = (new string('A', 24), $"A{new string('#', 22)}A|");
        var scenario = Stage.Drawn($"{outside}|{wall}{Rows(5, '#')}{Rows(2, '.')}{Rows(5, '#')}{wall}{outside}", people: 200);

        Assert.InRange(scenario.Read("flow"), 1.9, 2.02);
    }

    [Fact]
    public void An_exit_through_a_thick_wall_with_floor_on_both_sides_keeps_its_width()
    {
        var wall = string.Concat(Enumerable.Repeat("111111111111111####..|", 3));
        var exit = string.Concat(Enumerable.Repeat("111111111111111AAAA..|", 2));
        var scenario = Stage.Drawn(wall + exit + wall).With(new Population("all", 100) { Zone = "1" });

        Assert.Equal(1.25, (scenario with { Exits = [new("A", 1)] }).Read("flow"), 0.02);
    }

    [Fact]
    public void A_door_that_covers_an_exit_still_limits_it()
    {
        var drawn = Stage.Named("room-exit-3", people: 60);
        var covered = drawn.WithZones(new Region("door", drawn.Plan.Exits[0].Cells));

        Assert.Equal(0.75, (covered with { Doors = [new("door", 0.6)] }).Read("flow"), 0.01);
    }

    [Fact]
    public void Queues_send_people_to_the_far_exit_unless_they_count_for_nothing()
    {
        int Far(string parameters) =>
            Stage.Named("rimea-11", parameters).With(new Population("all", 400) { Zone = "1" }).RunOnce().ExitCounts[1];

        Assert.Equal(0, Far("queue_weight 0"));
        Assert.InRange(Far(""), 120, 199);
    }

    [Fact]
    public void People_divide_between_exits_as_their_widths_do()
    {
        var scenario = Stage.Named("rimea-11", people: 600) with { Exits = [new("A", 0.6), new("B", 1.2)] };

        Assert.Equal(400, scenario.RunOnce().ExitCounts[1], 30.0);
    }

    [Fact]
    public void A_single_file_with_two_bends_keeps_its_capacity()
    {
        var scenario = Stage.Drawn("""
            11111111#####........A
            11111111#####.########
            11111111#####.########
            11111111#####.########
            11111111#####.########
            11111111......########
            """).With(new Population("all", 48) { Zone = "1" });

        Assert.InRange(scenario.Read("flow"), 0.85 * 0.4 * 1.25, 1.03 * 0.4 * 1.25);
    }

    [Fact]
    public void A_narrow_passage_before_a_wide_exit_counts_as_its_queue()
    {
        // B is as wide as A, but lies behind a gap of one cell. That is a quarter of the whole width, so it takes 75 people.
        var side = string.Concat(Enumerable.Repeat($"A{new string('1', 25)}#....B|", 2));
        var rest = string.Concat(Enumerable.Repeat($"#{new string('1', 25)}######|", 6));
        var scenario = Stage.Drawn($"{rest}{side}A{new string('1', 25)}.....B|{rest}")
            .With(new Population("all", 300) { Zone = "1" });

        Assert.InRange(scenario.RunOnce().ExitCounts[1], 0.85 * 75, 1.15 * 75);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("A")]
    public void A_queue_takes_a_second_door_to_the_same_exit(string? exit)
    {
        // Door 2 is the nearer one from where everybody starts.
        var scenario = Stage.Named("two-doors").With(new Population("all", 300) { Zone = "1", Exit = exit }) with
        {
            Doors = [new("2", 1), new("3", 1)],
        };

        Assert.InRange(scenario.Read("flow"), 2.1, 2.55);
        Assert.InRange((scenario with { Fire = new(0, RandomOrigin: true) }).Read("flow"), 2.1, 2.55);

        // Without a regard for queues, only the fringe of the crowd spills over to door 3.
        var parameters = Stage.Named("two-doors", "queue_weight 0").Parameters;
        var heedless = scenario with { Parameters = parameters, Zones = [new("2", Measure: true)] };
        Assert.Equal(1.25, heedless.Read("zone_2_flow"), 0.02);
        Assert.InRange(heedless.Read("flow"), 1.25, 1.5);
    }

    [Fact]
    public void Familiarity_and_stairs_change_which_exit_is_nearest()
    {
        var scenario = Stage.Drawn("A111@.....B");

        Assert.Equal([1, 0], scenario.RunOnce().ExitCounts);
        Assert.Equal([0, 1], (scenario with { Exits = [new("B", Familiarity: 2)] }).RunOnce().ExitCounts);
        Assert.Equal([0, 1], (scenario with { Zones = [new("1", SpeedFactor: 0.5)] }).RunOnce().ExitCounts);
    }

    [Fact]
    public void With_more_exits_than_routes_everybody_still_finds_the_nearest()
    {
        var exits = string.Join('#', Enumerable.Range(0, 26).Select(exit => (char)('A' + exit)));
        var scenario = Stage.Drawn($"{exits}|{new string('.', 51)}|{string.Join('.', Enumerable.Repeat('@', 26))}");

        Assert.All(Runs.Of(scenario, 3), outcome => Assert.All(outcome.ExitCounts, count => Assert.Equal(1, count)));
    }
}
