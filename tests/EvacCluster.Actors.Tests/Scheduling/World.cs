using EvacCluster.Actors.Scheduling;
using EvacCluster.Actors.Tests.Fakes;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Tests.Scheduling;

/// <summary>The real scheduler among simulated nodes, ledgers and a network, in simulated seconds drawn from one seed.</summary>
internal sealed class World : ISchedulerOutput
{
    private readonly PriorityQueue<Action, (double Time, long Order)> events = new();
    private readonly Dictionary<string, SimulatedNode> nodes = [];
    private readonly Dictionary<ulong, double> ledgerFreeAt = [];
    private long scheduled;

    public World(int seed)
    {
        Random = new Random(seed);
        Scheduler = new Scheduler(new SchedulingRules(), () => TimeSpan.FromSeconds(Now), this, firstLeaseId: 1);
        Every(0.2, Scheduler.Expire);
    }

    public Random Random { get; }

    public Scheduler Scheduler { get; }

    public double Now { get; private set; }

    /// <summary>
    /// The chance for a message to be lost; it has the same chance to be doubled, and to be up to 20 seconds late.
    /// </summary>
    public double FaultRate { get; set; }

    public Func<ulong, string, double> SecondsPerReplication { get; set; } = (_, _) => 0.1;

    public Func<int, bool> Throws { get; set; } = _ => false;

    public Dictionary<ulong, MemoryLedger> Ledgers { get; } = [];

    public Dictionary<ulong, (double Time, bool IsComplete)> Ended { get; } = [];

    public List<LeaseEnding> LeaseEndings { get; } = [];

    public List<SchedulerEvent> Decisions { get; } = [];

    /// <summary>The memory that one simulation of a study needs.</summary>
    public Func<ulong, long> BytesEach { get; set; } = _ => 0;

    public int Repeated { get; private set; }

    public MemoryLedger AddStudy(ulong id, MemoryLedger ledger, int? slotLimit = null, int priority = 0)
    {
        Scheduler.Start(id, slotLimit, priority);
        return Ledgers[id] = ledger;
    }

    public SimulatedNode AddNode(int slots, double slowness = 1)
    {
        var node = new SimulatedNode(this, $"node{nodes.Count}", slots, slowness);
        return nodes[node.Id] = node;
    }

    public void After(double seconds, Action action) => events.Enqueue(action, (Now + seconds, scheduled++));

    public void Every(double seconds, Action action) => After(seconds, () =>
    {
        action();
        Every(seconds, action);
    });

    public void Transmit(Action deliver)
    {
        for (var copies = Happens() ? 0 : Happens() ? 2 : 1; copies > 0; copies--)
        {
            After(Happens() ? 20 * Random.NextDouble() : 0.001, deliver);
        }
    }

    public void RunUntil(Func<bool> condition)
    {
        while (!condition() && events.TryDequeue(out var action, out var due))
        {
            Assert.True(due.Time < 5000, "The study does not end.");
            Now = due.Time;
            action();
            Scheduler.Dispatch();
        }
    }

    public void RunToTheEnd() => RunUntil(() => Ledgers.Count > 0 && Ended.Count == Ledgers.Count);

    public void Grant(string nodeId, Lease lease) => Transmit(() => nodes[nodeId].Take(lease));

    public void Revoke(string nodeId, ulong lease) => Transmit(() => nodes[nodeId].Revoke(lease));

    public void LeaseEnded(ulong lease, LeaseEnding ending) => LeaseEndings.Add(ending);

    public void NodeRemoved(string nodeId, bool isLost) => Assert.Contains(nodeId, nodes);

    public void ReplicationFailed(ulong study, string pointId, string node, ReplicationResult result) =>
        Assert.Equal(ReplicationStatus.Failed, result.Status);

    public void Tell(SchedulerEvent decision) => Decisions.Add(decision);

    public void StudyEnded(ulong study, bool isComplete) => Ended.Add(study, (Now, isComplete));

    public void TakeWork(ulong study, long replications) => AtLedger(study, () =>
    {
        var taken = new List<WorkRange>();
        while (replications > 0 && Ledgers[study].TakeWork() is { } range)
        {
            taken.Add(range);
            replications -= range.Count;
        }

        Scheduler.Supply(study, taken, isAll: replications > 0, BytesEach(study));
    });

    public void Commit(ulong study, IReadOnlyList<CompletedBatch> batches) => AtLedger(study, () =>
    {
        Assert.DoesNotContain(study, Ended);
        Repeated += Ledgers[study].Commit(batches).Repeated;
        Scheduler.Committed(study);
    });

    private bool Happens() => Random.NextDouble() < FaultRate;

    // Calls to one ledger take a while, but keep their order.
    private void AtLedger(ulong study, Action call)
    {
        ledgerFreeAt[study] = Math.Max(Now, ledgerFreeAt.GetValueOrDefault(study)) + 0.001 + (0.02 * Random.NextDouble());
        After(ledgerFreeAt[study] - Now, call);
    }
}
