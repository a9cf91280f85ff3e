using EvacCluster.Model.Calibrated.Bounds;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Calibrated;

/// <summary>Spread, knowledge, size and the handbook's terms, against values worked out by hand.</summary>
public sealed class MeasuredPeopleTests
{
    private const string TwoExits = "A1111111111111111111111111111111111111111B";

    [Theory]
    [InlineData("flow_sd 0.01", 0.01, 1.06)]
    [InlineData("", 0.025, 1.06)]
    [InlineData("flow_sd 0.08", 0.08, 1.06)]
    [InlineData("preset laboratory", 0.04, 1.12)]
    [InlineData("preset sfpe", 0, 1)]
    public void A_runs_flow_has_the_mean_and_deviation_given_and_keeps_its_limit(string parameters, double deviation, double most)
    {
        var flow = new RunFlow(Setup.Of("calibrated", "@A", parameters));
        var flows = Enumerable.Range(0, 8000).Select(run => flow.Of(Seeds.Of(1, run))).ToArray();

        Assert.Equal(1, flows.Average(), 0.003);
        Assert.Equal(deviation, Math.Sqrt(flows.Average(value => (value - 1) * (value - 1))), 0.06 * deviation);
        Assert.InRange(flows.Max(), 1, most);
    }

    [Fact]
    public void Not_even_a_handful_of_people_pass_a_door_faster_than_the_limit_of_imo()
    {
        var scenario = Stage.Named("room-exit-3", people: 6) with { Exits = [new("A", 1)] };
        var flow = scenario.Model.MetricsOf(scenario).Select(metric => metric.Name).ToList().IndexOf("flow");

        Assert.InRange(Runs.Of(scenario, 500).Max(outcome => outcome.Metrics[flow]), 1.1, 1.33);
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0.25, 0.2, 0.3)]
    public void Only_those_who_know_an_exit_take_it(double share, double least, double most)
    {
        // Everybody stands nearer to A.
        var scenario = Stage.Drawn("A1111.....................B", "queue_weight 0")
            .With(new Population("all", 2) { Zone = "1", Knows = [new("A", share)] });

        Assert.InRange(Runs.Of(scenario, 400).Average(outcome => outcome.ExitCounts[0]) / 2, least, most);
    }

    [Fact]
    public void Somebody_who_knows_no_open_exit_still_gets_out()
    {
        var scenario = Stage.Drawn(TwoExits).With(new Population("all", 5) { Knows = [new("A", 0)] }) with { OpenExits = [0] };

        Assert.Equal([5, 0], scenario.RunOnce().ExitCounts);
    }

    [Fact]
    public void A_population_whose_exit_is_closed_takes_another()
    {
        var scenario = Stage.Drawn(TwoExits).With(new Population("all", 5) { Exit = "A" }) with { OpenExits = [1] };

        Assert.Equal([0, 5], scenario.RunOnce().ExitCounts);
    }

    [Theory]
    [InlineData(2, 1.34, 2)]
    [InlineData(1, 0.64, 1.25)]
    public void Wide_and_slow_people_take_more_of_a_doors_time(double size, double speed, double turns)
    {
        var scenario = Stage.Named("room-exit-2", "flow_sd 0")
            .With(new Population("all", 80) { Size = size, Speed = Distribution.Constant(speed) });

        Assert.Equal(1 / turns, scenario.Read("flow"), 0.03 / turns);
    }

    [Fact]
    public void Gamma_weibull_and_triangular_times_are_drawn_for_each_person()
    {
        (Distribution Times, double Mean)[] cases =
            [(Distribution.Gamma(2, 30), 60), (Distribution.Weibull(1, 45), 45), (Distribution.Triangular(10, 20, 90), 40)];
        var random = new RandomStream(1, 0, Purpose.Own);

        Assert.All(cases, given => Assert.Equal(
            given.Mean, Enumerable.Range(0, 10_000).Average(person => Draw.From(given.Times, random, person)),
            0.03 * given.Mean));
    }

    [Theory]
    [InlineData("")]
    [InlineData("preset laboratory")]
    public void The_hand_calculation_takes_the_boundary_layers_off_a_door_under_any_preset(string parameters)
    {
        var scenario = Stage.Named("room-exit-3", parameters)
            .With(new Population("all", 117) { Premovement = Distribution.Uniform(30, 40) });

        // 117 / (1.3 × (1.2 − 0.3)) is 100 s, and the first sets off at 30 s, 0.2 m from the door.
        Assert.Equal(130.2, HandCalculation.Of(scenario).Seconds, 0.1);
    }

    [Fact]
    public void The_hand_calculation_adds_the_first_walk_to_the_queue() =>
        Assert.Equal((39.8 / 1.19) + (1 / (1.3 * 1.7)), HandCalculation.Of(Stage.Named("rimea-01")).Seconds, 0.1);
}
