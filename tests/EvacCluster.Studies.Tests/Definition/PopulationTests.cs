using EvacCluster.Model.Scenarios;
using static EvacCluster.Studies.Tests.Definition.StudyText;

namespace EvacCluster.Studies.Tests.Definition;

public class PopulationTests
{
    private const string Staff =
        "map: room.map\npopulations:\n  - {name: Staff, people: 2, zone: 1, exit: n}\n  - {name: guests, people: 3}\n";

    [Theory]
    [InlineData("30", 0, 30, 0, 30, 30)]
    [InlineData("{uniform: [10, 100]}", 1, 55, 0, 10, 100)]
    [InlineData("{mean: 60, sd: 20, min: 5}", 2, 60, 20, 5, double.PositiveInfinity)]
    [InlineData("{normal: [60, 20]}", 2, 60, 20, 0, double.PositiveInfinity)]
    [InlineData("{lognormal: {mean: 60, sd: 20, max: 90}}", 3, 60, 20, 0, 90)]
    [InlineData("{lognormal: {mean: 60, sd: 20}, max: 90}", 3, 60, 20, 0, 90)]
    public void Each_form_of_a_distribution_is_read(
        string form, int kind, double mean, double deviation, double min, double max) =>
        Assert.Equal(
            new Distribution((DistributionKind)kind, mean, deviation, min, max),
            Points(Staff, $"populations.staff.premovement={form}")[0].Scenario.Populations[0].Premovement);

    [Fact]
    public void A_dotted_path_sweeps_one_population_and_keeps_the_rest()
    {
        var points = Points(Staff + "sweep: {populations.guests.people: [4, 5]}");

        Assert.Equal([6, 7], points.Select(point => point.Scenario.HeadCount));
        Assert.Equal(new Population("Staff", 2) { Zone = "1", Exit = "N" }, points[1].Scenario.Populations[0]);
    }

    [Theory]
    [InlineData("populations.staff.speed=[1, 1.2]", 2)]
    [InlineData("populations.staff.exit=[A, B]", 2)]
    [InlineData("populations.staff.speed.uniform=[1, 1.2]", 1)]
    [InlineData("populations.staff.speed.uniform=[[1, 1.2], [1, 1.4]]", 2)]
    public void A_list_is_a_sweep_unless_it_is_one_value(string setting, int points) =>
        Assert.Equal(points, Read(Staff, setting).PointCount);

    [Fact]
    public void Populations_that_no_point_keeps_get_a_warning()
    {
        Assert.Contains("No point has", Assert.Single(Read(Staff + "sweep: {people: [1, 2]}").Warnings).Cause);
        Assert.Empty(Read(Staff + "cases: {mixed: , plain: {people: 2}}").Warnings);
    }

    [Fact]
    public void A_change_to_one_population_does_not_drop_the_head_count() =>
        Assert.Contains("Both 'people' and", Refused("map: room.map\npeople: 5", "populations.staff.speed=1")[0].Cause);

    [Theory]
    [InlineData("populations.gests.people=4", "Did you mean 'guests'?")]
    [InlineData("populations.staff.zone=3", "no zone '3'")]
    [InlineData("populations.staff.speed={uniform: [2, 1]}", "reversed")]
    [InlineData("populations.staff.speed={uniform: [1, 2], sd: 3}", "mixes")]
    [InlineData("model=floor-field", "cannot honour 'populations'")]
    public void A_bad_population_is_refused(string setting, string words) =>
        Assert.Contains(words, Refused(Staff, setting)[0].ToString());
}
