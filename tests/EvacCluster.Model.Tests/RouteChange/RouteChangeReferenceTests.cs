using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.RouteChange;

/// <summary>The figures were recorded from a literal program of the rule, which is not in this repository.</summary>
public sealed class RouteChangeReferenceTests
{
    [Theory]
    [InlineData(0, 481, 32, 40_766)]
    [InlineData(0.3, 322, 17, 31_135)]
    public void The_room_empties_as_in_the_reference(double kr, double mean, double deviation, double retentions)
    {
        Runs.AssertAgree(Room(kr, groups: 0), 50, mean, deviation, 200);
        Agreement.AssertMean(Runs.Of(Room(kr, groups: 0), 30).Select(run => (double)run.Retentions!), retentions, 200);
    }

    [Theory]
    [InlineData(0, 657, 313)]
    [InlineData(0.3, 361, 40)]
    public void Groups_slow_it_as_in_the_reference(double kr, double mean, double deviation) =>
        Runs.AssertAgree(Room(kr, groups: 5), 50, mean, deviation, 200);

    [Theory]
    [InlineData(0, 10)]
    [InlineData(0.01, 9)]
    public void The_school_locks_up_as_in_the_reference(double kr, int unfinished)
    {
        var runs = Runs.Of(School(kr), 30);

        Agreement.AssertUnfinished(runs, unfinished, 30);
        Assert.Contains(runs, outcome => outcome.Remaining > 0);
    }

    [Theory]
    [InlineData(0.3, 463, 129)]
    [InlineData(1, 397, 43)]
    public void The_school_empties_as_in_the_reference(double kr, double mean, double deviation) =>
        Runs.AssertAgree(School(kr), 30, mean, deviation, 30);

    // A few runs that nearly lock up make the reference's mean of 30 uncertain: its standard error is 646 / √30 = 118 steps. Our
    // 150 runs add a fifth to that variance, and two standard errors of the difference are then 28 % of the mean.
    [Fact]
    public void With_rare_route_changes_the_school_empties_as_in_the_reference() => Assert.Equal(
        918, Runs.Of(School(0.05), 150).Average(outcome => outcome.Steps), 2 * 646 * Math.Sqrt((1.0 / 30) + (1.0 / 150)));

    [Fact]
    public void The_results_are_pinned() => Assert.Equal("7f070d18e7c3dae0", Runs.Digest(Room(0.3, groups: 5)));

    private static Scenario Room(double kr, int groups) =>
        Setup.Of("route-change", Checkout.Map("three-exits"), $"kr {kr}, groups {groups}", people: 450);

    private static Scenario School(double kr) =>
        Setup.Of("route-change", Checkout.Map("school"), $"kr {kr}") with { People = 680, MaxSteps = 5000 };
}
