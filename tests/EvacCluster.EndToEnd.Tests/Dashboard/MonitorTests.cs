using System.Text.RegularExpressions;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Coordinator.Jobs;
using EvacCluster.EndToEnd.Tests.Browser;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.EndToEnd.Tests.Replays;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using static Microsoft.Playwright.Assertions;

namespace EvacCluster.EndToEnd.Tests.Dashboard;

public sealed partial class MonitorTests(Chromium chromium, ReplayStudy finished)
{
    [Fact]
    public async Task A_running_study_can_be_watched_reported_on_and_cancelled()
    {
        using var folder = new ScratchFolder();
        folder.Write("school.map", Checkout.Map("school"));
        folder.Write("study.yaml", $"name: \"{ReplayStudy.Name}\"\nmap: school.map\npeople: 200\nreplications: 1000000");
        await using var tab = await chromium.Open("about:blank");
        using var evac =
            Tool.StartEvac(folder.Root, "run", "study.yaml", "--out", "out", "--threads", "1", "--http", "127.0.0.1:0");
        await evac.WaitForMessage("Serving http");
        var page = tab.Page;
        await page.GotoAsync(Address().Match(evac.Errors).Value);

        await Expect(page.Locator(".job.running .name")).ToHaveTextAsync(ReplayStudy.Name);
        await Expect(page.Locator(".job")).ToContainTextAsync(ProgressWithTimeLeft());
        await Expect(page.Locator("#nodes")).ToContainTextAsync("1 thread");
        await Expect(page.Locator("#points .mean")).ToContainTextAsync("±");
        await Expect(page.Locator("#points .runs")).Not.ToHaveTextAsync(await page.Locator("#points .runs").InnerTextAsync());
        await Expect(page.Locator(".funnel polygon")).ToBeAttachedAsync();
        await tab.CheckLayout("dashboard");

        var report = await page.Context.RunAndWaitForPageAsync(() => page.GetByText("Report so far").ClickAsync());
        await Expect(report.Locator("h1")).ToHaveTextAsync(ReplayStudy.Name);
        await report.CloseAsync();

        // The tool stops serving as it ends, and the page says so.
        tab.ExpectFault("net::ERR_");
        await tab.Button("Cancel").ClickAsync();
        Assert.False(evac.HasExited);
        await tab.Button("Really cancel?").ClickAsync();
        Assert.Equal(130, (await evac.Finish()).ExitCode);
        await Expect(page.Locator("#trouble")).ToContainTextAsync("does not answer");
    }

    [Fact]
    public async Task An_operator_can_do_to_jobs_and_nodes_what_the_commands_do()
    {
        using var bed = new Cluster.Testbed();
        await using var tab = await chromium.Open("about:blank");
        await bed.StartServer("--threads", "1", "--http", bed.HttpAddress);
        await bed.Client("submit", Cluster.Testbed.Long, "--set", "replications=1000000", "--priority", "2");
        var page = tab.Page;
        await page.GotoAsync($"http://{bed.HttpAddress}/");
        await Expect(page.Locator(".job.running")).ToContainTextAsync("priority 2");

        await tab.Button("Drain").ClickAsync();
        await Expect(page.Locator("#nodes .state")).ToHaveTextAsync("drained");
        await tab.Button("Pause").ClickAsync();
        await Expect(page.Locator(".job .state")).ToHaveTextAsync("paused");
        await tab.CheckLayout("dashboard-paused");
        await tab.Button("Resume").ClickAsync();
        await Expect(page.Locator(".job .state")).ToHaveTextAsync("running");
        var log = await page.Context.RunAndWaitForPageAsync(() => page.GetByText("Log", new() { Exact = true }).ClickAsync());
        await Expect(log.Locator("body")).ToContainTextAsync("paused.");
        await log.CloseAsync();
    }

    [Fact]
    public async Task Estimates_equal_the_summary_and_lead_to_replays()
    {
        var worst = await finished.Replay("fire", "worst");
        var times = Csv.Read(finished.Scratch.PathOf("out/summary.csv")).Where(row => row["metric"] == "time_s").ToList();
        await using var dashboard = await StagedDashboard.Start();
        var done = new LedgerProgress(70, 70, 0, 0);
        dashboard.Jobs =
            [new Job("1", "=1+1", finished.Scratch.PathOf("out"), default) { State = JobState.Complete, Progress = done }];
        await using var tab = await chromium.Open(dashboard.Address);
        var rows = tab.Page.Locator("#points tr");

        await Expect(rows).ToHaveCountAsync(Math.Min(times.Count, 12));
        await Expect(rows.First).ToContainTextAsync($"{times[0]["fatal"]} fatal");
        foreach (var (shown, stored) in (await tab.Page.Locator("#points .mean").AllInnerTextsAsync()).Zip(times).Skip(1))
        {
            var (mean, high) = (double.Parse(stored["mean"], null), double.Parse(stored["ci_high"], null));
            Assert.Equal([mean, high - mean], shown.Split('±').Select(part => double.Parse(part, null)), (a, b) =>
                Math.Abs(a - b) <= 0.0501);
        }

        var player = await tab.Page.Context.RunAndWaitForPageAsync(() => rows.First.GetByText("worst").ClickAsync());
        await Expect(player.Locator("header"))
            .ToContainTextAsync($"Replication {worst.Result.Replication} of point 0 (fire): fatal");
        await Expect(player.Locator("#inside")).ToHaveTextAsync($"{ReplayStudy.People}");
    }

    [Fact]
    public async Task Nodes_failures_and_errors_stay_text()
    {
        const string Markup = "<script>alert(1)</script>";
        await using var dashboard = await StagedDashboard.Start();
        dashboard.Jobs = [new Job("1", "../x", Markup, default) { State = JobState.Failed, Error = Markup }];
        dashboard.Cluster = ClusterSnapshot.Empty with
        {
            Nodes = [new NodeStatus(Markup, 16, 0.75, IsLocal: false)],
            RecentFailures = [new Failure(DateTimeOffset.UtcNow, "1", "node-2", Markup)],
        };

        await using var tab = await chromium.Open(dashboard.Address);

        await Expect(tab.Page.Locator("#nodes b")).ToHaveTextAsync(Markup);
        await Expect(tab.Page.Locator("#nodes")).ToContainTextAsync("16 threads, 75 % busy");
        await Expect(tab.Page.Locator("#failures")).ToContainTextAsync($"job 1 · node-2{Markup}");
        await Expect(tab.Page.Locator(".job.failed .error")).ToHaveTextAsync(Markup);
        await Expect(tab.Page.Locator(".job .name")).ToHaveTextAsync("../x");
        await Expect(tab.Button("Cancel")).ToBeHiddenAsync();

        await tab.Button("Delete").ClickAsync();
        Assert.Empty(dashboard.Orders);
        await tab.Page.RunAndWaitForResponseAsync(() => tab.Button("Delete its results too?").ClickAsync(), "**/delete");
        Assert.Equal(["Delete 1"], dashboard.Orders);
    }

    [Fact]
    public async Task Why_a_button_did_nothing_outlasts_a_refresh()
    {
        await using var dashboard = await StagedDashboard.Start();
        dashboard.Jobs = [new Job("1", "first", "out", default)];
        dashboard.Refusal = "Job 1 is still stopping.";
        await using var tab = await chromium.Open(dashboard.Address);
        tab.ExpectFault("409");

        await tab.Button("Pause").ClickAsync();
        await Expect(tab.Page.Locator("#trouble")).ToBeVisibleAsync();
        dashboard.Jobs = [dashboard.Jobs[0] with { State = JobState.Paused }];

        await Expect(tab.Button("Resume")).ToBeVisibleAsync();
        await Expect(tab.Page.GetByText(dashboard.Refusal)).ToBeVisibleAsync();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+/")]
    private static partial Regex Address();

    [GeneratedRegex(@"of 1,000,000 replications.* a second .*left")]
    private static partial Regex ProgressWithTimeLeft();
}
