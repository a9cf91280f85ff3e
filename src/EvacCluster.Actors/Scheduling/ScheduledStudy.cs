using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Scheduling;

/// <summary>One study's work on its way from the ledger, through leases, back to the ledger.</summary>
internal sealed class ScheduledStudy(ulong id, int? slotLimit, SchedulingRules rules, ISchedulerOutput output)
{
    private readonly LeaseSizer sizer = new(rules.LeaseLength);
    private readonly Dictionary<(string PointId, int Replication), int> throws = [];
    private readonly HashSet<Slot> admitted = [];
    private List<CompletedBatch> uncommitted = [];
    private int uncommittedResults;
    private int openLeases;
    private bool isCommitting;
    private bool isTakingWork;
    private bool isDrained;

    public ulong Id => id;

    public Backlog Backlog { get; } = new();

    /// <summary>Slot-seconds on the scale that all studies share. The lowest is served next.</summary>
    public double Usage { get; set; }

    /// <summary>Set once it is told to stop: when its open leases are given up.</summary>
    public TimeSpan? StopDeadline { get; set; }

    public bool HasWorkToLease => Backlog.Replications > 0 && StopDeadline is null && uncommittedResults < rules.MaxUncommitted;

    public bool IsNearItsEnd => isDrained && Backlog.Replications == 0 && StopDeadline is null;

    public bool IsComplete => isDrained && Backlog.Replications == 0 && IsSettled;

    /// <summary>Nothing of it is with a worker or on its way to the ledger.</summary>
    public bool IsSettled => openLeases == 0 && !isCommitting && uncommitted.Count == 0;

    public bool MayUse(Slot slot) => slotLimit is null || admitted.Count < slotLimit || admitted.Contains(slot);

    public void Forget(Slot slot) => admitted.Remove(slot);

    public List<WorkRange> NextLease(int slots) => Backlog.Take(sizer.Size(Backlog.Replications, Usable(slots)));

    public void Opened(OpenLease lease)
    {
        openLeases++;
        Usage += lease.ExpectedSeconds = sizer.ExpectedSeconds(lease.Replications);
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
                if (IsFinal(range.PointId, report.NodeName, result))
                {
                    kept.Add(result);
                }
                else
                {
                    again.Add(range with { First = result.Replication, Count = 1 });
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

    private bool IsFinal(string pointId, string node, ReplicationResult result)
    {
        var before = 0;
        _ = throws.Count > 0 && throws.Remove((pointId, result.Replication), out before);
        if (result.Status != ReplicationStatus.Failed)
        {
            return true;
        }

        if (before + 1 < SchedulingRules.Attempts)
        {
            throws.Add((pointId, result.Replication), before + 1);
            return false;
        }

        output.ReplicationFailed(id, pointId, node, result);
        return true;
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
