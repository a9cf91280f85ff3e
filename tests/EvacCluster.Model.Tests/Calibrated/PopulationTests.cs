using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Calibrated;

public sealed class PopulationTests
{
    [Theory]
    [InlineData((int)DistributionKind.Normal, 60)]
    [InlineData((int)DistributionKind.LogNormal, 58.21)]
    public void Draws_have_the_mean_and_deviation_that_were_given(int kind, double median)
    {
        var values = Drawn(new((DistributionKind)kind, 60, 15, 0, double.PositiveInfinity));
        var mean = values.Average();

        Assert.Equal(60, mean, 0.3);
        Assert.Equal(15, Math.Sqrt(values.Average(value => (value - mean) * (value - mean))), 0.3);
        Assert.Equal(median, values.Order().ElementAt(values.Length / 2), 0.4);
    }

    [Fact]
    public void Limits_cut_a_distribution_without_piling_values_on_them()
    {
        var values = Drawn(Distribution.Normal(0, 1, min: 0, max: 10));

        Assert.All(values, value => Assert.True(value is > 0 and < 10));
        Assert.Equal(Math.Sqrt(2 / Math.PI), values.Average(), 0.015);
    }

    [Fact]
    public void Each_starts_on_time()
    {
        var delays = Enumerable.Range(0, 10).Select(person => 10.05 + (22 * person)).ToArray();
        var simulation = Stage.Named("room-exit-3")
            .With([.. delays.Select(
                (delay, index) => new Population($"p{index}", 1) { Premovement = Distribution.Constant(delay) })])
            .Started();
        var (origins, starts) = (simulation.People(), new Dictionary<int, double>());
        while (simulation.IsRunning)
        {
            simulation.Step();
            foreach (var person in simulation.People().Where(person => person.Cell != origins[person.Id].Cell))
            {
                starts.TryAdd(person.Group, simulation.Tally.Steps * 0.1);
            }
        }

        Assert.All(delays, (delay, group) => Assert.InRange(starts[group], delay, delay + 0.1));
    }

    [Fact]
    public void Each_leaves_by_the_assigned_exit_and_walks_over_the_others()
    {
        var simulation = Stage.Drawn("1111.A...B|1111.A...B|2222.A...B")
            .With(new("far", 8) { Zone = "1", Exit = "B" }, new("any", 4) { Zone = "2" }).Started();
        var exitOf = new int[12];
        simulation.Departed += departure => exitOf[departure.Id] = simulation.Grid.ExitAt[departure.Cell];
        simulation.Finish();

        Assert.Equal([1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0], exitOf);
    }

    [Fact]
    public void Zones_that_overlap_are_filled_to_the_last_cell_beside_drawn_and_loose_people()
    {
        var scenario = Overlapping(9, 9) with { People = 2 };

        Assert.Empty(scenario.Findings());
        foreach (var seed in Enumerable.Range(0, 30))
        {
            var people = scenario.Started((ulong)seed).People();
            Assert.Equal(21, people.DistinctBy(person => person.Cell).Count());
            Assert.All(people.Where(person => person.Group >= 0), person =>
                Assert.Contains(scenario.Grid.ToPlan(person.Cell), scenario.Plan.Zones[person.Group].Cells));
        }
    }

    [Fact]
    public void Populations_that_fit_alone_but_not_together_are_refused() => Assert.Equal(
        "Together, a and b are 19 people, but their zones have room for 18.", Assert.Single(Overlapping(10, 9).Findings()).Cause);

    [Fact]
    public void A_name_becomes_a_plain_column_name()
    {
        var results = Stage.Drawn("...A").With(new Population("=Gäste, <b>", 2)).ReadAll();

        Assert.Equal(2, results["pop__Gäste___b__evacuated"]);
    }

    [Fact]
    public void A_population_that_did_not_get_out_has_the_longest_time()
    {
        var scenario = Stage.Drawn("1....2A").With(
            new("late", 1) { Zone = "1", Premovement = Distribution.Constant(60) },
            new("early", 1) { Zone = "2" }) with
        { MaxSteps = 100 };
        var results = scenario.ReadAll();

        Assert.Equal(Ending.Unfinished, scenario.RunOnce().Ending);
        Assert.Equal((double.PositiveInfinity, 0), (results["pop_late_time_s"], results["pop_late_evacuated"]));

        // One turn at an exit of 0.4 m takes 2 s.
        Assert.InRange(results["pop_early_time_s"], 2, 2.2);
    }

    private static double[] Drawn(Distribution distribution) =>
        [.. Enumerable.Range(0, 40_000).Select(person => Draw.From(distribution, new RandomStream(1, 0, Purpose.Own), person))];

    private static Scenario Overlapping(int first, int second)
    {
        var drawn = Stage.Drawn("....................@A");
        Region[] zones = [new("1", [.. Enumerable.Range(0, 12)]), new("2", [.. Enumerable.Range(6, 12)])];
        return drawn.WithZones(zones).With(new("a", first) { Zone = "1" }, new("b", second) { Zone = "2" });
    }
}
