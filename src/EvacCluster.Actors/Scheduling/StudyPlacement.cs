namespace EvacCluster.Actors.Scheduling;

/// <summary>Where one study may run: on nodes that take work, as far as their memory goes.</summary>
internal sealed class StudyPlacement(ulong study, SchedulingRules rules, ISchedulerOutput output)
{
    /// <summary>The threads that the study may use on each node where it has run out of memory.</summary>
    private readonly Dictionary<ScheduledNode, int> threadLimits = [];
    private TimeSpan? lackingSince;

    /// <summary>The estimated memory of one simulation of the largest point so far.</summary>
    public long BytesEach { get; set; }

    /// <summary>
    /// No node has had enough memory for a while, so those that might still manage may try, on one thread each.
    /// </summary>
    public bool IsLastResort { get; private set; }

    public bool Allows(ScheduledNode node) =>
        node.TakesWork && (Suits(node) || (IsLastResort && (node.IsLocal || BytesEach <= node.Memory)));

    public bool Allows(Slot slot)
    {
        var node = slot.Node;
        if (!Allows(node))
        {
            return false;
        }

        var limit = Math.Max(1, ThreadsOn(node));
        if (limit < node.Slots.Count && OthersOf(slot).Count(RunsThisStudy) >= limit)
        {
            return false;
        }

        return Math.Max(BytesEach, node.LargestNeed) <= node.Memory / node.Slots.Count
            || (OthersOf(slot).Sum(BytesOf) is var taken && (taken == 0 || taken <= node.Memory - BytesEach));
    }

    public int ThreadsOn(ScheduledNode node) => threadLimits.GetValueOrDefault(node, node.Slots.Count);

    /// <summary>Halves the study's threads on the lease's node, once for all the leases that ran side by side.</summary>
    public void RanOutOfMemory(OpenLease lease)
    {
        var (node, fewer) = (lease.Slot.Node, lease.ThreadsAllowed / 2);
        if (fewer < ThreadsOn(node))
        {
            threadLimits[node] = fewer;
            output.Tell(new NodeRanOutOfMemory(node.Id, study, fewer));
        }
    }

    public void Forget(ScheduledNode node) => threadLimits.Remove(node);

    public void Review(IReadOnlyCollection<ScheduledNode> nodes, TimeSpan now)
    {
        var isLacking = !nodes.Any(node => node.TakesWork && Suits(node)) && nodes.Any(node => node.TakesWork);
        if (isLacking != lackingSince.HasValue)
        {
            lackingSince = isLacking ? now : null;
            output.Tell(new StudyLacksMemory(study, BytesEach, isLacking));
        }

        IsLastResort = now - lackingSince >= rules.WaitForMemory;
    }

    private static IEnumerable<Slot> OthersOf(Slot slot) => slot.Node.Slots.Where(other => other != slot);

    // A worker keeps one simulation at a time.
    private static long BytesOf(Slot slot) => slot.Leases.Select(lease => lease.Study.Placement.BytesEach).DefaultIfEmpty().Max();

    private bool RunsThisStudy(Slot slot) => slot.Leases.Exists(lease => lease.Study.Id == study);

    private bool Suits(ScheduledNode node) => BytesEach <= node.Memory && ThreadsOn(node) > 0;
}
