using System.Text.Json;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.Protocol;
using Google.Protobuf;
using Grpc.Core;

namespace EvacCluster.EndToEnd.Tests.Cluster;

public sealed class ServeTests : IDisposable
{
    private readonly Testbed bed = new();

    public void Dispose() => bed.Dispose();

    [Fact]
    public async Task A_small_study_passes_a_large_one_which_can_be_fetched_while_it_runs_and_stays_cancelled()
    {
        var server = await bed.StartServer("--threads", "1");
        Assert.Equal("1\n", (await bed.Client("submit", Testbed.Long, "--set", "replications=10000000")).Output);

        var small = await bed.Client("submit", Testbed.Short, "--wait");
        var partial = await bed.Client("fetch", "1", "--out", "partial");
        var cancelled = await bed.Client("cancel", "1", "--json");

        Assert.Equal((0, 0, 0), (small.ExitCode, partial.ExitCode, cancelled.ExitCode));
        Assert.Contains("short: 1 point, 20 runs", small.Output);
        Assert.Contains("not complete", partial.Errors);
        Assert.InRange(bed.ProgressOf("partial").Done, 1, bed.ProgressOf("data/1/results").Done);
        server.Signal("KILL");
        await server.Finish();
        await bed.StartServer("--threads", "1");
        var jobs =
            JsonDocument.Parse((await bed.Client("status", "--json")).Output).RootElement.GetProperty("jobs").EnumerateArray();
        Assert.Equal(["cancelled", "complete"], jobs.Select(job => job.GetProperty("state").GetString()));
    }

    [Fact]
    public async Task The_queue_and_a_waiting_client_outlive_a_killed_server()
    {
        var killed = await bed.StartServer("--threads", "1");
        var client = bed.Start(Tool.EvacPath, "submit", Testbed.Long, "--wait", "--to", bed.ApiAddress);
        await client.WaitForMessage("Waiting for job");
        await bed.SignalMidway("data/1/results", "KILL", killed);
        await killed.Finish();
        File.Delete(bed.Folder.PathOf("room.map"));

        var server = await bed.StartServer("--threads", "1");

        Assert.Equal(0, (await client.Finish()).ExitCode);
        Assert.Equal(0, (await bed.Client("fetch", "1", "--out", "fetched")).ExitCode);
        await bed.AssertSameAsLocalRun(server, "fetched");
        Assert.Equal(2, (await bed.Client("fetch", "1", "--out", "fetched")).ExitCode);
        var summary = new StudySummary();
        await foreach (var part in bed.Api().GetSummary(new JobRequest { JobId = "1" }).ResponseStream.ReadAllAsync())
        {
            summary.MergeFrom(part);
        }

        Assert.Equal(await File.ReadAllBytesAsync(bed.Folder.PathOf("fetched/summary.pb")), summary.ToByteArray());
        server.Signal("TERM");
        Assert.Equal(0, (await server.Finish()).ExitCode);
    }

    [Fact]
    public async Task The_server_opens_no_path_that_a_client_names_and_shares_its_folder_with_no_other()
    {
        await bed.StartServer("--threads", "1");
        var study = ByteString.CopyFromUtf8($"{{map: '{bed.Folder.PathOf("room.map")}', model: floor-field, people: 1}}");
        var api = bed.Api();

        StudyBundle[] bad =
        [
            new() { Entry = "s.yaml", Files = { new BundledFile { Name = "s.yaml", Content = study } } },
            new() { Entry = Testbed.Short },
            new(),
        ];
        Assert.All(bad, bundle => Assert.Equal(
            StatusCode.InvalidArgument,
            Assert.Throws<RpcException>(() => api.Submit(new SubmitRequest { Study = bundle })).StatusCode));
        Assert.Equal(
            StatusCode.NotFound, Assert.Throws<RpcException>(() => api.Cancel(new JobRequest { JobId = "../data" })).StatusCode);
        Assert.Empty(api.ListJobs(new ListJobsRequest()).Jobs);

        var second = await Tool.Evac(bed.Folder.Root, "serve", "--data", "data", "--api", Testbed.FreeAddress());
        Assert.Equal(2, second.ExitCode);
        Assert.Contains("--data", second.Errors);
    }
}
