using System.Globalization;
using System.Text.Json;
using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Results;

public sealed class ResultCommandTests(FinishedStudy study) : IClassFixture<FinishedStudy>
{
    private List<Dictionary<string, string>> Times =>
        Csv.Read(study.Scratch.PathOf("out/summary.csv")).FindAll(row => row["metric"] == "time_s");

    [Fact]
    public void The_table_shows_unfinished_runs_beside_the_mean_in_plain_lines()
    {
        Assert.StartsWith("[red]doors: 8 points, 480 runs\n", study.Table, StringComparison.Ordinal);
        Assert.Matches(@"point +case +kd +runs +unfinished +mean time \(s\) +p95", study.Table);
        Assert.Matches($@"\n +7 +hurried +0 +80 +{Times[7]["unfinished"]} +[\d.]+ ± [\d.]+ +inf ", study.Table);
    }

    [Fact]
    public async Task A_terminal_gets_a_ruled_table_with_brackets_kept_as_text()
    {
        Assert.SkipUnless((await study.Shell("script --version")).ExitCode == 0, "Install util-linux for this test.");

        var shown = await study.Shell("TERM=xterm script -qec \"stty cols 170 rows 50; '$0' compare out\" /dev/null </dev/null");

        Assert.Matches(@"│.*\[both\].*│.*best", shown.Output);
    }

    [Fact]
    public async Task Json_has_the_figures_of_the_summary()
    {
        var output = (await study.Succeeds("run", "study.yaml", "--out", "out", "--no-report", "--json")).Output;

        var point = JsonDocument.Parse(output).RootElement.GetProperty("points")[7];
        var time = point.GetProperty("metrics").GetProperty("time_s");
        Assert.Equal(
            (Times[7]["mean"], "inf", Times[7]["unfinished_high"], "0"),
            ($"{time.GetProperty("mean")}", $"{time.GetProperty("p95")}", $"{point.GetProperty("unfinished_high")}",
                $"{point.GetProperty("set").GetProperty("kd")}"));
    }

    [Fact]
    public async Task Compare_puts_the_quick_but_unfinished_points_last_and_answers_in_words()
    {
        var answer = JsonDocument.Parse((await study.Succeeds("compare", "out", "--json")).Output).RootElement;
        var points = answer.GetProperty("points").EnumerateArray().ToList();

        Assert.Equal(
            ["[both] reference", "[both] within_noise", "=1+1 worse", "=1+1 worse", "hurried worse", "hurried worse"],
            points.Select(point => $"{point.GetProperty("case")} {point.GetProperty("verdict")}"));
        Assert.Distinct(points[0].EnumerateObject().Select(property => property.Name));
        Assert.Equal(JsonValueKind.Null, points[0].GetProperty("limit_verdict").ValueKind);
        Assert.Equal(6 * 5 / 2 * 2, answer.GetProperty("intervals").GetInt32());
        Assert.Equal(
            points[2].GetProperty("value").GetDouble() - points[0].GetProperty("value").GetDouble(),
            points[2].GetProperty("difference").GetProperty("estimate").GetDouble(),
            1e-6);
        Assert.Equal(points[5].GetProperty("unfinished").GetInt32(), points[5].GetProperty("difference").GetProperty("dropped")
            .GetInt32());

        var words =
            (await study.Succeeds("compare", "out", "--of", "p95", "--against", Times[1]["point_id"], "--top", "2")).Output;
        Assert.Matches(@"Point 1 \(=1\+1, kd 0\), the reference, ranks [34] of 6\.", words);
        Assert.Matches(@"is better: its p95 time_s is lower by [\d.]+ \([\d.]+ to [\d.]+\), which is more than noise\.", words);
    }

    [Theory]
    [InlineData("compare out --metric time", "time_s")]
    [InlineData("compare out --against 8", "0 to 7")]
    [InlineData("export nowhere", "no results.db")]
    [InlineData("export out --format csv --to out/results.db", "store of results")]
    [InlineData("export out --to table.xlsx", "--format")]
    public async Task Bad_requests_exit_with_2_and_a_remedy(string arguments, string remedy)
    {
        var result = await Tool.Evac(study.Scratch.Root, arguments.Split(' '));

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(remedy, result.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Export_streams_to_a_pipe_and_to_a_file_from_a_protected_folder()
    {
        // Root may write anywhere until it gives up that right.
        var asUser = Environment.IsPrivilegedProcess ? "setpriv --bounding-set=-dac_override --inh-caps=-dac_override" : "";
        await study.Shell("mkdir locked && cp out/results.db locked && chmod 555 locked");
        Assert.SkipUnless(
            (await study.Shell($"{asUser} sh -c '! touch locked/x'")).ExitCode == 0, "No folder can be protected here.");

        var result = await study.Shell($"""
            {asUser} "$0" export locked --format csv | cmp - out/replications.csv &&
            chmod 755 locked && chmod 444 locked/results.db &&
            {asUser} "$0" export locked --table summary --to new/s.csv && cmp new/s.csv out/summary.csv && ls locked new
            """);

        Assert.Equal(new ToolResult(0, "locked:\nresults.db\n\nnew:\ns.csv\n", ""), result);
    }

    [Fact]
    public async Task A_store_that_cannot_grow_stops_the_run_and_resumes_whole()
    {
        // The runtime maps a large file of its own unless it is told not to.
        var stopped = await study.Shell(
            "trap '' XFSZ; ulimit -f 240; " +
            "DOTNET_EnableWriteXorExecute=0 \"$0\" run study.yaml --out cramped --threads 1 --no-report");

        Assert.Equal(1, stopped.ExitCode);
        Assert.Contains("the same command continues", stopped.Errors, StringComparison.Ordinal);
        await study.Succeeds("run", "study.yaml", "--out", "cramped", "--threads", "1", "--no-report");
        Assert.Equal(0, (await study.Shell(
            "for f in replications.csv summary.csv summary.pb; do cmp out/$f cramped/$f || exit; done")).ExitCode);
    }

    [Fact]
    public async Task The_query_in_the_manual_runs_in_sqlite3()
    {
        Assert.SkipUnless((await study.Shell("command -v sqlite3")).ExitCode == 0, "Install sqlite3 for this test.");
        study.Scratch.Write("query.sql", File.ReadAllText(Checkout.PathOf("docs/results.md")).Split("```sql")[1].Split("```")[0]);

        var rows = Csv.Parse((await study.Shell("sqlite3 -csv -header out/results.db < query.sql")).Output);

        Assert.Equal(
            Times.Select(row => (row["set_kd"], row["n"], row["unfinished"])),
            rows.Select(row => (row["first_value"], row["n"], row["unfinished"])));
        Assert.All(Times.Zip(rows), pair => Assert.Equal(Number(pair.First["mean"]), Number(pair.Second["mean_time_s"]), 1e-8));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
