using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.Protocol;

namespace EvacCluster.EndToEnd.Tests.Cluster;

/// <summary>Faults that must not cost a night when nobody is there.</summary>
public sealed class UnattendedTests : IDisposable
{
    private const string Endless = "endless.yaml";

    private readonly Testbed bed = new();

    public UnattendedTests()
    {
        bed.Folder.Write("closed.map", Checkout.Map("one-door").Replace('A', '#'));
        bed.Folder.Write(
            Endless, "{map: closed.map, model: floor-field, people: 1500, duration_steps: 10000000, replications: 1}");
    }

    public void Dispose() => bed.Dispose();

    [Fact]
    public async Task A_node_with_too_little_memory_gets_none_of_a_study_which_waits_for_a_larger_one()
    {
        var rows = Enumerable.Repeat($"A{new string('.', 1498)}#", 1498);
        bed.Folder.Write("hall.map", string.Join('\n', rows.Prepend(new string('#', 1500)).Append(new string('#', 1500))));
        bed.Folder.Write("hall.yaml", "{map: hall.map, model: floor-field, people: 1, replications: 10}");
        var server = await bed.StartCoordinator();
        bed.Start("env", "DOTNET_GCHeapHardLimit=0x2000000", Tool.NodePath, "--join", bed.ClusterAddress, "--threads", "1");
        await bed.Submit("hall.yaml");

        await server.WaitUntil(() => bed.Job("1") is { Note.Length: > 0 } or { Done: > 0 }, "the job to wait");
        Assert.Contains("No worker has enough memory", bed.Job("1").Note);
        bed.StartNode();

        Assert.Equal(0, (await bed.Client("wait", "1")).ExitCode);
    }

    [Fact]
    public async Task A_job_that_gets_its_nodes_killed_is_set_aside_and_the_queue_goes_on()
    {
        var server = await bed.StartCoordinator("--node-timeout", "3");
        await bed.Submit(Endless);

        for (var deaths = 1; deaths <= 3; deaths++)
        {
            var node = bed.StartNode();
            await server.WaitUntil(() => Testbed.Count(server, "joined with") == deaths, "the node");
            node.Signal("KILL");
            await server.WaitUntil(() => Testbed.Count(server, "was lost") == deaths, "the node to be missed");
        }

        bed.StartNode();
        Assert.Equal(0, (await bed.Client("submit", Testbed.Short, "--wait")).ExitCode);
        Assert.Equal((JobState.Failed, true), (bed.Job("1").State, bed.Job("1").SetAside));
        Assert.Contains("3 nodes died", bed.Job("1").Error);
    }

    [Fact]
    public async Task A_job_that_gets_the_server_killed_is_set_aside_until_it_is_retried()
    {
        for (var start = 0; start < 3; start++)
        {
            var killed = await bed.StartServer("--threads", "1");
            await (start == 0 ? bed.Submit(Endless) : Task.CompletedTask);
            await killed.WaitUntil(() => File.Exists(bed.Folder.PathOf("data/1/results/results.db-wal")), "the job's store");
            await killed.WaitUntil(() => bed.Api().ListJobs(new ListJobsRequest()).Nodes is [{ BusyShare: > 0 }], "the work");
            killed.Signal("KILL");
            await killed.Finish();
        }

        var server = await bed.StartServer("--threads", "1");

        Assert.Equal(0, (await bed.Client("submit", Testbed.Short, "--wait")).ExitCode);
        Assert.Contains("the server died 3 times", bed.Job("1").Error);
        Assert.Equal(0, (await bed.Client("retry", "1")).ExitCode);
        await server.WaitUntil(() => bed.Job("1") is { State: JobState.Running, SetAside: false }, "the job to run again");
    }

    [Fact]
    public async Task A_job_that_gets_a_server_without_threads_killed_is_set_aside_too()
    {
        bed.StartNode();
        for (var start = 0; start < 3; start++)
        {
            var killed = await bed.StartCoordinator();
            await (start == 0 ? bed.Submit(Endless) : Task.CompletedTask);
            await killed.WaitUntil(() => bed.Api().ListJobs(new ListJobsRequest()).Nodes is [{ BusyShare: > 0 }], "the work");
            killed.Signal("KILL");
            await killed.Finish();
        }

        await bed.StartCoordinator();

        Assert.Contains("the server died 3 times", bed.Job("1").Error);
    }

    [Fact]
    public async Task Jobs_wait_out_a_full_disk_and_a_refused_submission_is_logged_and_named()
    {
        Directory.CreateDirectory(bed.Folder.PathOf("data"));
        Assert.SkipUnless(
            (await bed.Start("sh", "-c", "unshare -rm mount -t tmpfs disk data").Finish()).ExitCode == 0,
            "A small disk takes a mount namespace, which this user cannot make.");
        var server = bed.Start(
            "unshare", "-rm", "sh", "-ec", "mount -t tmpfs -o size=16m disk data; exec \"$0\" \"$@\"", Tool.EvacPath,
            "serve", "--data", "data", "--api", bed.ApiAddress, "--threads", "0", "--listen", bed.ClusterAddress);
        await server.WaitForMessage("Submit studies");
        await bed.Submit(Testbed.Long);
        var filler = $"/proc/{server.Id}/cwd/data/filler";
        await server.WaitUntil(() => bed.Job("1").Planned > 0, "the job's store");
        await bed.Start("sh", "-c", $"head -c 20000000 /dev/zero >{filler}").Finish();

        bed.StartNode();
        await server.WaitForMessage("It waits, because the disk is full");
        var refused = await bed.Client("submit", Testbed.Short);
        File.Delete(filler);

        Assert.Equal(1, refused.ExitCode);
        Assert.Contains("No space left", refused.Errors);
        Assert.Contains("The call Submit failed: No space left", server.Errors);
        Assert.Equal(0, (await bed.Client("wait", "1")).ExitCode);
        await bed.Client("fetch", "1", "--out", "fetched");
        await bed.AssertSameAsLocalRun(server, "fetched");
    }

    [Fact]
    public async Task A_damaged_store_is_set_aside_and_its_job_runs_again()
    {
        var killed = await bed.StartServer("--threads", "1");
        await bed.SignalMidway(await bed.Submit(Testbed.Long), "TERM", killed);
        await killed.Finish();
        File.Delete(bed.Folder.PathOf("data/1/results/results.db-wal"));
        bed.Folder.Write("data/1/results/results.db", new string('x', 5000));

        var server = await bed.StartServer("--threads", "1");

        await bed.AssertSameAsLocalRun(server, "data/1/results");
        Assert.Equal(5000, new FileInfo(bed.Folder.PathOf("data/1/results-damaged-1/results.db")).Length);
        Assert.Contains("Its store is damaged", (await bed.Client("logs", "1")).Output);
    }

    [Fact]
    public async Task A_finished_job_whose_store_is_damaged_says_to_retry_it_and_is_whole_again_after_that()
    {
        var server = await bed.StartServer("--threads", "1", "--http", bed.HttpAddress);
        await bed.Client("submit", Testbed.Short, "--wait");
        bed.Folder.Write("data/1/results/results.db", new string('x', 5000));
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        var wait = await bed.Client("wait", "1");
        using var report = await browser.GetAsync($"http://{bed.HttpAddress}/jobs/1/report");

        Assert.Equal(1, wait.ExitCode);
        Assert.All([wait.Errors, await report.Content.ReadAsStringAsync()], text => Assert.Contains("'evac retry 1'", text));
        await server.WaitForMessage("The store of job 1 is damaged");
        bed.Api().Retry(new JobRequest { JobId = "1" });
        Assert.Equal(0, (await bed.Client("wait", "1")).ExitCode);
    }

    [Fact]
    public async Task A_full_log_and_bad_telemetry_variables_do_not_stop_a_run()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This writes to /dev/full.");
        bed.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = $"http://{bed.HttpAddress}";
        bed.Environment["OTEL_EXPORTER_OTLP_TRACES_ENDPOINT"] = "no address";
        bed.Environment["OTEL_EXPORTER_OTLP_HEADERS"] = "no-equals-sign";
        const string Run = $"\"$0\" run {Testbed.Short} --threads 1 --no-report";

        var warned = await bed.Start("sh", "-c", $"{Run} --out first >/dev/full", Tool.EvacPath).Finish();
        var silent = await bed.Start("sh", "-c", $"{Run} --out second >/dev/full 2>&1", Tool.EvacPath).Finish();

        Assert.Equal((0, 0), (warned.ExitCode, silent.ExitCode));
        Assert.All(
            ["Traces are not exported", "Metrics are not exported", "Logs are not exported", "The summary cannot be printed"],
            warning => Assert.Contains(warning, warned.Errors));
        Assert.True(File.Exists(bed.Folder.PathOf("second/summary.csv")));
    }
}
