namespace EvacCluster.Benchmarks.Cluster;

internal static class ClusterSuites
{
    public static IReadOnlyList<Suite> All { get; } =
    [
        new("threads", "evac run on two threads, against one and against a bare loop", ScalingSuites.Threads),
        new("nodes", "Two nodes over TLS against two local threads", ScalingSuites.Nodes),
        new("volume", "Rate and memory with 5 million replications", VolumeSuites.Replications),
        new("points", "Rate and memory with a million points, also of a node", VolumeSuites.Points),
        new("slots", "The coordinator with 1,000 and 4,000 simulated slots", SlotSuite.Run),
        new("members", "As many real node processes as fit, and what their gossip costs", MemberSuite.Run),
    ];
}
