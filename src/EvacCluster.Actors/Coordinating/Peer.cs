using Proto;

namespace EvacCluster.Actors.Coordinating;

/// <summary>The way back to whoever sent a message, in this process or on a node.</summary>
internal sealed record Peer(Action<object> Send, bool IsLocal)
{
    public static Peer Local(IRootContext root, PID actor) => new(message => root.Send(actor, message), IsLocal: true);
}

/// <summary>A message of cluster.proto, and its sender.</summary>
internal sealed record FromNode(object Message, Peer Sender);

/// <summary>Proto.Cluster says that this member is gone. The ids of nodes begin with their member's.</summary>
internal sealed record MemberLeft(string MemberId);
