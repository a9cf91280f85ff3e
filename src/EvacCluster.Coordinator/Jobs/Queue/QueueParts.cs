using EvacCluster.Actors.Hosting;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Jobs.Queue;

/// <summary>What the jobs of one queue share.</summary>
internal sealed record QueueParts(
    JobArchive Archive, CoordinatorHost Host, ILogger Log, Turns Turns, CrashCount Crashes, Notifier? Notifier,
    CancellationToken Shutdown);
