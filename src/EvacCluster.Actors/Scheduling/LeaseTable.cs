using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Scheduling;

/// <summary>
/// Which slot holds which work. A closed lease's work is never dropped by accident: see <see cref="TakeBack"/>.
/// </summary>
internal sealed class LeaseTable(SchedulingRules rules, Func<TimeSpan> clock, ISchedulerOutput output, ulong firstId)
{
    private readonly Dictionary<ulong, OpenLease> open = [];
    private ulong nextId = firstId;

    public IReadOnlyCollection<OpenLease> Open => open.Values;

    /// <summary>The slots that can take another lease.</summary>
    public HashSet<Slot> SlotsWithRoom { get; } = [];

    public OpenLease? Find(ulong id) => open.GetValueOrDefault(id);

    public OpenLease Grant(ScheduledStudy study, Slot slot, IReadOnlyList<WorkRange> ranges)
    {
        var lease = new OpenLease(nextId++, study, slot, ranges, clock());
        open.Add(lease.Id, lease);
        slot.Leases.Add(lease);
        study.Opened(lease);
        if (slot.Leases.Count == SchedulingRules.LeasesPerSlot)
        {
            SlotsWithRoom.Remove(slot);
        }

        output.Grant(slot.Node.Id, new Lease
        {
            Id = lease.Id,
            Study = study.Id,
            Slot = slot.Index,
            BudgetSeconds = 2 * rules.LeaseLength.TotalSeconds,
            Ranges = { ranges.Select(Encode) },
        });
        return lease;
    }

    public void Close(OpenLease lease, LeaseEnding ending, double seconds = 0)
    {
        if (!lease.IsWaiting && lease.Slot.Leases is [_, var next])
        {
            next.Started = clock();
        }

        open.Remove(lease.Id);
        lease.Slot.Leases.Remove(lease);
        lease.Study.Closed(lease, seconds);
        lease.Twin?.Twin = null;
        SlotsWithRoom.Add(lease.Slot);
        if (ending == LeaseEnding.Revoked)
        {
            output.Revoke(lease.Slot.Node.Id, lease.Id);
        }

        output.LeaseEnded(lease.Id, ending);
    }

    /// <summary>Closes a lease that will not be reported, and queues its work again unless a twin has it.</summary>
    public void TakeBack(OpenLease lease, LeaseEnding ending)
    {
        Close(lease, ending);
        if (lease.Twin is null)
        {
            lease.Study.Backlog.Return(lease.Ranges);
        }
    }

    private static LeasedRange Encode(WorkRange range) => new()
    {
        PointId = range.PointId,
        Scenario = range.Scenario,
        StudySeed = range.StudySeed,
        First = range.First,
        Count = range.Count,
    };
}
