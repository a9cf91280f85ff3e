using EvacCluster.Protocol;
using Proto;

namespace EvacCluster.Actors.Working;

/// <summary>Asks a node to report what it has finished and say Goodbye. The coordinator answers with its own.</summary>
internal sealed record HandBack;

/// <summary>
/// The parent of one process's workers, and their link to a coordinator, whether in this process or across a network.
/// The coordinator's Welcome, Lease, Refusal and Goodbye go to <c>onAnswer</c>.
/// </summary>
internal sealed class NodeActor(NodeSettings settings, PID coordinator, Action<object>? onAnswer = null) : IActor, IDisposable
{
    private readonly Dictionary<ulong, (int Slot, CancellationTokenSource Revocation)> held = [];
    private readonly BusyMeter busy = new(settings.Threads);
    private readonly HashSet<int> usedSlots = [];
    private PID[] workers = [];
    private Ticker? heartbeat;
    private bool isLeaving;

    public Task ReceiveAsync(IContext context)
    {
        switch (context.Message)
        {
            case Started:
                workers = [.. Enumerable.Range(0, settings.Threads).Select(slot => context.Spawn(
                    DedicatedThread.For($"worker {slot}", thread => new WorkerActor(settings, coordinator, thread))))];
                heartbeat = new Ticker(context, settings.Heartbeat);
                SayHello(context);
                break;
            case Ticker when !isLeaving:
                SayHello(context);
                RestIdleWorkers(context);
                break;
            case Lease lease when !isLeaving && !held.ContainsKey(lease.Id):
                held.Add(lease.Id, (lease.Slot, new CancellationTokenSource()));
                busy.Add(lease.Slot, 1);
                usedSlots.Add(lease.Slot);
                onAnswer?.Invoke(lease);
                context.Send(workers[lease.Slot], new RunLease(lease, held[lease.Id].Revocation.Token));
                break;
            case Revoke revoke when held.TryGetValue(revoke.Lease, out var revoked):
                revoked.Revocation.Cancel();
                break;
            case LeaseReport report when held.Remove(report.Lease, out var finished):
                busy.Add(finished.Slot, -1);
                finished.Revocation.Dispose();
                settings.Load.Replications += report.Points.Sum(point => point.Results.Count);
                context.Request(coordinator, report);
                LeaveIfDone(context);
                break;
            case Welcome welcome:
                settings.Load.IsDraining = welcome.Draining;
                onAnswer?.Invoke(welcome);
                break;
            case Refusal or Goodbye:
                onAnswer?.Invoke(context.Message);
                break;
            case HandBack:
                isLeaving = true;
                Dispose();
                LeaveIfDone(context);
                break;
            case Stopping:
                Dispose();
                break;
        }

        return Task.CompletedTask;
    }

    /// <summary>Stops the heartbeat and the work.</summary>
    public void Dispose()
    {
        heartbeat?.Dispose();
        foreach (var (_, revocation) in held.Values)
        {
            revocation.Cancel();
        }
    }

    private static string IdOf(IContext context) => context.System.Id + context.Self.Id;

    private void SayHello(IContext context) => context.Request(coordinator, new Hello
    {
        NodeId = IdOf(context),
        Name = settings.Name,
        Slots = settings.Threads,
        Machine = Environment.MachineName,
        Cores = Environment.ProcessorCount,
        Build = settings.Build,
        Process = settings.Process,
        MemoryBytes = settings.MemoryBytes,
        Draining = settings.Load.IsDraining,
        HeldLeases = { held.Keys },
        BusyShare = settings.Load.BusyShare = busy.TakeShare(),
    });

    private void RestIdleWorkers(IContext context)
    {
        foreach (var slot in usedSlots.Except(held.Values.Select(lease => lease.Slot)).ToList())
        {
            usedSlots.Remove(slot);
            context.Send(workers[slot], new Rest());
        }
    }

    private void LeaveIfDone(IContext context)
    {
        if (isLeaving && held.Count == 0)
        {
            context.Request(coordinator, new Goodbye { NodeId = IdOf(context) });
        }
    }
}
