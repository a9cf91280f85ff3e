namespace EvacCluster.Reports.Tests.Report;

public class InputTests
{
    private static readonly Lazy<ReportText> Shared = new(() => ReportText.Of("""
        about: {project: "Town hall </style>", checked_by: the checker, date: 1 May}
        map: {file: rooms.wkt, exits: {street: "LINESTRING (0 1, 0 2)", yard: "LINESTRING (6.2 1, 6.2 2)"}}
        parameters: {preset: sfpe, queue_weight: 1}
        populations:
          - {name: staff, people: 20, premovement: {uniform: [10, 20]}}
          - {name: frail, people: 6, speed: 0.9}
        cases: {both: {exits: {yard: {width: 0.8}}}, one: {open_exits: street}}
        replications: 4
        """));

    private static ReportText Report => Shared.Value;

    [Fact]
    public void The_heading_comes_from_about_and_stays_text()
    {
        Assert.Contains("Town hall </style> Checked by the checker Date 1 May Study", Report.Header);
        Assert.Equal(2, Report.Markup.Split("</style>").Length);
        Assert.Contains("Checked by the checker", Report.Section("signatures"));
    }

    [Fact]
    public void Defaults_are_shown_and_marked()
    {
        var settings = Report.Table("Model and parameters").ToDictionary(row => row[0], row => row[1]);

        Assert.Equal(("sfpe", "1", "1.19 m/s default"), (settings["preset"], settings["queue_weight"], settings["speed"]));
        Assert.Equal(["1.19 default", "0.9"], Report.Table("Populations").Select(row => row[5]));
        Assert.Equal(
            [["staff", "uniform, 10 to 20", "10.1", "15", "19.9"], ["frail", "none default", "", "", ""]],
            Report.Table("Pre-movement"));
    }

    [Fact]
    public void An_exit_stands_once_for_each_way_that_the_cases_have_it() => Assert.Equal(
        ["yard open 0.80 set 0.65 0", "yard closed    1", "street open 1.00 as drawn 0.91 all"],
        Report.Table("Exits").Select(row => string.Join(' ', row[0], row[2], row[3], row[4], row[5], row[^1])));

    [Fact]
    public void The_least_time_is_the_people_over_the_capacity()
    {
        var row = Report.Table("Simulated and calculated").Single(row => row[0] == "one");

        // 26 people, and 1.3 persons/s on each of 0.7 m.
        Assert.Equal(["exit street, 1.0 m", "0.91", "26", "28.6"], row[1..5]);
    }

    [Fact]
    public void A_tower_has_its_stairs_and_the_results_of_each_storey()
    {
        var tower = ReportText.Of("""
            map:
              storeys: {ground: {file: rooms.wkt, elevation: 0}, upper: {file: rooms.wkt, elevation: 3, repeat: 3, every: 3}}
              stairs: {east: {door: "LINESTRING (0 1, 0 1.9)", width: 1.2, riser: 0.17, exit: {width: 1}}}
            populations: [{name: staff, storey: upper, people_per_storey: 5}]
            replications: 2
            """);

        Assert.Equal(["east", "ground to upper-3", "1.20", "0.17", "0.28 default"], tower.Table("Stairs").Single()[..5]);
        Assert.Equal(["staff", "15", "15"], tower.Table("Results by population").Single()[..3]);
        Assert.Equal(["upper-3", "upper-2", "upper-1", "ground"], tower.Table("Results by storey").Select(row => row[0]));
        Assert.Equal(["east", "15"], tower.Table("Results by stair").Single()[..2]);
    }

    [Fact]
    public void Only_the_assumptions_that_bear_on_it_are_listed()
    {
        var assumptions = Report.Section("assumptions");

        Assert.All(["The preset 'sfpe'", "Slow and wide people", "Choice of exit"], text => Assert.Contains(text, assumptions));
        Assert.All(["The preset 'design'", "Every exit is open", "Slow zones"], text => Assert.DoesNotContain(text, assumptions));
    }
}
