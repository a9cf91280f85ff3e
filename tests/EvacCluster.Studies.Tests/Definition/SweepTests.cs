using static EvacCluster.Studies.Tests.Definition.StudyText;

namespace EvacCluster.Studies.Tests.Definition;

public class SweepTests
{
    [Theory]
    [InlineData("friction: {from: 0, to: 0.6, step: 0.2}", "0 0.2 0.4 0.6")]
    [InlineData("friction: {from: 0.3, to: 0, step: -0.1}", "0.3 0.2 0.1 0")]
    [InlineData("friction: {from: 0, to: 0.5, step: 0.2}", "0 0.2 0.4")]
    [InlineData("friction: {from: 0, to: 1, count: 5}", "0 0.25 0.5 0.75 1")]
    [InlineData("alpha: {from: 0.5, factor: 1.15, count: 5}", "0.5 0.575 0.66125 0.7604375 0.874503125")]
    [InlineData("people: {from: 1, factor: 2, to: 8}", "1 2 4 8")]
    [InlineData("ks: [1.0, '2', 0.50, 0.00001]", "1 2 0.5 0.00001")]
    [InlineData("Neighbourhood: [Moore, von-neumann]", "moore von-neumann")]
    [InlineData("open_exits: {choose: 2, from: [A, B, N, Y]}", "A+B A+N A+Y B+N B+Y N+Y")]
    [InlineData("open_exits: [[y, n], A, all]", "N+Y A A+B+N+Y")]
    public void An_axis_takes_these_values(string axis, string expected) =>
        Assert.Equal(expected, string.Join(' ', Points($"{Start}sweep:\n  {axis}").Select(point => point.Values[0])));

    [Fact]
    public void Cases_vary_slowest_and_the_last_name_fastest()
    {
        var points = Points(Start + "sweep: {ks: [1, 2], people: [3, 4]}\ncases: {plain: , rough: {friction: 0.5}}");

        Assert.Equal(
            ["plain 1 3 0", "plain 1 4 0", "plain 2 3 0", "plain 2 4 0",
                "rough 1 3 0.5", "rough 1 4 0.5", "rough 2 3 0.5", "rough 2 4 0.5"],
            points.Select(
                point => $"{point.Case} {Parameter(point, "ks")} {point.Scenario.People} {Parameter(point, "friction")}"));
    }

    [Fact]
    public void A_case_merges_parameters_unless_it_names_a_model()
    {
        var points = Points(Start + "parameters: {ks: 7}\ncases: {merged: {parameters: {kd: 1}}, fresh: {model: floor-field}}");

        Assert.Equal([7, 3], points.Select(point => Parameter(point, "ks")));
        Assert.Equal([1, 0], points.Select(point => Parameter(point, "kd")));
    }

    [Fact]
    public void An_id_follows_the_content_and_not_the_position_or_spelling()
    {
        var id = Points(Start)[0].Id;

        Assert.Equal(id, Points(Start + "name: other\nreplications: 7\nsweep: {ks: [1, 3.0]}")[1].Id);
        Assert.Equal(id, Points("MAP: room.map\nModel: Floor-Field\npeople: '5'\nopen_exits: [y, n, b, a]")[0].Id);
        string[] edits = ["seed=2", "ks=3.01", "people=6", "open_exits=A", "max_steps=50", "cell_size=0.5"];
        Assert.Equal(edits.Length + 1, edits.Select(edit => Points(Start, edit)[0].Id).Append(id).Distinct().Count());
    }

    [Fact]
    public void Set_has_the_last_word_over_file_case_and_sweep()
    {
        var points = Points(Start + "sweep: {ks: [1, 2]}\ncases: {a: {people: 9}}", "ks=5", "people=2", "kd=[0, 1]");

        Assert.Equal(["5,0", "5,1"], points.Select(point => string.Join(',', point.Values)));
        Assert.All(points, point => Assert.Equal(2, point.Scenario.People));
    }

    [Fact]
    public void Set_merges_a_block_as_a_case_does()
    {
        var points = Points(Start + "parameters: {ks: 7}\nsweep: {friction: [0, 0.5]}", "parameters={kd: 1}");

        Assert.Equal(["7 1", "7 1"], points.Select(point => $"{Parameter(point, "ks")} {Parameter(point, "kd")}"));
    }

    [Theory]
    [InlineData("sweep: {map.legend: [LEGEND], map: [codes.csv]}")]
    [InlineData("sweep: {map: [codes.csv]}", "map.legend=LEGEND")]
    [InlineData("sweep: {map.legend: [LEGEND]}", "map=codes.csv")]
    [InlineData("cases: {a: {map.legend: LEGEND, map: codes.csv}}")]
    [InlineData("cases: {a: {map: codes.csv}}\nsweep: {map.legend: [LEGEND]}")]
    [InlineData("", "map.legend=LEGEND", "map=codes.csv")]
    [InlineData("", "map.legend=[LEGEND]", "map=[codes.csv]")]
    public void A_plan_keeps_its_option_wherever_each_is_set(string yaml, params string[] overrides)
    {
        static string Fill(string text) => text.Replace("LEGEND", "{0: '.', 1: '#', 2: Z}", StringComparison.Ordinal);

        var point = Assert.Single(Points(Start + Fill(yaml), [.. overrides.Select(Fill), "people=1"]));

        Assert.Equal("Z", Assert.Single(point.Scenario.Plan.Exits).Name);
    }

    [Theory]
    [InlineData("occupancy=0.5", 10)]
    [InlineData("occupancy=25%", 5)]
    [InlineData("density=2.5", 8)]
    public void Density_and_occupancy_replace_the_head_count(string setting, int people) =>
        Assert.Equal(people, Points(Start, setting)[0].Scenario.HeadCount);

    [Fact]
    public void A_million_points_are_made_on_demand()
    {
        var study = Read(Start
            + "replications: 1\nsweep: {ks: {from: 0.001, to: 1, step: 0.001}, friction: {from: 0, step: 0.001, count: 1000}}");

        Assert.Equal(1_000_000, study.PointCount);
        Assert.Equal(["1", "0.999"], study.PointAt(999_999).Values);
    }

    [Fact]
    public void The_far_end_of_a_huge_sweep_is_checked_at_once()
    {
        var problems = Refused(Start + "sweep: {ks: {from: 0, to: 10, step: 0.001}, people: {from: 1, to: 21, step: 1}}");

        Assert.Contains("21 people do not fit", problems[0].Cause);
    }

    private static double Parameter(StudyPoint point, string name) => point.Scenario.Parameters.Find(name)!.Value;
}
