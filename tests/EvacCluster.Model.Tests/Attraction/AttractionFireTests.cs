using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Attraction;

public sealed class AttractionFireTests
{
    [Fact]
    public void The_fire_spreads_before_anybody_moves()
    {
        var outcome = (Setup.Of("attraction", "*@A") with { Fire = new(Spread: 1) }).Started().Finish();

        Assert.Equal((Ending.Fatal, 1, 1, 0), (outcome.Ending, outcome.Steps, outcome.Deaths, outcome.Evacuated));
    }

    [Fact]
    public void The_static_field_forgets_a_burnt_exit()
    {
        var simulation = (Setup.Of("attraction", "*A..........@....B") with { Fire = new(Spread: 1) }).Started();
        var cell = simulation.Grid.At(5, 0);
        Assert.Equal(4, simulation.StaticFieldAt(cell));

        simulation.Step();
        Assert.Equal(12, simulation.StaticFieldAt(cell));
        simulation.Start(2);
        Assert.Equal(4, simulation.StaticFieldAt(cell));
    }

    [Fact]
    public void A_walking_distance_goes_round_the_fire()
    {
        var simulation = (Setup.Of("attraction", "A*..@\n.....", "distance manhattan") with { Fire = new(Spread: 0) }).Started();
        simulation.Step();

        Assert.Equal(4, simulation.StaticFieldAt(simulation.Grid.At(2, 0)));
    }

    [Theory]
    [InlineData("straight")]
    [InlineData("walking")]
    public void A_run_ends_when_only_people_behind_a_standing_fire_are_left(string distance)
    {
        var scenario = Setup.Of("attraction", "..@.*@A", $"distance {distance}") with { Fire = new(Spread: 0) };
        var outcome = scenario.Started().Finish();

        Assert.Equal((Ending.Unfinished, 1, 1, 1), (outcome.Ending, outcome.Steps, outcome.Evacuated, outcome.Remaining));
    }

    [Fact]
    public void A_run_without_a_way_out_goes_on_while_the_fire_can_still_kill()
    {
        var outcome = Setup.Of("attraction", ".@....*A").Started().Finish();

        Assert.Equal((Ending.Fatal, 0), (outcome.Ending, outcome.Remaining));
    }

    [Fact]
    public void An_exit_opened_in_a_wall_or_underfoot_frees_those_cut_off()
    {
        var simulation = (Setup.Of("attraction", "#@.*A*@#") with { Fire = new(Spread: 0) }).Started();
        Assert.Equal(2, simulation.Finish().Remaining);

        ((IEditableSimulation)simulation).OpenExit(simulation.Grid.At(0, 0));
        ((IEditableSimulation)simulation).OpenExit(simulation.Grid.At(6, 0));

        Assert.Equal(Ending.Complete, simulation.Finish().Ending);
    }
}
