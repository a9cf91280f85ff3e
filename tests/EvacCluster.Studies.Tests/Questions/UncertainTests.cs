using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Tests.Definition;
using EvacCluster.Studies.Tests.Storage;

namespace EvacCluster.Studies.Tests.Questions;

public class UncertainTests
{
    private const string Staff = "map: room.map\npopulations: [{name: staff, people: 3, speed: {mean: 1.2, sd: 0.1}}]\n";

    [Theory]
    [InlineData("populations.staff.people", "{uniform: [1, 9]}")]
    [InlineData("populations.staff.premovement", "{gamma: {shape: 2, scale: 10, max: 200}}")]
    [InlineData("populations.staff.speed.mean", "{triangular: [0.8, 1.2, 1.5]}")]
    [InlineData("populations.staff.speed.sd", "{uniform: [0, 0.2]}")]
    [InlineData("exits.A.max_flow", "{one_of: [0.5, 1]}")]
    [InlineData("zones.1.speed_factor", "{normal: {mean: 0.8, sd: 0.2, min: 0.3, max: 1}}")]
    [InlineData("speed_sd", "{uniform: [0, 0.3]}")]
    [InlineData("density", "{uniform: [1, 4]}")]
    [InlineData("occupancy", "{uniform: [20%, 60%]}")]
    public void A_drawn_scenario_is_the_one_that_setting_the_value_gives(string name, string distribution)
    {
        var uncertain = new UncertainScenario(StudyText.Points($"{Staff}uncertain: {{{name}: {distribution}}}")[0].Data, 1);
        var draws = Enumerable.Range(0, 12).Select(uncertain.Draw).ToList();

        Assert.True(draws.DistinctBy(drawn => drawn.Values[0]).Count() > 1);
        Assert.All(draws, drawn =>
        {
            var plain = StudyText.Points(Staff, FormattableString.Invariant($"{name}={drawn.Values[0]}"))[0].Data;
            plain.MetricNames.Add($"drawn_{name}");
            Assert.Equal(plain, drawn.Data);
        });
    }

    [Fact]
    public void Draws_follow_their_distribution_and_are_the_same_at_every_point()
    {
        using var desk = new Desk();
        desk.Finish(Desk.Study("""
            uncertain:
              people: {uniform: [2, 5]}
              open_exits: {one_of: [[A], [A, B]], weights: [1, 9]}
            sweep: {ks: [1, 2]}
            replications: 2000
            """));
        desk.WriteFiles();

        var lines = File.ReadAllLines(desk.PathOf(ResultFileNames.Replications)).Select(line => line.Split(',')).ToList();
        List<string> Column(string name) => [.. lines.Skip(1).Select(cells => cells[Array.IndexOf(lines[0], name)])];
        var (people, exits) = (Column("drawn_people"), Column("drawn_open_exits"));
        Assert.Equal(Column("people"), people);
        Assert.Equal(people[..2000], people[2000..]);
        Assert.Equal(["2", "3", "4", "5"], people.Distinct().Order());

        // The limits are four standard deviations of the counts.
        Assert.All(people[..2000].CountBy(count => count), group => Assert.InRange(group.Value, 500 - 78, 500 + 78));
        Assert.InRange(exits[..2000].Count(open => open == "A"), 200 - 54, 200 + 54);
        Assert.All(exits.Zip(Column("exit_B")).Where(run => run.First != "A+B"), run => Assert.Equal(("A", "0"), run));
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.05)]
    [InlineData(0.001)]
    [InlineData(0.0001)]
    public void A_converted_number_keeps_the_tails_and_the_ends_of_its_distribution(double tail)
    {
        var levels = StudyText.Points(Staff + "uncertain: {density: {uniform: [1, 4]}}")[0].Data.Uncertainty.Inputs[0].Levels;
        double Share(Func<double, bool> holds) => levels.Where(level => holds(level.Value)).Sum(level => level.Weight);

        Assert.Equal((1, 4), (levels[0].Value, levels[^1].Value));
        Assert.Equal(1, Share(_ => true), 1e-12);
        Assert.Equal(tail, Share(value => value > 4 - (3 * tail)), Math.Min(0.002, tail / 30));
        Assert.Equal(tail, Share(value => value < 1 + (3 * tail)), Math.Min(0.002, tail / 30));
    }

    [Fact]
    public void Setting_a_value_ends_its_uncertainty_and_a_distribution_can_be_set()
    {
        var study = Staff + "uncertain: {populations.staff.people: {uniform: [1, 9]}}";

        Assert.Null(StudyText.Points(study, "populations.staff.people=4")[0].Data.Uncertainty);
        Assert.Equal(
            6,
            StudyText.Points(study, "uncertain.populations.staff.people.uniform=[1, 6]")[0]
                .Data.Uncertainty.Inputs[0].Distribution.Max);
    }

    [Fact]
    public void A_patch_that_leads_nowhere_is_refused()
    {
        var data = StudyText.Points(Staff + "uncertain: {populations.staff.people: {uniform: [1, 9]}}")[0].Data;
        data.Uncertainty.Inputs[0].Fields[0] = new FieldPatch { Path = { ScenarioData.PopulationsFieldNumber, 5, 2 } };

        Assert.Throws<InvalidDataException>(() => new UncertainScenario(data, 1).Draw(0));
    }
}
