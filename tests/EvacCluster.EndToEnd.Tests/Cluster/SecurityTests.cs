using System.Net;
using EvacCluster.Actors.Networking;
using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Cluster;

public sealed class SecurityTests : IDisposable
{
    private readonly Testbed bed = new();

    public SecurityTests()
    {
        ClusterKey.Generate(bed.Folder.PathOf("right"));
        ClusterKey.Generate(bed.Folder.PathOf("wrong"));
    }

    public void Dispose() => bed.Dispose();

    [Fact]
    public async Task A_wrong_key_no_key_and_plain_text_are_refused_on_both_ports()
    {
        var server = await bed.StartCoordinator("--key", "right");
        Assert.Equal(0, (await bed.Client("submit", Testbed.Short, "--key", "right")).ExitCode);

        AssertRefused("Wrong key", await bed.StartNode("--key", "wrong").Finish());
        AssertRefused("needs a key", await bed.StartNode().Finish());
        AssertRefused("Wrong key", await bed.Client("status", "--key", "wrong"));
        AssertRefused("needs a key", await bed.Client("status"));

        // The tools give up when they see the server's certificate. These clients go on, so it is the server that must refuse.
        foreach (var address in new[] { bed.ClusterAddress, bed.ApiAddress })
        {
            Assert.True(await IsAnswered($"https://{address}", "right"));
            Assert.False(await IsAnswered($"https://{address}", "wrong"));
            Assert.False(await IsAnswered($"https://{address}", null));
            Assert.False(await IsAnswered($"http://{address}", null));
        }

        Assert.All([bed.ClusterAddress, bed.ApiAddress], address => Assert.Contains(
            $"to port {address.Split(':')[1]} was refused, because it did not show this cluster's key", server.Errors));
        Assert.DoesNotContain("joined with", server.Errors);
        Assert.Equal(0, bed.ProgressOf("data/1/results").Done);
    }

    [Fact]
    public async Task A_node_with_a_key_does_not_work_for_a_coordinator_without()
    {
        await bed.StartRun().WaitForMessage("Nodes can join");

        AssertRefused("runs without a key", await bed.StartNode("--key", "right").Finish());
        AssertRefused("Cannot listen", await Tool.Evac(bed.Folder.Root, "run", Testbed.Short, "--listen", bed.ClusterAddress));
    }

    [Fact]
    public async Task Listening_off_loopback_without_a_key_is_refused_before_any_work()
    {
        AssertRefused(
            "evac keygen", await Tool.Evac(bed.Folder.Root, "run", Testbed.Short, "--listen", "0.0.0.0:0", "--out", "data"));
        AssertRefused("evac keygen", await Tool.Evac(bed.Folder.Root, "serve", "--data", "data", "--api", "0.0.0.0:0"));
        AssertRefused("evac keygen", await bed.StartNode("--listen", "0.0.0.0:0").Finish());
        Assert.False(Directory.Exists(bed.Folder.PathOf("data")));
    }

    [Fact]
    public async Task A_local_run_opens_no_port_and_loads_no_network_library()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This reads /proc.");
        var run = bed.Start(
            Tool.EvacPath, "run", Testbed.Long, "--set", "replications=1000000", "--threads", "1", "--out", "out");
        await bed.SignalMidway("out", "STOP", run);

        var mapped = await File.ReadAllTextAsync($"/proc/{run.Id}/maps");

        Assert.Contains("Proto.Actor.dll", mapped);
        Assert.All(
            ["Proto.Cluster.dll", "Proto.Remote.dll", "/Microsoft.AspNetCore.Server", "/Microsoft.AspNetCore.Http",
                "OpenTelemetry", "System.Net.Sockets"],
            library => Assert.DoesNotContain(library, mapped));
    }

    private static void AssertRefused(string message, ToolResult result)
    {
        Assert.Contains(message, result.Errors);
        Assert.Equal(2, result.ExitCode);
    }

    private async Task<bool> IsAnswered(string url, string? key)
    {
        var tls = Transport.ClientOptions(key is null ? null : ClusterKey.Load(bed.Folder.PathOf(key)), accepts: _ => true);
        using var client = new HttpClient(new SocketsHttpHandler { SslOptions = tls, UseProxy = false })
        {
            DefaultRequestVersion = HttpVersion.Version20,
            DefaultVersionPolicy = HttpVersionPolicy.RequestVersionExact,
        };
        try
        {
            using var answer = await client.GetAsync(url);
            return true;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }
}
