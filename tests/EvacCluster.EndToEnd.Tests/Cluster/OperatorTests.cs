using System.Text.Json;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.Protocol;

namespace EvacCluster.EndToEnd.Tests.Cluster;

/// <summary>The commands with which an operator steers a queue.</summary>
public sealed class OperatorTests : IDisposable
{
    private readonly Testbed bed = new();

    public void Dispose() => bed.Dispose();

    [Fact]
    public async Task A_job_is_paused_through_a_restart_then_resumed_announced_and_deleted_and_its_number_is_not_given_again()
    {
        string[] flags = ["--threads", "1", "--notify", "cat >>ended.json"];
        var first = await bed.StartServer(flags);
        await bed.Submit(Testbed.Long, "name=\"$(touch injected)\"");
        await first.WaitUntil(() => bed.Job("1").Done > 0, "the first results");
        Assert.Equal(JobState.Paused, bed.Api().Pause(new JobRequest { JobId = "1" }).State);
        first.Signal("KILL");
        await first.Finish();

        var second = await bed.StartServer(flags);
        Assert.Contains("These do: resume, cancel, delete.", (await bed.Client("retry", "1")).Errors);
        Assert.Equal(0, (await bed.Client("resume", "1")).ExitCode);
        Assert.Equal(0, (await bed.Client("wait", "1")).ExitCode);

        await bed.AssertSameAsLocalRun(second, "data/1/results");
        await second.WaitUntil(() => !bed.Job("1").NoticeDue, "the notice");
        var notice = JsonDocument.Parse(await File.ReadAllTextAsync(bed.Folder.PathOf("ended.json"))).RootElement;
        Assert.Equal(("complete", "$(touch injected)"), ($"{notice.GetProperty("state")}", $"{notice.GetProperty("name")}"));
        Assert.False(File.Exists(bed.Folder.PathOf("injected")));
        Assert.Matches("(?s)submitted.*queued again.*complete", (await bed.Client("logs", "1")).Output);

        Assert.Equal(0, (await bed.Client("delete", "1")).ExitCode);
        Assert.Empty(Directory.GetDirectories(bed.Folder.PathOf("data")));
        second.Signal("KILL");
        await second.Finish();
        await bed.StartServer(flags);
        Assert.Equal("data/2/results", await bed.Submit(Testbed.Short));
    }

    [Fact]
    public async Task A_drained_node_stays_idle_through_a_restart_and_then_serves_the_highest_priority_first()
    {
        var (first, node) = (await bed.StartCoordinator(), bed.StartNode());
        await node.WaitForMessage("Joined");
        Assert.Equal(2, (await bed.Client("drain", "no-such-node")).ExitCode);
        Assert.Equal(0, (await bed.Client("drain", Environment.MachineName)).ExitCode);
        await bed.Client("submit", Testbed.Long, "--set", "replications=1000000", "--priority", "5");
        await bed.Client("submit", Testbed.Short);
        first.Signal("TERM");
        await first.Finish();
        var second = await bed.StartCoordinator();
        await second.WaitForMessage("joined with");

        var status = JsonDocument.Parse((await bed.Client("status", "--json")).Output).RootElement.GetProperty("nodes")[0];
        Assert.Equal(("drained", Actors.Builds.Current.Version),
            ($"{status.GetProperty("state")}", $"{status.GetProperty("version")}"));
        Assert.True(status.GetProperty("memory_bytes").GetInt64() > 0);
        Assert.Equal(0, bed.Job("1").Done);

        await bed.Client("drain", $"{status.GetProperty("name")}", "--undo");
        await second.WaitUntil(() => bed.Job("1").Done > 300, "the urgent job");
        Assert.Equal(0, bed.Job("2").Done);
        await bed.Client("pause", "1");
        Assert.Equal(0, (await bed.Client("wait", "2")).ExitCode);
    }

    [Fact]
    public async Task A_machine_that_comes_back_drained_says_so_and_can_be_undrained_while_it_is_down()
    {
        var server = await bed.StartCoordinator();
        for (var start = 1; start <= 2; start++)
        {
            var node = bed.StartNode();
            await server.WaitUntil(() => Testbed.Count(server, "joined with") == start, "the node");
            bed.Api().Drain(new DrainRequest { Node = Environment.MachineName });
            await node.WaitForMessage("Joined");
            node.Signal("TERM");
            await server.WaitUntil(() => bed.Api().ListJobs(new ListJobsRequest()).Nodes.Count == 0, "the node to leave");
        }

        Assert.Equal(1, Testbed.Count(server, "It is drained"));
        Assert.Equal(0, (await bed.Client("drain", Environment.MachineName, "--undo")).ExitCode);
        bed.StartNode();
        await server.WaitUntil(() => bed.Api().ListJobs(new ListJobsRequest()).Nodes is [{ State: NodeState.Active }], "work");
    }

    [Fact]
    public async Task A_results_folder_is_continued_without_its_study_file()
    {
        var killed = bed.Start(Tool.EvacPath, "run", Testbed.Long, "--threads", "1", "--out", "out");
        await bed.SignalMidway("out", "KILL", killed);
        await killed.Finish();
        File.Delete(bed.Folder.PathOf(Testbed.Long));
        File.Delete(bed.Folder.PathOf("room.map"));

        var run = bed.Start(Tool.EvacPath, "run", "out", "--no-report");

        await bed.AssertSameAsLocalRun(run, "out");
        Assert.Contains("were stored already", (await run.Finish()).Errors);
    }

    [Fact]
    public async Task JSON_is_UTF_8_whatever_the_console_speaks()
    {
        await bed.StartServer("--threads", "1");
        await bed.Submit(Testbed.Short, "name=Sál č. 1");
        bed.Environment["LC_ALL"] = "en_US.ISO-8859-1";

        await bed.Start("sh", "-c", $"\"$0\" status 1 --json --to {bed.ApiAddress} >status.json", Tool.EvacPath).Finish();

        using var status = JsonDocument.Parse(await File.ReadAllBytesAsync(bed.Folder.PathOf("status.json")));
        Assert.Equal("Sál č. 1", status.RootElement.GetProperty("name").GetString());
    }
}
