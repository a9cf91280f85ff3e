using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Proto;
using Proto.Cluster;
using Proto.Cluster.PartitionActivator;
using Proto.Remote;
using Proto.Remote.GrpcNet;

namespace EvacCluster.Actors.Networking;

/// <summary>
/// One life of this process as a member of Proto.Cluster. A member that was evicted cannot return: it needs a new one.
/// </summary>
internal sealed class Membership : INodeLink
{
    private static readonly TimeSpan ClosingTime = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource hangUp = new();
    private readonly SocketsHttpHandler handler;
    private readonly IPEndPoint listen;

    public Membership(
        IPEndPoint listen, HostAndPort advertise, ClusterKey? key, IClusterProvider provider, Func<Cluster, Task>? evict = null,
        ILogger? log = null)
    {
        (this.listen, handler) = (listen, Transport.CreateHandler(key));
        var bound = RemoteConfig.BindTo(listen.Address.ToString(), listen.Port)
            .WithAdvertisedHost(advertise.Host)
            .WithAdvertisedPort(advertise.Port == 0 ? null : advertise.Port);
        var remote = Transport.Configure(bound, handler, key) with
        {
            ConfigureKestrel = listener => Accept(listener, key, log ?? NullLogger.Instance),
        };

        // Only the coordinator evicts: a node that woke from a pause would evict everybody else.
        var cluster =
            ClusterConfig.Setup("evac", provider, new PartitionActivatorLookup()).WithGossipInterval(TimeSpan.FromSeconds(1));
        cluster = evict is null
            ? cluster.WithHeartbeatExpirationDisabled()
            : cluster.WithHeartbeatExpiration(TimeSpan.FromSeconds(1)).WithHeartbeatExpirationHandler(evict);

        // The seed never forgets a member, so a dead one returns to the topology when its block ends.
        // Shared futures sit in thread-local storage, where they would keep each past member in memory.
        System = new ActorSystem(new ActorSystemConfig { BlockedMemberDuration = TimeSpan.FromDays(30), SharedFutures = false })
            .WithRemote(remote)
            .WithCluster(cluster);
    }

    public ActorSystem System { get; }

    public int Port => System.GetAddress().Port;

    /// <summary>False if Proto.Cluster gave up waiting, as it does after a few seconds of pause or heavy load.</summary>
    /// <exception cref="SetupException">The port cannot be listened on.</exception>
    public async Task<bool> TryStartAsync()
    {
        try
        {
            await System.Cluster().StartMemberAsync();
            return true;
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            throw NetworkSettings.CannotListen("--listen", listen, failure);
        }
        catch (Exception failure) when (failure is TimeoutException or DeadLetterException or OperationCanceledException)
        {
            return false;
        }
    }

    /// <summary>Leaves without Proto.Cluster's round of farewell gossip, which takes seconds: our Goodbye has said it.</summary>
    public async ValueTask DisposeAsync()
    {
        await System.ShutdownAsync();
        var closing = Task.Run(() => System.Remote().ShutdownAsync());
        await Task.WhenAny(closing, Task.Delay(ClosingTime));

        // Kestrel would wait half a minute for peers that keep their streams open, as paused and unreachable ones do.
        await hangUp.CancelAsync();
        handler.Dispose();
        await Task.WhenAny(closing, Task.Delay(ClosingTime));
        hangUp.Dispose();

        // Shutting a system down stops no actor, and one of Proto.Cluster's has a timer that would keep it in memory for ever.
        System.ProcessRegistry.Find(_ => true).ToList().ForEach(System.Root.Stop);
    }

    private void Accept(ListenOptions listener, ClusterKey? key, ILogger log)
    {
        var hungUp = hangUp.Token;
        listener.Use(next => async connection =>
        {
            await using var abort = hungUp.Register(connection.Abort);
            await next(connection);
        });
        Transport.Accept(listener, key, log);
    }
}
