using System.Diagnostics;
using EvacCluster.Actors.Scheduling;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using Proto;

namespace EvacCluster.Actors.Coordinating;

/// <summary>Knows the actor of every node and study, and turns the scheduler's decisions into messages to them.</summary>
internal sealed class Switchboard(IRootContext root, Journal journal) : ISchedulerOutput
{
    private readonly Dictionary<ulong, Activity> leaseSpans = [];

    public OrderedDictionary<string, (Peer Peer, NodeStatus Status)> Nodes { get; } = [];

    public OrderedDictionary<ulong, RunningStudy> Studies { get; } = [];

    public void Grant(string nodeId, Lease lease)
    {
        if (Studies[lease.Study].StartLeaseSpan() is { } span)
        {
            span.SetTag("evac.node", Nodes[nodeId].Status.Name)
                .SetTag("evac.replications", lease.Ranges.Sum(range => range.Count));
            leaseSpans.Add(lease.Id, span);
            lease.Traceparent = span.Id;
        }

        Nodes[nodeId].Peer.Send(lease);
    }

    public void Revoke(string nodeId, ulong lease) => Nodes[nodeId].Peer.Send(new Revoke { Lease = lease });

    public void LeaseEnded(ulong lease, LeaseEnding ending)
    {
        if (ending == LeaseEnding.Lost)
        {
            journal.Totals = journal.Totals with { LostLeases = journal.Totals.LostLeases + 1 };
        }

        if (leaseSpans.Remove(lease, out var span))
        {
            span.SetTag("evac.ending", ending.ToString().ToLowerInvariant()).Dispose();
        }
    }

    public void NodeRemoved(string nodeId, bool isLost)
    {
        Nodes.Remove(nodeId, out var node);
        if (!isLost)
        {
            journal.NodeLeft(node.Status.Name);
        }
        else if (!Nodes.Values.Any(rejoined => rejoined.Status.Name == node.Status.Name))
        {
            journal.NodeLost(node.Status.Name, Studies.Values);
        }
    }

    public void TakeWork(ulong study, long replications) => root.Send(Studies[study].Actor, new TakeWork(replications));

    public void Commit(ulong study, IReadOnlyList<CompletedBatch> batches)
    {
        var running = Studies[study];
        root.Send(running.Actor, new Commit(batches, running.TracedWork));
        running.TracedWork = null;
    }

    public void ReplicationFailed(ulong study, string pointId, string node, ReplicationResult result) =>
        journal.ReplicationFailed(Studies[study], pointId, result.Replication, node, result.Error);

    public void Tell(SchedulerEvent decision)
    {
        switch (decision)
        {
            case NodeSetAside aside:
                journal.NodeSetAside(Nodes[aside.NodeId].Status.Name, aside, Studies.Values);
                break;
            case NodeRanOutOfMemory(var node, var study, var threads):
                journal.NodeRanOutOfMemory(Nodes[node].Status.Name, Studies[study], threads);
                break;
            case StudyLacksMemory { IsLacking: true } lack:
                journal.StudyLacksMemory(Studies[lack.Study], lack.BytesEach);
                break;
            case StudyLacksMemory over:
                Studies[over.Study].Note = "";
                break;
            case StudyKillsNodes killer:
                journal.StudyKillsNodes(Studies[killer.Study], killer);
                break;
        }
    }

    public void StudyEnded(ulong study, bool isComplete)
    {
        Studies.Remove(study, out var ended);
        journal.StudyEnded(ended!, isComplete);
        ended!.Span?.Dispose();
        root.Send(ended.Actor, new EndStudy(isComplete, isComplete ? null : ended.Failure));
    }
}
