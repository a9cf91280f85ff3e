using System.Collections.Concurrent;
using System.Net;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Hosting;
using EvacCluster.Actors.Networking;
using EvacCluster.Actors.Telemetry;
using EvacCluster.Actors.Tests.Fakes;
using EvacCluster.Actors.Working;
using Microsoft.Extensions.Logging.Abstractions;
using Proto.Cluster;
using Proto.Cluster.Seed;

namespace EvacCluster.Actors.Tests.Networking;

/// <summary>Real members on loopback, for what takes a node that no released tool would be.</summary>
public sealed class MembershipTests : IDisposable
{
    private static readonly IPEndPoint AnyPort = new(IPAddress.Loopback, 0);

    private readonly CancellationTokenSource stop = new(TimeSpan.FromMinutes(3));
    private readonly ConcurrentQueue<string> log = [];

    public void Dispose() => stop.Dispose();

    [Fact]
    public async Task A_node_with_another_model_revision_is_turned_away_with_both_versions_named()
    {
        var build = Builds.Current.Clone();
        (build.Version, build.ModelRevisions["floor-field"]) = ("0.9.7", 99);
        var ledger = new MemoryLedger(1, 10);
        await using var host = await StartCoordinator();
        _ = host.RunAsync("job", ledger, stop.Token);

        var refusal = await Assert.ThrowsAsync<SetupException>(() => RunNode(host, new NodeSettings("old", 1) { Build = build }));

        Assert.Contains($"version 0.9.7 and the coordinator {Builds.Current.Version}", refusal.Message);
        Assert.Contains("floor-field revision 99", refusal.Message);
        Assert.Contains(log, line => line.Contains("old was turned away", StringComparison.Ordinal));
        Assert.Equal((0, 0), (ledger.Stored.Count, ledger.PlanRequests));
    }

    [Fact]
    public async Task Gossip_that_evicts_the_coordinator_does_not_end_its_study()
    {
        var ledger = new MemoryLedger(1, 100);
        using var mayFinish = new ManualResetEventSlim();
        await using var host = await StartCoordinator();
        var study = host.RunAsync("job", ledger, stop.Token);
        var node = RunNode(
            host, new NodeSettings("node", 1) { CreateSimulator = () => new ScriptedSimulator((_, end) => mayFinish.Wait(end)) });
        await host.WaitForSlotsAsync(1, stop.Token);

        // A member gossips that the coordinator is blocked.
        await using (var confused = new Membership(AnyPort, HostAndPort.Of(AnyPort), null, Join(host.Address!)))
        {
            await confused.TryStartAsync();
            var members = confused.System.Cluster().MemberList;
            await Until(() => members.GetOtherMembers().Any(member => member.Port == host.Address!.Port));
            var seed = members.GetOtherMembers().First(member => member.Port == host.Address!.Port);
            var topology = new ClusterTopology { Blocked = { seed.Id } };
            await Until(() =>
            {
                // Again and again, since the member's true topology takes its place whenever that changes.
                confused.System.Cluster().Gossip.SetState(Proto.Cluster.Gossip.GossipKeys.Topology, topology);
                return log.Any(line => line.Contains("Opening it again", StringComparison.Ordinal));
            });
        }

        mayFinish.Set();
        await study;

        Assert.Equal(100, ledger.Stored.Count);
        await stop.CancelAsync();
        await node;
    }

    [Fact]
    public async Task A_member_that_has_left_is_freed_so_that_rejoining_costs_no_memory()
    {
        var system = await Task.Run(async () =>
        {
            await using var member = new Membership(AnyPort, HostAndPort.Of(AnyPort), null, FixedServerSeedNode.StartSeedNode());
            await member.TryStartAsync();
            return new WeakReference(member.System);
        });

        await Until(() =>
        {
            GC.Collect();
            return !system.IsAlive;
        });

        Assert.Null(system.Target);
    }

    private static IClusterProvider Join(HostAndPort seed) => FixedServerSeedNode.JoinSeedNode(seed.Host, seed.Port);

    private Task<CoordinatorHost> StartCoordinator() => CoordinatorHost.StartAsync(new CoordinatorOptions
    {
        Threads = 0,
        Network = new NetworkSettings { Listen = AnyPort },
        Log = new ConsoleLog(log.Enqueue, null),
    });

    private Task RunNode(CoordinatorHost host, NodeSettings settings) =>
        new ClusterNode(host.Address!, new NetworkSettings(), settings, NullLogger.Instance).RunAsync(stop.Token);

    private async Task Until(Func<bool> condition)
    {
        while (!condition())
        {
            await Task.Delay(200, stop.Token);
        }
    }
}
