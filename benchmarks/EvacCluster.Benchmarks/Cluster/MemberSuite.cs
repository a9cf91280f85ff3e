using EvacCluster.Benchmarks.Tools;

namespace EvacCluster.Benchmarks.Cluster;

/// <summary>
/// Joins real node processes, doubling their number while memory, processors and time allow, and measures what heartbeats and
/// gossip cost. NODES sets the greatest number, and lifts the limit on time.
/// </summary>
internal static class MemberSuite
{
    private const double SecondsToSpend = 70;
    private const double Settling = 30;
    private const double Window = 5;

    public static void Run(Scorecard card)
    {
        if (!card.Wants("node processes"))
        {
            return;
        }

        using var bench = new Bench();
        var server = bench.Serve(threads: 0);
        var nodes = new List<RunningTool>();
        var isGiven = int.TryParse(Environment.GetEnvironmentVariable("NODES"), out var most);
        card.Heading("Members: idle node processes over TLS, all on this machine");
        for (var size = 12; ; size *= 2)
        {
            while (nodes.Count < (isGiven ? Math.Min(size, most) : size))
            {
                nodes.Add(bench.Node());
                server.WaitUntil(() => server.Count("joined with") > nodes.Count - Environment.ProcessorCount);
            }

            server.WaitUntil(() => server.Count("joined with") >= nodes.Count);
            var (ofCoordinator, ofNodes) = CoresInUse(server, nodes);
            var megabytes = nodes.Sum(node => node.PeakMegabytes);
            card.Row($"{nodes.Count} node processes: the coordinator's share of a core", 100 * ofCoordinator, "%", null,
                $"each node {100 * ofNodes / nodes.Count:0.0} % and {megabytes / nodes.Count:0} MB");
            var isFull = 2e6 * megabytes > 0.7 * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes
                || 2 * ofNodes > Environment.ProcessorCount;
            if (isFull || (isGiven ? size >= most : server.Seconds > SecondsToSpend))
            {
                break;
            }
        }

        var seconds = bench.RunJob(server, bench.Study($"{Bench.Trivial}, replications: 100000"));
        card.Row($"{nodes.Count} node processes: evictions", server.Count("was lost"), "", Target.AtMost(0),
            $"100,000 trivial replications in {seconds:0.0} s");
    }

    private static (double Coordinator, double Nodes) CoresInUse(RunningTool server, List<RunningTool> nodes)
    {
        // New members first connect to each other, and compile their code.
        Thread.Sleep(TimeSpan.FromSeconds(Settling));
        var (start, ofServer, ofNodes) = (server.Seconds, server.CpuSeconds, nodes.Sum(node => node.CpuSeconds));
        Thread.Sleep(TimeSpan.FromSeconds(Window));
        var seconds = server.Seconds - start;
        return ((server.CpuSeconds - ofServer) / seconds, (nodes.Sum(node => node.CpuSeconds) - ofNodes) / seconds);
    }
}
