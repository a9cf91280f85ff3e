using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Scheduling;

/// <summary>
/// One study's replications that threw. Each is tried again on another node if there is one, which also shows whether the
/// replication is at fault, or the node.
/// </summary>
/// <param name="usableNodes">The nodes that the study may run on now.</param>
internal sealed class Retries(Func<IEnumerable<ScheduledNode>> usableNodes)
{
    /// <summary>So many nodes that have never run the study well must agree before a replication counts as failed.</summary>
    private const int MostUnprovenNodes = 10;

    private readonly Dictionary<(string PointId, int Replication), List<Attempt>> attempts = [];
    private readonly List<(HashSet<ScheduledNode> FailedOn, Backlog Work)> waiting = [];
    private readonly HashSet<ScheduledNode> proven = [];

    public bool IsEmpty => waiting.Count == 0;

    /// <summary>Notes a throw. False if the replication has had its attempts; otherwise it waits for the next.</summary>
    public bool TryAgain(WorkRange replication, ScheduledNode node, string error)
    {
        var key = (replication.PointId, replication.First);
        var all = attempts[key] = [.. attempts.GetValueOrDefault(key) ?? [], new Attempt(node, error)];
        var failedOn = all.Select(attempt => attempt.Node).ToHashSet();
        var isHopeless = HasUntried(failedOn)
            ? failedOn.Count >= (failedOn.Overlaps(proven) ? SchedulingRules.Attempts : MostUnprovenNodes)
            : all.Count >= SchedulingRules.Attempts;
        if (isHopeless)
        {
            attempts.Remove(key);
            return false;
        }

        var group = waiting.FindIndex(other => other.FailedOn.SetEquals(failedOn));
        if (group < 0)
        {
            waiting.Add((failedOn, new Backlog()));
        }

        waiting[group < 0 ? ^1 : group].Work.Add(replication);
        return true;
    }

    /// <summary>Notes a sound result, and returns the throws of the same replication on other nodes.</summary>
    public IReadOnlyList<Attempt> Succeeded(string pointId, int replication, ScheduledNode node)
    {
        proven.Add(node);
        return attempts.Count > 0 && attempts.Remove((pointId, replication), out var earlier)
            ? earlier.FindAll(attempt => attempt.Node != node)
            : [];
    }

    public bool HasWorkFor(ScheduledNode node) => !IsEmpty && GroupFor(node) >= 0;

    /// <summary>Replications for this node, and the nodes on which they threw.</summary>
    public (List<WorkRange> Ranges, HashSet<ScheduledNode> FailedOn) Take(ScheduledNode node, int replications)
    {
        var group = GroupFor(node);
        var (failedOn, work) = waiting[group];
        var taken = work.Take(replications);
        if (work.Replications == 0)
        {
            waiting.RemoveAt(group);
        }

        return (taken, failedOn);
    }

    public void Forget(ScheduledNode node) => proven.Remove(node);

    private int GroupFor(ScheduledNode node) =>
        waiting.FindIndex(group => !group.FailedOn.Contains(node) || !HasUntried(group.FailedOn));

    private bool HasUntried(HashSet<ScheduledNode> failedOn) => usableNodes().Any(node => !failedOn.Contains(node));
}

/// <summary>A throw of a replication.</summary>
internal sealed record Attempt(ScheduledNode Node, string Error);
