using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Scheduling;

/// <summary>
/// Leases studies' replications to nodes until each is committed. It has no thread, timer or network: tell it what happened,
/// call <see cref="Dispatch"/>, and it says through <see cref="ISchedulerOutput"/> what to do.
/// </summary>
internal sealed class Scheduler
{
    private readonly Dictionary<ulong, ScheduledStudy> studies = [];
    private readonly Dictionary<string, ScheduledNode> nodes = [];
    private readonly SchedulingRules rules;
    private readonly Func<TimeSpan> clock;
    private readonly ISchedulerOutput output;
    private readonly LeaseTable leases;
    private readonly WorkSharing sharing;
    private readonly NodeDeaths deaths;
    private int slots;

    public Scheduler(SchedulingRules rules, Func<TimeSpan> clock, ISchedulerOutput output, ulong firstLeaseId)
    {
        (this.rules, this.clock, this.output) = (rules, clock, output);
        leases = new LeaseTable(rules, clock, output, firstLeaseId);
        deaths = new NodeDeaths(rules, leases);
        sharing = new WorkSharing(rules, clock, leases, deaths);
    }

    public ScheduledNode NodeOf(string nodeId) => nodes[nodeId];

    public void Start(ulong study, int? slotLimit = null, int priority = 0) =>
        studies.Add(study, new ScheduledStudy(study, slotLimit, rules, output, nodes.Values) { Priority = priority });

    /// <summary>Takes work from a study's ledger, of which one simulation needs at most so many bytes.</summary>
    public void Supply(ulong study, IEnumerable<WorkRange> ranges, bool isAll, long bytesEach = 0)
    {
        if (studies.GetValueOrDefault(study) is { } supplied)
        {
            supplied.Placement.BytesEach = Math.Max(supplied.Placement.BytesEach, bytesEach);
            supplied.Supply(ranges, isAll);
        }
    }

    public void Committed(ulong study) => studies.GetValueOrDefault(study)?.Committed();

    /// <summary>Ends a study once its workers have reported what they finished, and that is committed.</summary>
    public void Stop(ulong study)
    {
        if (studies.GetValueOrDefault(study) is { StopDeadline: null } stopping)
        {
            stopping.StopDeadline = clock() + rules.StopGrace;
            LeasesOf(stopping).ForEach(lease => output.Revoke(lease.Slot.Node.Id, lease.Id));
        }
    }

    /// <summary>Ends a study at once, because its ledger takes no more.</summary>
    public void Abandon(ulong study)
    {
        if (studies.Remove(study, out var abandoned))
        {
            LeasesOf(abandoned).ForEach(lease => leases.Close(lease, LeaseEnding.Revoked));
            output.StudyEnded(study, isComplete: false);
        }
    }

    public void Hear(Hello hello, bool isLocal = false)
    {
        if (!nodes.TryGetValue(hello.NodeId, out var node))
        {
            nodes.Add(hello.NodeId, node = new ScheduledNode(hello.NodeId, hello.Slots)
            {
                Process = hello.Process,
                IsLocal = isLocal,
                Memory = hello.MemoryBytes > 0 ? hello.MemoryBytes : long.MaxValue,
            });
            deaths.Returned(node);
            leases.SlotsWithRoom.UnionWith(node.Slots);
            slots += node.Slots.Count;
        }

        node.LastHello = node.LastHeard = clock();
        node.IsDraining = hello.Draining;
        foreach (var held in hello.HeldLeases)
        {
            if (leases.Find(held) is { } lease)
            {
                lease.Renewed = node.LastHeard;
            }
            else
            {
                output.Revoke(node.Id, held);
            }
        }
    }

    public void Remove(string nodeId, bool isLost)
    {
        if (!nodes.Remove(nodeId, out var node))
        {
            return;
        }

        var hasDied = isLost && node.Process.Length > 0 && !nodes.Values.Any(rejoined => rejoined.Process == node.Process);
        var killers = hasDied ? deaths.Record(node) : [];
        foreach (var slot in node.Slots)
        {
            // The running lease last, so that it ends up first in the backlog.
            Enumerable.Reverse(slot.Leases).ToList().ForEach(lease => leases.TakeBack(lease, LeaseEnding.Lost));
            leases.SlotsWithRoom.Remove(slot);
        }

        studies.Values.ToList().ForEach(study => study.Forget(node));
        slots -= node.Slots.Count;
        output.NodeRemoved(nodeId, isLost);
        foreach (var (study, range) in killers.Where(killer => killer.Study.StopDeadline is null))
        {
            output.Tell(new StudyKillsNodes(study.Id, range.PointId, range.DiedWith.Count));
            Stop(study.Id);
        }
    }

    public void Take(LeaseReport report)
    {
        if (leases.Find(report.Lease) is not { } lease)
        {
            studies.GetValueOrDefault(report.Study)?.TakeSpare(report);
            return;
        }

        var node = lease.Slot.Node;
        var failures = report.Points.Sum(point => point.Results.Count(result => result.Status == ReplicationStatus.Failed));
        (node.LastHeard, node.Failures) = (clock(), node.Failures + failures);
        leases.Close(lease, LeaseEnding.Reported, report.Seconds);
        if (report.OutOfMemory)
        {
            lease.Study.Placement.RanOutOfMemory(lease);
        }

        if (lease.Twin is { } twin)
        {
            if (report.Points.Count == 0 || failures > 0)
            {
                // The twin may do better.
                twin.FailedOn = failures > 0 ? [.. twin.FailedOn, node] : twin.FailedOn;
                return;
            }

            leases.Close(twin, LeaseEnding.Revoked);
        }

        lease.Study.Settle(lease, report);
    }

    /// <summary>Gives up on silent nodes and on leases that were not renewed. Call it a few times a second.</summary>
    public void Expire()
    {
        var now = clock();
        foreach (var node in nodes.Values.Where(node => now - node.LastHeard > rules.Expiry).ToList())
        {
            Remove(node.Id, isLost: true);
        }

        var expired = leases.Open
            .Where(lease => lease.Slot.Node.LastHello - lease.Renewed > rules.Expiry || now > lease.Study.StopDeadline);
        foreach (var lease in expired.ToList())
        {
            leases.TakeBack(lease, LeaseEnding.Lost);
        }

        foreach (var node in nodes.Values.Where(node => now > node.SetAsideUntil))
        {
            node.SetAsideUntil = null;
        }

        sharing.RecallWaiting();
    }

    public void Dispatch()
    {
        foreach (var study in studies.Values)
        {
            study.Review(clock());
        }

        deaths.Review(studies.Values);
        sharing.Fill(studies.Values, slots);
        sharing.HelpStragglers(studies.Values);
        foreach (var study in studies.Values)
        {
            study.CallLedger(slots);
            if (study.IsComplete || (study.StopDeadline is not null && study.IsSettled))
            {
                studies.Remove(study.Id);
                output.StudyEnded(study.Id, study.IsComplete);
            }
        }
    }

    private List<OpenLease> LeasesOf(ScheduledStudy study) => [.. leases.Open.Where(lease => lease.Study == study)];
}
