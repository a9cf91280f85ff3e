using EvacCluster.Actors.Transfer;
using EvacCluster.Model.Smoke;
using EvacCluster.Protocol;

namespace EvacCluster.Actors.Working;

/// <summary>What a node keeps from one coordinator to the next.</summary>
internal sealed record NodeSettings(string Name, int Threads)
{
    public const int MaxThreads = 4096;

    public BuildInfo Build { get; init; } = Builds.Current;

    public TimeSpan Heartbeat { get; init; } = TimeSpan.FromSeconds(1);

    public Func<ISimulator> CreateSimulator { get; init; } = () => new ModelSimulator();

    /// <summary>Four fifths of what the machine, or the container or job that the process runs in, allows it.</summary>
    public long MemoryBytes { get; init; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 5 * 4;

    public string Process { get; } = Guid.NewGuid().ToString("N");

    public PlanCache Plans { get; } = new();

    /// <summary>A study may draw among many fires, so they may take a quarter of the memory.</summary>
    public BlobCache<SmokeField> Fires { get; } =
        new(most: 1024, mostSize: GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4, fire => fire.Bytes);

    public BlobDownload Downloads { get; } = new();

    public NodeLoad Load { get; } = new();

    public static int CheckThreads(int? given, int least) => given < least || given > MaxThreads
        ? throw new SetupException("--threads", $"{given} is out of range. Give {least} to {MaxThreads}.")
        : given ?? Environment.ProcessorCount;
}

/// <summary>What a node is doing, for its own health and metrics. Written by its actor, read by any thread.</summary>
internal sealed class NodeLoad
{
    public bool IsJoined { get; set; }

    public bool IsDraining { get; set; }

    public double BusyShare { get; set; }

    public long Replications { get; set; }
}
