using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Input;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Benchmarks.Cluster;

/// <summary>
/// Very large studies of trivial replications through <c>evac run</c>: started, killed, resumed to the end, and exported.
/// </summary>
internal static class VolumeSuites
{
    private static readonly Target Memory = Target.AtMost(400);

    public static void Replications(Scorecard card) =>
        Measure(card, "5 million replications", "replications: 5000000", Target.AtLeast(50_000), withNode: false);

    public static void Points(Scorecard card) => Measure(
        card,
        "a million points",
        "replications: 1, sweep: {ks: {from: 1, to: 10.99, step: 0.01}, friction: {from: 0, to: 0.0999, step: 0.0001}}",
        rate: null,
        withNode: true);

    private static void Measure(Scorecard card, string name, string settings, Target? rate, bool withNode)
    {
        if (!card.Wants(name))
        {
            return;
        }

        using var bench = new Bench();
        string[] command = ["run", bench.Study($"{Bench.Trivial}, {settings}"), "--out", "out"];
        card.Heading($"Volume: {name}, each of one person beside a door");

        var first = bench.Evac(command);
        first.WaitUntil(() => Done(bench) > 0);
        card.Row($"{name}: first result stored after", first.Seconds, "s", Target.AtMost(3));
        first.WaitUntil(() => Done(bench) > 50_000);
        first.Kill();

        var (before, node) = (Done(bench), withNode ? bench.Node() : null);
        var resumed = bench.Evac(
            [.. command, .. withNode ? new[] { "--listen", bench.ClusterAddress, "--key", "key", "--threads", "0" } : []]);
        var seconds = resumed.Finish();
        var how = withNode ? "on one node" : "on local threads";
        card.Row($"{name}: resumed {how}", (Done(bench) - before) / seconds, "/s", rate,
            $"{seconds:0.0} s with start, CSV files and report");
        card.Row($"{name}: memory to run and resume", Math.Max(first.PeakMegabytes, resumed.PeakMegabytes), "MB", Memory);
        if (node is not null)
        {
            card.Row($"{name}: memory of the node", node.PeakMegabytes, "MB", Memory);
        }

        var export = bench.Evac("export", "out", "--to", "out.parquet");
        seconds = export.Finish();
        card.Row($"{name}: memory to export as Parquet", export.PeakMegabytes, "MB", Memory, $"{seconds:0.0} s");
    }

    private static long Done(Bench bench)
    {
        try
        {
            using var stored = StoredStudy.Open(bench.PathOf("out"));
            return stored.Progress.Done;
        }
        catch (Exception early) when (early is InputException or LedgerException)
        {
            return 0;
        }
    }
}
