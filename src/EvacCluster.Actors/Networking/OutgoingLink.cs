using Proto;
using Proto.Remote;
using Proto.Remote.GrpcNet;

namespace EvacCluster.Actors.Networking;

/// <summary>
/// Proto.Remote's client mode: messages go both ways over the one connection that the node opens, so it works from behind NAT or
/// a firewall. Such a node listens on no port, and is no member of Proto.Cluster.
/// </summary>
internal sealed class OutgoingLink : INodeLink
{
    private static readonly TimeSpan ClosingTime = TimeSpan.FromSeconds(1);

    private readonly SocketsHttpHandler handler;
    private Task? started;

    public OutgoingLink(ClusterKey? key)
    {
        handler = Transport.CreateHandler(key);
        System = new ActorSystem(new ActorSystemConfig { SharedFutures = false })
            .WithClientRemote(Transport.Configure(RemoteConfig.BindToLocalhost(), handler, key));
    }

    public ActorSystem System { get; }

    public async Task<bool> TryStartAsync()
    {
        await (started ??= System.Remote().StartAsync());
        return true;
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAny(Task.Run(() => System.Remote().ShutdownAsync()), Task.Delay(ClosingTime));
        await System.ShutdownAsync();
        handler.Dispose();
        System.ProcessRegistry.Find(_ => true).ToList().ForEach(System.Root.Stop);
    }
}
