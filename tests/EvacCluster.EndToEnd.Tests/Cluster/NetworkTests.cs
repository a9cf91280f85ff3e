using System.Net;
using System.Net.Sockets;
using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Cluster;

/// <summary>Nodes on the networks that users really have.</summary>
public sealed class NetworkTests : IDisposable
{
    private readonly Testbed bed = new();

    /// <summary>What the coordinator finds at a node's private address: not the node.</summary>
    private readonly TcpListener stranger = new(IPAddress.Loopback, 0);

    public NetworkTests() => stranger.Start();

    public void Dispose()
    {
        stranger.Dispose();
        bed.Dispose();
    }

    [Fact]
    public async Task A_node_that_cannot_be_dialled_works_over_its_own_connection_through_a_restart()
    {
        await Tool.EvacSucceeds(bed.Folder.Root, "keygen", "key");
        var killed = bed.StartRun("--key", "key");
        var node = bed.StartNode("--key", "key", "--advertise", $"{stranger.LocalEndpoint}");
        await bed.SignalMidway("out", "KILL", killed);
        await killed.Finish();

        var run = bed.StartRun("--key", "key");

        await bed.AssertSameAsLocalRun(run, "out");
        Assert.Contains("works over its own connection", node.Errors);
        Assert.DoesNotContain("was lost", killed.Errors + run.Errors);
    }

    [Fact]
    public async Task A_plan_that_takes_longer_to_send_than_a_node_may_be_silent_holds_up_no_heartbeat()
    {
        // Floor and aisle at random shrink to about a fifth, which takes the link five seconds.
        var random = new Random(1);
        var rows = Enumerable.Range(0, 600).Select(_ => $"A{random.GetString(".:", 600)}#");
        bed.Folder.Write("large.map", string.Join('\n', rows.Prepend(new string('#', 602)).Append(new string('#', 602))));
        bed.Folder.Write("large.yaml", "{map: large.map, model: floor-field, people: 1, replications: 2}");
        using var link = new SlowLink(bed.ClusterAddress, bytesPerSecond: 16_000);
        var node = bed.Start(Tool.NodePath, "--join", link.Address, "--threads", "1", "--advertise", $"{stranger.LocalEndpoint}");

        var run = await Tool.EvacSucceeds(
            bed.Folder.Root, "run", "large.yaml", "--threads", "0", "--listen", bed.ClusterAddress, "--node-timeout", "3",
            "--no-report");

        Assert.Equal(1, Testbed.Count(node, "Joined"));
        Assert.DoesNotContain("was lost", run.Errors);
    }

    [Fact]
    public async Task Off_loopback_the_dashboard_and_the_metrics_need_the_token()
    {
        // The address exists only inside a network namespace of the test's own.
        var script = bed.Start("sh", "-c", """
            { command -v curl && unshare -rn ip link set lo up; } >/dev/null || exit 77
            unshare -rn sh -ec '
              ip link set lo up
              ip address add 10.74.1.1/32 dev lo
              "$0" keygen key
              token=$("$0" token --key key)
              "$0" serve --data data --threads 1 --key key --http 10.74.1.1:7402 &
              trap "kill $!" EXIT
              ask() { curl -s --noproxy "*" -o /dev/null -w "%{http_code} " "$@"; }
              ask --retry 60 --retry-delay 1 --retry-connrefused http://10.74.1.1:7402/healthz
              for path in "" metrics api/state; do
                ask "http://10.74.1.1:7402/$path"
                ask -H "Authorization: Bearer wrong" "http://10.74.1.1:7402/$path"
                ask -H "Authorization: Bearer $token" "http://10.74.1.1:7402/$path"
              done
              ask -L -b /dev/null "http://10.74.1.1:7402/?token=$token"' "$0"
            """, Tool.EvacPath);

        var result = await script.Finish();

        Assert.SkipWhen(result.ExitCode == 77, "This needs curl, ip and a network namespace.");
        Assert.Equal("200 401 401 200 401 401 200 401 401 200 200", result.Output.Trim());
    }
}
