using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Scheduling;

/// <summary>One study's work on its way from the ledger, through leases, back to the ledger.</summary>
internal sealed class ScheduledStudy
{
    private readonly ulong id;
    private readonly int? slotLimit;
    private readonly SchedulingRules rules;
    private readonly ISchedulerOutput output;
    private readonly IReadOnlyCollection<ScheduledNode> nodes;
    private readonly LeaseSizer sizer;
    private readonly Retries retries;
    private readonly HashSet<Slot> admitted = [];
    private List<CompletedBatch> uncommitted = [];
    private int uncommittedResults;
    private int openLeases;
    private bool isCommitting;
    private bool isTakingWork;
    private bool isDrained;

    public ScheduledStudy(
        ulong id, int? slotLimit, SchedulingRules rules, ISchedulerOutput output, IReadOnlyCollection<ScheduledNode> nodes)
    {
        (this.id, this.slotLimit, this.rules, this.output, this.nodes) = (id, slotLimit, rules, output, nodes);
        (sizer, retries) = (new LeaseSizer(rules.LeaseLength), new Retries(() => UsableNodes));
        Placement = new StudyPlacement(id, rules, output);
    }

    public ulong Id => id;

    /// <summary>A study gets only the slots that those of a higher priority have no work for.</summary>
    public int Priority { get; init; }

    public StudyPlacement Placement { get; }

    public IEnumerable<ScheduledNode> UsableNodes => nodes.Where(node => Placement.Allows(node) && node.Slots.Any(IsAdmitted));

    public Backlog Backlog { get; } = new();

    /// <summary>Slot-seconds on the scale that all studies share. The lowest is served next.</summary>
    public double Usage { get; set; }

    /// <summary>Set once it is told to stop: when its open leases are given up.</summary>
    public TimeSpan? StopDeadline { get; set; }

    public bool HasWorkToLease => HasWaitingWork && StopDeadline is null && uncommittedResults < rules.MaxUncommitted;

    /// <summary>Whether even one replication makes a long lease.</summary>
    public bool HasLongReplications => sizer.ExpectedSeconds(1) > rules.LongLease.TotalSeconds;

    public bool IsNearItsEnd => isDrained && Backlog.Replications == 0 && StopDeadline is null;

    public bool IsComplete => isDrained && !HasWaitingWork && IsSettled;

    /// <summary>Nothing of it is with a worker or on its way to the ledger.</summary>
    public bool IsSettled => openLeases == 0 && !isCommitting && uncommitted.Count == 0;

    private bool HasWaitingWork => Backlog.Replications > 0 || !retries.IsEmpty;

    public bool MayUse(Slot slot) => IsAdmitted(slot) && Placement.Allows(slot);

    public bool HasWorkFor(Slot slot) =>
        HasWorkToLease && MayUse(slot) && (Backlog.Replications > 0 || retries.HasWorkFor(slot.Node));

    public void Forget(ScheduledNode node)
    {
        admitted.ExceptWith(node.Slots);
        Placement.Forget(node);
        retries.Forget(node);
    }

    /// <summary>The work of the next lease, and the nodes on which it has thrown.</summary>
    public (List<WorkRange> Ranges, IReadOnlyCollection<ScheduledNode> FailedOn) NextLease(ScheduledNode node, int slots)
    {
        var size = sizer.Size(Backlog.Replications, Usable(slots));
        return retries.HasWorkFor(node) ? retries.Take(node, size) : (Backlog.Take(size), []);
    }

    public void Review(TimeSpan now)
    {
        Placement.Review(nodes, now);
        if (admitted.Count > 0)
        {
            admitted.RemoveWhere(slot => !Placement.Allows(slot.Node));
        }
    }

    public void Opened(OpenLease lease)
    {
        openLeases++;
        Usage += lease.ExpectedSeconds = sizer.ExpectedSeconds(lease.Replications);
        lease.Slot.Node.LargestNeed = Math.Max(lease.Slot.Node.LargestNeed, Placement.BytesEach);
        if (slotLimit is not null)
        {
            admitted.Add(lease.Slot);
        }
    }

    public void Closed(OpenLease lease, double seconds)
    {
        openLeases--;
        Usage += seconds - lease.ExpectedSeconds;
    }

    public void Supply(IEnumerable<WorkRange> ranges, bool isAll)
    {
        (isTakingWork, isDrained) = (false, isAll);
        foreach (var range in ranges)
        {
            Backlog.Add(range);
        }
    }

    /// <summary>The commit may have shown that a point needs more replications, so the ledger is asked again.</summary>
    public void Committed() => (isCommitting, isDrained) = (false, false);

    /// <summary>Takes the results of a lease, and queues again what threw or was not reached.</summary>
    public void Settle(OpenLease lease, LeaseReport report)
    {
        sizer.Observe(report.Points.Sum(point => point.Results.Count), report.Seconds);
        var again = new List<WorkRange>();
        foreach (var (index, range) in lease.Ranges.Index())
        {
            var results = index < report.Points.Count ? report.Points[index].Results : [];
            var kept = new List<ReplicationResult>(results.Count);
            foreach (var result in results)
            {
                if (result.Status != ReplicationStatus.Failed)
                {
                    Blame(retries.Succeeded(range.PointId, result.Replication, lease.Slot.Node));
                    kept.Add(result);
                    continue;
                }

                var single = range with { First = result.Replication, Count = 1 };
                if (report.OutOfMemory && lease.ThreadsAllowed > 0 && ReferenceEquals(result, report.Points[^1].Results[^1]))
                {
                    // That is the node's lack, and none of the replication's attempts.
                    again.Add(single);
                }
                else if (!retries.TryAgain(single, lease.Slot.Node, result.Error))
                {
                    output.ReplicationFailed(id, range.PointId, report.NodeName, result);
                    kept.Add(result);
                }
            }

            Queue(new CompletedBatch(range.PointId, report.NodeName, kept));
            if (results.Count < range.Count)
            {
                again.Add(range with { First = range.First + results.Count, Count = range.Count - results.Count });
            }
        }

        Backlog.Return(again);
    }

    /// <summary>Takes results whose work is another lease's by now. The ledger checks that the two agree.</summary>
    public void TakeSpare(LeaseReport report)
    {
        foreach (var point in report.Points)
        {
            var sound = point.Results.Where(result => result.Status != ReplicationStatus.Failed);
            Queue(new CompletedBatch(point.PointId, report.NodeName, [.. sound]));
        }
    }

    /// <summary>One commit runs at a time, and the next takes all that arrived meanwhile.</summary>
    public void CallLedger(int slots)
    {
        if (!isCommitting && uncommitted.Count > 0)
        {
            output.Commit(id, uncommitted);
            (isCommitting, uncommitted, uncommittedResults) = (true, [], 0);
        }

        var usable = Usable(slots);
        var missing = (4L * SchedulingRules.LeasesPerSlot * usable * sizer.FullSize(usable)) - Backlog.Replications;
        if (!isTakingWork && !isDrained && StopDeadline is null && missing > 0 && Backlog.Ranges < Math.Max(4096, 32 * usable))
        {
            isTakingWork = true;
            output.TakeWork(id, missing);
        }
    }

    private int Usable(int slots) => Math.Max(1, Math.Min(slots, slotLimit ?? slots));

    private bool IsAdmitted(Slot slot) => slotLimit is null || admitted.Count < slotLimit || admitted.Contains(slot);

    /// <summary>These nodes threw where another did not.</summary>
    private void Blame(IReadOnlyList<Attempt> attempts)
    {
        for (var index = 0; index < attempts.Count; index++)
        {
            var (node, error) = attempts[index];
            if (node.TakesWork && ++node.OwnFaults >= SchedulingRules.OwnFaultsAllowed && nodes.Contains(node)
                && nodes.Any(other => other != node && other.TakesWork))
            {
                (node.SetAsideUntil, node.OwnFaults) = (node.LastHeard + rules.SetAsideTime, 0);
                output.Tell(new NodeSetAside(node.Id, error, rules.SetAsideTime));
            }
        }
    }

    private void Queue(CompletedBatch batch)
    {
        if (batch.Results.Count > 0)
        {
            uncommitted.Add(batch);
            uncommittedResults += batch.Results.Count;
        }
    }
}
