namespace EvacCluster.Reports.Tests.Report;

public class VerdictTests
{
    private const string Hall = "map: hall.map\nmodel: floor-field\nreplications: 80\n";

    [Fact]
    public void The_study_fails_if_its_worst_point_does()
    {
        var answer = ReportText.Of(Hall + "time_limit: 10\nsweep: {people: [2, 40, 4]}").Section("answer");

        Assert.StartsWith("Governing case: people 40 Fails the time limit of 10 s", answer);
        Assert.Contains("Best: people 2 (pass)", answer);
    }

    [Fact]
    public void A_fast_point_governs_if_its_own_limit_is_tighter()
    {
        var report = ReportText.Of(Hall + "cases: {crowd: {people: 40, time_limit: 99}, few: {people: 9, time_limit: 1}}");

        Assert.StartsWith("Governing case: few Fails the time limit of 1 s", report.Section("answer"));
    }

    [Fact]
    public void Only_a_study_that_selects_leads_with_its_best_point()
    {
        var answer = ReportText.Of("""
            map: hall.map
            model: floor-field
            sweep: {people: [40, 2]}
            replications: {min: 20, max: 100, select: best}
            """).Section("answer");

        Assert.StartsWith("Selected: people 2", answer);
        Assert.Contains("Governing: people 40", answer);
    }

    [Fact]
    public void A_pass_without_everybody_is_no_plain_pass()
    {
        var report = ReportText.Of("""
            map: {file: apart.wkt, exits: {A: "LINESTRING (0 1, 0 2)", B: "LINESTRING (10.2 1, 10.2 2)"}}
            density: 0.25
            sweep: {open_exits: [A+B, A]}
            time_limit: 60
            replications: 72
            """);

        Assert.Contains("With open_exits A only 5 of 10 were placed", report.Header);
        Assert.Contains("Passes the time limit of 60 s, but people were left out", report.Section("answer"));
        Assert.Contains("No open exit can be reached from 20 m²", report.Section("warnings"));
        Assert.Equal(["5 of 10 !", "10"], report.Table("Ranking").Select(row => row[3]));
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("fire: {origin: random, spread: 0}", true)]
    public void Deaths_are_spoken_of_only_where_something_can_kill(string more, bool isSpokenOf)
    {
        var report = ReportText.Of(
            $"map: hall.map\nsweep: {{people: [2, 9], max_steps: [60, 900]}}\ntime_limit: 6\nreplications: 3\n{more}");

        Assert.Contains("did not finish", report.Header);
        Assert.Equal(isSpokenOf, "death fatal died".Split(' ')
            .Any(word => ReportText.Words(report.Markup).Contains(word, StringComparison.OrdinalIgnoreCase)));
    }

    [Fact]
    public void With_smoke_the_least_margin_governs_however_fast_its_point_is()
    {
        var answer = ReportText.Of("""
            map: room.map
            time_limit: 60
            replications: 3
            cases:
              slow: {populations: [{people: 2, zone: 1, premovement: 20}], smoke: {zones: {1: {extinction: [[99, 0], [100, 1]]}}}}
              smoky: {populations: [{people: 2, zone: 1, premovement: 10}], smoke: {zones: {1: {extinction: [[4, 0], [5, 1]]}}}}
            """).Section("answer");

        Assert.StartsWith("Governing case: smoky Fails against the smoke: people are up to", answer);
        Assert.Contains("Undecided against the time limit of 60 s With slow,", answer);
    }

    [Fact]
    public void Deaths_govern_before_a_margin_and_a_pass_never_stands_above_a_failure()
    {
        var answer = ReportText.Of("""
            map: room.map
            people: 8
            replications: 2
            cases:
              clear: {smoke: {zones: {1: {extinction: 0}}}}
              burning: {fire: {origin: random, spread: 1}, open_exits: A}
            """).Section("answer");

        Assert.StartsWith("Governing case: burning There are deaths", answer);
        Assert.Contains("Keeps clear of the smoke in 2 runs, but some runs had deaths", answer);
    }

    [Fact]
    public void Every_case_of_a_large_study_has_the_map_of_its_governing_point()
    {
        var maps = ReportText.Of("""
            map: hall.map
            model: floor-field
            cases: {a: {ks: 2}, b: {ks: 3}, c: {ks: 4}}
            sweep: {people: [3, 40, 9]}
            replications: 3
            """).Section("plan");

        Assert.All(["a", "b", "c"], name => Assert.Contains($"Density: {name}, people 40", maps));
        Assert.DoesNotContain("people 9", maps);
    }
}
