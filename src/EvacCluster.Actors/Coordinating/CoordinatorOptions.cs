using EvacCluster.Actors.Networking;
using EvacCluster.Actors.Scheduling;
using EvacCluster.Actors.Working;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace EvacCluster.Actors.Coordinating;

internal sealed record CoordinatorOptions
{
    /// <summary>Workers in this process; with 0 it only coordinates.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>With an address to listen on, nodes may join; without, no port is opened.</summary>
    public NetworkSettings Network { get; init; } = new();

    public ILogger Log { get; init; } = NullLogger.Instance;

    public SchedulingRules Rules { get; init; } = new();

    public Func<ISimulator> CreateSimulator { get; init; } = () => new ModelSimulator();
}
