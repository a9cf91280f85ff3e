using EvacCluster.Protocol;

namespace EvacCluster.Actors.Tests.Scheduling;

/// <summary>Behaves as a node does towards the scheduler, in a <see cref="World"/>'s time.</summary>
internal sealed class SimulatedNode
{
    private readonly World world;
    private readonly double slowness;
    private readonly Queue<Lease>[] slots;
    private readonly Dictionary<ulong, bool> isRevoked = [];

    public SimulatedNode(World world, string id, int slotCount, double slowness)
    {
        (this.world, Id, this.slowness) = (world, id, slowness);
        slots = [.. Enumerable.Range(0, slotCount).Select(_ => new Queue<Lease>())];
        world.After(0, SayHello);
        world.Every(1, SayHello);
    }

    public string Id { get; }

    /// <summary>Nothing that it sends arrives.</summary>
    public bool IsSilent { get; set; }

    public string Process { get; set; } = "";

    public long Memory { get; set; }

    public bool IsDraining { get; set; }

    /// <summary>Every replication throws here.</summary>
    public bool IsBroken { get; set; }

    /// <summary>It runs out of memory while more of its slots than this have work.</summary>
    public int ThreadsThatFit { get; set; } = int.MaxValue;

    /// <summary>Whether starting this replication of this study ends the node.</summary>
    public Func<ulong, int, bool> DiesOf { get; set; } = (_, _) => false;

    public int BusySlots => slots.Count(slot => slot.Count > 0);

    public HashSet<int> SlotsUsed { get; } = [];

    public void Take(Lease lease)
    {
        if (isRevoked.TryAdd(lease.Id, false))
        {
            SlotsUsed.Add(lease.Slot);
            slots[lease.Slot].Enqueue(lease);
            if (slots[lease.Slot].Count == 1)
            {
                Begin(lease);
            }
        }
    }

    public void Revoke(ulong lease)
    {
        if (isRevoked.ContainsKey(lease))
        {
            isRevoked[lease] = true;
        }
    }

    private void Begin(Lease lease) => Continue(
        lease,
        new LeaseReport { Lease = lease.Id, Study = lease.Study, NodeName = Id },
        new(lease.Ranges.SelectMany(range =>
            Enumerable.Range(range.First, range.Count).Select(replication => (range, replication)))));

    private void Continue(Lease lease, LeaseReport report, Queue<(LeasedRange Range, int Replication)> rest)
    {
        if (isRevoked[lease.Id] || report.Seconds > lease.BudgetSeconds || report.OutOfMemory
            || !rest.TryDequeue(out var next))
        {
            isRevoked.Remove(lease.Id);
            slots[lease.Slot].Dequeue();
            Send(() => world.Scheduler.Take(report));
            if (slots[lease.Slot].TryPeek(out var ahead))
            {
                Begin(ahead);
            }

            return;
        }

        IsSilent |= DiesOf(lease.Study, next.Replication);
        report.OutOfMemory = BusySlots > ThreadsThatFit;
        var throwsAtOnce = IsBroken || report.OutOfMemory;
        var seconds = throwsAtOnce ? 1e-4 : slowness * world.SecondsPerReplication(lease.Study, next.Range.PointId);
        world.After(seconds, () =>
        {
            if (next.Replication == next.Range.First)
            {
                report.Points.Add(new PointResults { PointId = next.Range.PointId });
            }

            var status = throwsAtOnce || world.Throws(next.Replication) ? ReplicationStatus.Failed : ReplicationStatus.Complete;
            report.Points[^1].Results.Add(new ReplicationResult { Replication = next.Replication, Status = status });
            report.Seconds += seconds;
            Continue(lease, report, rest);
        });
    }

    private void SayHello()
    {
        var hello = new Hello
        {
            NodeId = Id,
            Slots = slots.Length,
            HeldLeases = { isRevoked.Keys },
            Process = Process,
            MemoryBytes = Memory,
            Draining = IsDraining,
        };
        Send(() => world.Scheduler.Hear(hello));
    }

    private void Send(Action deliver)
    {
        if (!IsSilent)
        {
            world.Transmit(deliver);
        }
    }
}
