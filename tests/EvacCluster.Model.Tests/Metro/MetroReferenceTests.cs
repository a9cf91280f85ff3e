using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Metro;

/// <summary>The figures were recorded from a literal program of the rule, which is not in this repository.</summary>
public sealed class MetroReferenceTests
{
    [Theory]
    [InlineData(100, 4, 99, 9)]
    [InlineData(600, 4, 142, 6)]
    [InlineData(900, 4, 163, 6)]
    [InlineData(100, 0, 95, 10)]
    public void The_platform_empties_as_in_the_reference(int people, double repulsion, double mean, double deviation) =>
        Runs.AssertAgree(Platform(people, repulsion), 20, mean, deviation, 20);

    [Theory]
    [InlineData(1300, 4, 19)]
    [InlineData(600, 0, 20)]
    [InlineData(900, 0, 20)]
    public void The_platform_jams_as_in_the_reference(int people, double repulsion, int unfinished) =>
        Agreement.AssertUnfinished(Runs.Of(Platform(people, repulsion), 20), unfinished, 20);

    [Theory]
    [InlineData("gate", 133, 12, 21)]
    [InlineData("gate-pillar", 114, 9, 52)]
    public void The_gate_is_passed_as_in_the_reference(string map, double mean, double deviation, double dangerous)
    {
        var gate = Setup.Of("metro", Checkout.Map(map), people: 300);

        Runs.AssertAgree(gate, 100, mean, deviation, 200);
        Agreement.AssertMean(Runs.Of(gate, 100).Select(run => run.Metrics[0]), dangerous, 200);
    }

    [Fact]
    public void The_results_are_pinned() => Assert.Equal("2c86e8eab7a862cc", Runs.Digest(Platform(600, 4)));

    private static Scenario Platform(int people, double repulsion) =>
        Setup.Of("metro", Checkout.Map("platform"), $"repulsion {repulsion}", people: people);
}
