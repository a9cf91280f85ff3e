using static EvacCluster.Studies.Tests.Storeys.Buildings;

namespace EvacCluster.Studies.Tests.Storeys;

/// <summary>Studies whose building could look faster than it is.</summary>
public sealed class FalseSafetyTests
{
    private const string Crowd = TwoStairs + "populations: [{name: all, storey: upper, people_per_storey: 15}]\n";
    private const string Street = "map.storeys.ground.exits.street=LINESTRING (14 0, 16 0)";
    private const string Lobby = "map.storeys.upper.exits.lobby=LINESTRING (14 0, 16 0)";

    [Theory]
    [InlineData("{west: 0%}")]
    [InlineData("{west: 0%, street: 0%}")]
    [InlineData("{west: 0%, east: 100%}")]
    public void Nobody_takes_a_stair_whose_street_door_they_do_not_know(string knows)
    {
        var run = Run(Crowd.Replace("15}", $"15, knows: {knows}}}"), Street);

        Assert.Equal((0, 30), (run["stair_west_people"], run["east"] + run["street"]));
    }

    [Fact]
    public void A_stair_that_is_known_to_some_is_taken_by_some() =>
        Assert.InRange(Run(Crowd.Replace("15}", "15, knows: {west: 50%}}"), Street)["west"], 1, 15);

    [Fact]
    public void An_unknown_stair_is_taken_when_the_known_one_is_lost() => Assert.Equal(
        30, Run(Crowd.Replace("15}", "15, knows: {west: 0%}}") + "events: [{at: 0, close: east}]", Street)["stair_west_people"]);

    [Fact]
    public void An_exit_in_mid_air_draws_a_warning_unless_it_is_a_refuge()
    {
        Assert.Contains("study.yaml:4: warning: Exit lobby on storey upper-1 lies 3.6 m above", Warnings(Crowd, Lobby));
        Assert.Empty(Warnings(Crowd + "exits: {lobby: {refuge: true}}", Lobby, Street));
    }

    [Theory]
    [InlineData("{at: 5, close: west}", false)]
    [InlineData("{at: 5, close: west}, {at: 5, close: east}", true)]
    [InlineData("{at: 5, close: west}, {at: 5, close: east}, {at: 60, open: east}", true)]
    public void A_refuge_as_the_only_way_of_people_who_can_use_stairs_draws_a_warning(string events, bool warns) => Assert.Equal(
        warns, Warnings(Crowd + $"exits: {{lobby: {{refuge: true}}}}\nevents: [{events}]", Lobby).Contains("only a refuge"));

    [Theory]
    [InlineData("down", -7.2, "must go up")]
    [InlineData("up", 3.6, "must go down")]
    public void A_stair_speed_only_for_the_other_direction_draws_a_warning(string given, double elevation, string words)
    {
        var height = Text($"map.storeys.upper.elevation={elevation}");
        var speed = $"populations.all.stair_speed.{given}=0.3";

        Assert.Contains(words, Warnings(Crowd, height, speed));
        Assert.Empty(Warnings(Crowd, height, "populations.all.stair_speed=0.3"));
    }

    [Fact]
    public void Storeys_without_headroom_draw_a_warning() =>
        Assert.Contains("only 0.36 m above that on 'upper-1'", Warnings(Crowd, "map.storeys.upper.every=0.36"));

    [Fact]
    public void A_number_out_of_range_is_told_its_unit() =>
        Assert.Equal("Use a value from 0.05 to 0.25 m.", Refusal(Crowd, "map.stairs.west.riser=180").Remedy);

    [Fact]
    public void An_event_that_is_set_by_its_number_is_told_to_take_a_name() =>
        Assert.Contains("Give the entry a name", Refusal(Crowd + "events: [{at: 5, close: west}]", "events.0.at=9").Remedy);
}
