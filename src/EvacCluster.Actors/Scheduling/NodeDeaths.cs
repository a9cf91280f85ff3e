using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Scheduling;

/// <summary>
/// Finds work that kills the nodes that run it. Work carries the processes that died with it, so deaths by chance do not add up
/// over a long study, and a node that was only cut off is struck from the count when it returns.
/// </summary>
internal sealed class NodeDeaths(SchedulingRules rules, LeaseTable leases)
{
    private readonly HashSet<string> dead = [];
    private readonly HashSet<ScheduledStudy> suspects = [];
    private ScheduledStudy? onTrial;

    public void Returned(ScheduledNode node) => dead.Remove(node.Process);

    /// <summary>Marks the work of a lost node, and returns the ranges that have now reached the limit.</summary>
    public List<(ScheduledStudy Study, WorkRange Range)> Record(ScheduledNode node)
    {
        dead.Add(node.Process);
        var killers = new List<(ScheduledStudy, WorkRange)>();

        // A lease that was granted long after the node's last word never reached it.
        var held = node.Slots.SelectMany(slot => slot.Leases);
        foreach (var lease in held.Where(lease => lease.Granted - node.LastHeard < 2 * rules.Heartbeat))
        {
            lease.Ranges = [.. lease.Ranges.Select(range => range with
            {
                DiedWith = [.. range.DiedWith.Where(dead.Contains).Union([node.Process])],
            })];
            lease.Twin?.Ranges = lease.Ranges;
            if (lease.Ranges.Any(IsSuspect))
            {
                suspects.Add(lease.Study);
            }

            killers.AddRange(lease.Ranges.Where(range => range.DiedWith.Count >= SchedulingRules.DeathsAllowed)
                .Take(1).Select(range => (lease.Study, range)));
        }

        return killers;
    }

    /// <summary>
    /// Studies share nodes, and so they share the blame. Of those that one more death would stop, only one runs at a time.
    /// </summary>
    public bool MustWait(ScheduledStudy study) => suspects.Count > 1 && study != onTrial && suspects.Contains(study);

    public void Review(IReadOnlyCollection<ScheduledStudy> studies)
    {
        if (suspects.Count == 0)
        {
            onTrial = null;
            return;
        }

        var running = leases.Open.Where(lease => lease.Ranges.Any(IsSuspect)).Select(lease => lease.Study).ToHashSet();
        suspects.RemoveWhere(study => !studies.Contains(study) || !(running.Contains(study) || study.Backlog.Has(IsSuspect)));
        if (onTrial is null || !running.Contains(onTrial))
        {
            onTrial = suspects.Where(study => study.UsableNodes.Any()).MaxBy(study => study.Priority);
        }
    }

    private static bool IsSuspect(WorkRange range) => range.DiedWith.Count >= SchedulingRules.DeathsAllowed - 1;
}
