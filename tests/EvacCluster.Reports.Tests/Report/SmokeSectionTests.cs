using System.Text.RegularExpressions;

namespace EvacCluster.Reports.Tests.Report;

public sealed class SmokeSectionTests
{
    // The walk to the exit takes 6.2 s. The last 2 m become untenable when the fire is 30 s old.
    private const string Corridor = """
        map: {grid: "##################\n#@..........11111A\n##################"}
        parameters: {speed: 1, speed_sd: 0, smoke_speed: none}
        smoke: {zones: {1: {extinction: [[0, 0], [32, 0.32]]}}}
        replications: 3

        """;

    [Fact]
    public void It_gives_each_point_its_margin_and_maps_where_that_is_least()
    {
        var report = ReportText.Of(Corridor + "sweep: {smoke.start: [0, 28]}");
        var (rows, section) = (report.Table("Margins and doses"), report.Section("smoke"));

        Assert.Equal(["0", "smoke.start 0", "23.8", "23.8", "0 of 3", "0.0", "no data", "no data", "0", ""], rows[0]);
        Assert.Equal(["1", "smoke.start 28", "-4.2", "-4.2", "3 of 3", "1.0", "no data", "no data", "0"], rows[1][..^1]);
        Assert.Contains("The first does after 2.0 s.", section);
        Assert.Contains(
            "On 0.8 m², in red, somebody is there after it has become untenable. The margin is least at x 6.6", section);
        Assert.Contains("Runs outlasted the smoke's data", section);
        Assert.Equal(4, Regex.Count(section, @"Figure \d+\. (Available|Required)"));
    }

    [Fact]
    public void Where_the_fire_is_drawn_the_maps_are_those_of_the_worst_run()
    {
        var report = ReportText.Of(Corridor + "uncertain: {smoke.start: {uniform: [0, 20]}}");

        Assert.Contains($" {report.Table("Margins and doses")[0][2]} s ", report.Section("smoke"));
        Assert.Contains("which has the least margin", report.Section("smoke"));
    }
}
