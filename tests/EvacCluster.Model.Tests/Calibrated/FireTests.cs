using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Calibrated;

public sealed class FireTests
{
    [Fact]
    public void People_who_are_cut_off_from_their_exit_take_another()
    {
        var scenario = Stage.Drawn("A.*.11......B")
            .With(new Population("all", 2) { Zone = "1", Exit = "A" }) with
        { Fire = new(0) };

        Assert.Equal([0, 2], scenario.RunOnce().ExitCounts);
    }

    [Fact]
    public void A_run_ends_as_soon_as_everybody_is_trapped_for_good()
    {
        var outcome = (Stage.Drawn("A.*..@@") with { Fire = new(0) }).RunOnce();

        Assert.Equal((Ending.Unfinished, 1), (outcome.Ending, outcome.Steps));
    }

    [Fact]
    public void Trapped_people_wait_for_a_fire_that_still_spreads()
    {
        var results = Stage.Drawn("A.*..11").With(new Population("all", 2) { Zone = "1" }).ReadAll();

        Assert.Equal((2, double.PositiveInfinity), (results["pop_all_deaths"], results["pop_all_time_s"]));
        Assert.True(results["waiting_s"] > 0);
    }

    [Fact]
    public void An_exit_opened_by_hand_frees_the_trapped()
    {
        var simulation = (Stage.Drawn("A.*..@@.#") with { Fire = new(0) }).Started();
        simulation.Finish();
        ((IEditableSimulation)simulation).OpenExit(simulation.Grid.At(8, 0));
        var outcome = simulation.Finish();

        Assert.Equal((Ending.Complete, 2), (outcome.Ending, outcome.Evacuated));
    }

    [Fact]
    public void People_turn_back_when_their_way_catches_fire()
    {
        var simulation = (Stage.Drawn("A..........@................B") with { Fire = new(0) }).Started();
        simulation.Step();
        ((IEditableSimulation)simulation).Ignite(simulation.Grid.At(2, 0));

        Assert.Equal([0, 1], simulation.Finish().ExitCounts);
    }
}
