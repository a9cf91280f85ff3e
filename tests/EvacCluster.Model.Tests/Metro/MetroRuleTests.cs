using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Metro;

public sealed class MetroRuleTests
{
    [Fact]
    public void Ties_are_drawn_evenly_among_first_moves_not_among_paths() =>
        AssertFirstStep(Setup.Of("metro", "@...\n...A"), (1, 0.5), (4, 0.5));

    // The straight way passes people who each cost 1 / comfortable more; the way round is four moves longer.
    [Theory]
    [InlineData("@.@@@.A", 1, 1, 1)]
    [InlineData("@.@@@@A", 1, 1, 0.5)]
    [InlineData("@.@@@@A", 2, 1, 1)]
    [InlineData("@@@@@@A", 1, 1, 0)]
    [InlineData("@.@@@@A", 1, 0, 1)]
    public void A_crowd_is_weighed_against_a_detour(string straightWay, double comfortable, double repulsion, double straight) =>
        AssertFirstStep(
            Setup.Of("metro", straightWay + "\n.#####.\n.......", $"comfortable {comfortable}, repulsion {repulsion}"),
            (1, straight), (7, 1 - straight));

    [Fact]
    public void Without_a_push_a_cell_fills_only_to_comfortable_and_the_rest_are_retained()
    {
        var simulation = Setup.Of("metro", ">..A", people: 10).Started();
        simulation.Step();

        Assert.Equal(3, simulation.People().Count(person => person.Cell == simulation.Grid.At(1, 0)));
        Assert.Equal(7, simulation.Tally.Retentions);
    }

    [Fact]
    public void People_pushed_by_two_fill_a_cell_to_capacity_and_six_are_dangerous()
    {
        // Those from the first entrance push on the second, whose people then fill the floor cell.
        var simulation = Setup.Of("metro", ">>.A", people: 60).Started();
        simulation.Step();

        Assert.Equal(6, simulation.People().Count(person => person.Cell == simulation.Grid.At(2, 0)));
        Assert.Equal([1], simulation.Outcome().Metrics);
    }

    [Fact]
    public void People_cross_other_exits_and_leave_only_by_their_own()
    {
        var outcome = Setup.Of("metro", ">AB", people: 1000).Started().Finish();

        Assert.Equal((Ending.Complete, 2, 1000 + outcome.ExitCounts[1]), (outcome.Ending, outcome.Steps, outcome.PersonSteps));
        Assert.InRange(outcome.ExitCounts[1], 440, 560);
    }

    [Fact]
    public void A_head_on_jam_ends_the_run_as_unfinished_at_once()
    {
        var outcome = (Setup.Of("metro", "A>....>B") with { People = 200, MaxSteps = 100_000 }).Started().Finish();

        Assert.Equal(Ending.Unfinished, outcome.Ending);
        Assert.InRange(outcome.Steps, 2, 50);
    }

    [Fact]
    public void A_run_that_ends_early_could_not_have_gone_on()
    {
        var scenario = Setup.Of("metro", "A>....>B\n#......#", "comfortable 1, capacity 2", people: 40);
        var stopped = Enumerable.Range(0, 200).Select(seed => scenario.Started((ulong)seed))
            .Where(run => run.Finish().Remaining > 0).ToList();

        Assert.Contains(stopped, run => run.Tally.Steps < scenario.MaxSteps);
        foreach (var run in stopped.Where(run => run.Tally.Steps < scenario.MaxSteps))
        {
            var atTheEnd = run.People();
            for (var step = 0; step < 30; step++)
            {
                run.Step();
                Assert.Equal(atTheEnd, run.People());
            }
        }
    }

    [Fact]
    public void Nobody_is_bound_for_an_exit_that_they_cannot_reach()
    {
        var scenario = Setup.Of("metro", "A.>#>.B", people: 20);

        Assert.Equal(Ending.Complete, scenario.Started().Finish().Ending);
        Assert.Contains("row 1, column 5 to exit A", Assert.Single(ScenarioChecks.Run(scenario)).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void What_cannot_run_is_refused_by_name()
    {
        static string Refused(Scenario scenario) =>
            Assert.Single(ScenarioChecks.Run(scenario), finding => finding.Severity == Severity.Error).Key;

        Assert.Equal("people", Refused(Setup.Of("metro", "...A", people: 1)));
        Assert.Equal("parameters.capacity", Refused(Setup.Of("metro", "@..A", "capacity 2")));
        Assert.Equal("map", Refused(Setup.Of("metro", "@...") with { DurationSteps = 5 }));
        Assert.Empty(ScenarioChecks.Run(Setup.Of("metro", "@..A")));
    }

    private static void AssertFirstStep(Scenario scenario, params (int PlanCell, double Chance)[] expected)
    {
        var simulation = scenario.Started();
        Odds.AssertChances(
            seed =>
            {
                simulation.Start(seed);
                simulation.Step();
                return scenario.Grid.ToPlan(simulation.People()[0].Cell);
            },
            expected);
    }
}
