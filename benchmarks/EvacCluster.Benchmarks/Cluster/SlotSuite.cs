using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using EvacCluster.Actors.Hosting;
using EvacCluster.Actors.Networking;
using EvacCluster.Actors.Working;
using EvacCluster.Benchmarks.Tools;
using EvacCluster.Model.Outcomes;
using EvacCluster.Protocol;
using Microsoft.Extensions.Logging.Abstractions;

namespace EvacCluster.Benchmarks.Cluster;

/// <summary>
/// A simulation of more cores than there are: the real <c>evac serve</c> and its store drive real nodes over TLS,
/// all in this process, whose workers wait instead of computing.
/// </summary>
internal static class SlotSuite
{
    private const int StartingAtOnce = 20;

    /// <summary>They take 0.1 to 0.3 s each, so the study lasts 20 s.</summary>
    private const int ReplicationsPerSlot = 100;

    public static void Run(Scorecard card)
    {
        card.Heading("Slots (simulation): nodes that only wait, from a job's acceptance to its last replication");
        Measure(card, "1,000 simulated slots on 20 members busy", nodeCount: 20, slots: 1000, advertise: null);

        // It stands for whatever the coordinator finds at a private address, and never answers.
        using var stranger = new TcpListener(IPAddress.Loopback, 0);
        stranger.Start(backlog: 1000);
        var privateAddress = HostAndPort.Of((IPEndPoint)stranger.LocalEndpoint);
        Measure(card, "300 simulated nodes behind NAT busy", nodeCount: 300, slots: 300, privateAddress);
    }

    private static void Measure(Scorecard card, string name, int nodeCount, int slots, HostAndPort? advertise)
    {
        if (!card.Wants(name))
        {
            return;
        }

        using var bench = new Bench();
        using var stop = new CancellationTokenSource();
        var (server, waits) = (bench.Serve(threads: 0), new Waits());
        using var key = ClusterKey.Load(bench.PathOf("key"));
        var network = new NetworkSettings { Key = key, Advertise = advertise };
        var nodes = new List<Task>();
        for (var index = 0; index < nodeCount; index++)
        {
            // Real nodes each have a machine for their TLS handshakes. These share one, so they start a few at a time.
            server.WaitUntil(() => server.Count("joined with") > nodes.Count - StartingAtOnce);
            var settings = new NodeSettings($"simulated {index}", slots / nodeCount)
            {
                CreateSimulator = () => new WaitingSimulator(waits),
            };
            var node = new ClusterNode(HostAndPort.Parse("", bench.ClusterAddress, 0), network, settings, NullLogger.Instance);
            nodes.Add(node.RunAsync(stop.Token));
        }

        server.WaitUntil(() => server.Count("joined with") >= nodeCount);

        // A first job gets the code compiled, and the plan to the members.
        bench.RunJob(server, bench.Study($"{Bench.Trivial}, replications: {5 * slots}"));
        var (cpu, warmUp) = (server.CpuSeconds, waits.Ticks);
        bench.RunJob(server, bench.Study($"{Bench.Trivial}, replications: {ReplicationsPerSlot * slots}"));
        var seconds = (waits.LastEnd - File.GetLastWriteTimeUtc(bench.PathOf("data/2/study.pb"))).TotalSeconds;
        var cores = (server.CpuSeconds - cpu) / seconds;
        card.Row(name, 100 * TimeSpan.FromTicks(waits.Ticks - warmUp).TotalSeconds / seconds / slots, "%", Target.AtLeast(95),
            $"the coordinator used {cores:0.00} cores: a whole one at about {Math.Round(slots / cores / 1000) * 1000:N0} slots");
        stop.Cancel();
        Task.WaitAll(nodes);
    }

    private sealed class Waits
    {
        private long ticks;

        public long Ticks => Interlocked.Read(ref ticks);

        public DateTime LastEnd { get; private set; }

        public void Add(TimeSpan wait)
        {
            Interlocked.Add(ref ticks, wait.Ticks);
            LastEnd = DateTime.UtcNow;
        }
    }

    private sealed class WaitingSimulator(Waits waits) : ISimulator
    {
        private readonly ModelSimulator trivial = new();

        public ReplicationOutcome Run(LeasedRange range, ScenarioParts parts, ulong seed, CancellationToken cancellation)
        {
            var outcome = trivial.Run(range, parts, seed, cancellation);
            var started = Stopwatch.GetTimestamp();
            Thread.Sleep(100 + (int)(seed % 201));
            waits.Add(Stopwatch.GetElapsedTime(started));
            return outcome;
        }
    }
}
