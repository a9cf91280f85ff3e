using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Attraction;

/// <summary>The figures were recorded from a literal program of the rule, which is not in this repository.</summary>
public sealed class AttractionReferenceTests
{
    [Theory]
    [InlineData("AB", 1, 77.5, 7.4)]
    [InlineData("CD", 1, 65.2, 12.8)]
    [InlineData("EF", 1, 69.3, 11.5)]
    [InlineData("ABE", 1, 63.0, 10.5)]
    [InlineData("CDG", 1, 54.9, 11.5)]
    [InlineData("HIJK", 1, 55.1, 11.4)]
    [InlineData("GHIJKLMN", 1, 31.0, 4.5)]
    [InlineData("AB", 5, 88.1, 6.7)]
    public void The_cinema_empties_as_in_the_reference(string exits, double kr, double mean, double deviation) =>
        Runs.AssertAgree(Setup.Of("attraction", Checkout.Map("cinema"), $"kr {kr}").Opening(exits), 300, mean, deviation, 500);

    [Theory]
    [InlineData("C", 75, 30)]
    [InlineData("CD", 2.4, 100)]
    public void As_many_die_as_in_the_reference(string exits, double deaths, int count) =>
        Agreement.AssertMean(Runs.Of(BurningCinema().Opening(exits), 100).Select(run => (double)run.Deaths), deaths, count);

    [Fact]
    public void The_results_are_pinned() => Assert.Equal("2e5a93b0f43400b8", Runs.Digest(BurningCinema().Opening("CD")));

    private static Scenario BurningCinema() => Setup.Of("attraction", Checkout.Map("cinema-fire"));
}
