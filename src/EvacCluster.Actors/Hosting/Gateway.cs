using System.Collections.Concurrent;
using System.Net;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Networking;
using EvacCluster.Protocol;
using Microsoft.Extensions.Logging;
using Proto;
using Proto.Cluster;
using Proto.Cluster.Seed;
using Proto.Remote;

namespace EvacCluster.Actors.Hosting;

/// <summary>
/// The coordinator's cluster port: the seed member, which passes nodes' messages on. It has an actor system of its own, because
/// gossip can shut a member down; the gateway then starts afresh while the studies go on.
/// </summary>
internal sealed class Gateway(CoordinatorOptions options, Action<object> toCoordinator) : IAsyncDisposable
{
    private readonly CancellationTokenSource closing = new();
    private readonly ConcurrentDictionary<string, bool> heard = [];
    private readonly WakingClock clock = new();
    private Dictionary<string, TimeSpan> lastHeard = [];
    private IPEndPoint listen = options.Network.Listen!;
    private Task serving = Task.CompletedTask;

    /// <summary>Where nodes join.</summary>
    public HostAndPort Address { get; private set; } = null!;

    public async Task OpenAsync() => serving = ServeAsync(await JoinAsync());

    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await serving;
        closing.Dispose();
    }

    private async Task<Membership> JoinAsync()
    {
        var advertise = options.Network.Advertise ?? HostAndPort.Of(NetworkSettings.Reachable(listen));
        var member = await StartSeedAsync(advertise);
        member.System.Root.SpawnNamed(Props.FromFunc(PassOn), CoordinatorActor.Name);
        member.System.EventStream.Subscribe<ClusterTopology>(topology =>
            topology.Left.ToList().ForEach(left => toCoordinator(new MemberLeft(left.Id))));
        Address = advertise with { Port = member.Port };
        listen = listen.Port == 0 ? new IPEndPoint(listen.Address, member.Port) : listen;
        return member;
    }

    private async Task<Membership> StartSeedAsync(HostAndPort advertise)
    {
        while (true)
        {
            var seed = FixedServerSeedNode.StartSeedNode();
            var member = new Membership(listen, advertise, options.Network.Key, seed, EvictSilentMembers, options.Log);
            var isStarted = false;
            try
            {
                if (isStarted = await member.TryStartAsync())
                {
                    return member;
                }
            }
            finally
            {
                await (isStarted ? ValueTask.CompletedTask : member.DisposeAsync());
            }
        }
    }

    private async Task ServeAsync(Membership first)
    {
        for (var member = first; member is not null; member = await ReopenAsync())
        {
            // Not inline, since the member is then in the middle of shutting down.
            var ended = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            using var either = CancellationTokenSource.CreateLinkedTokenSource(closing.Token, member.System.Shutdown);
            either.Token.Register(ended.SetResult);
            await ended.Task;
            await member.DisposeAsync();
        }
    }

    /// <summary>Null once the gateway is closing.</summary>
    private async Task<Membership?> ReopenAsync()
    {
        while (!closing.IsCancellationRequested)
        {
            try
            {
                options.Log.LogWarning("The cluster shut its port. Opening it again; nodes will rejoin.");
                return await JoinAsync();
            }
            catch (SetupException busy)
            {
                options.Log.LogWarning("{Problem}", busy.CauseAndRemedy);
                await Task.Delay(options.Rules.Heartbeat, closing.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }

        return null;
    }

    private Task PassOn(IContext context)
    {
        if (context.Sender is not { } sender)
        {
            return Task.CompletedTask;
        }

        // A node on an outgoing link names itself by the address that it dialled, which this process may not know as its own.
        if (sender.TryTranslateToLocalClientPID(out var overItsLink))
        {
            sender = overItsLink;
        }
        else
        {
            heard[sender.Address] = true;
        }

        var root = context.System.Root;
        if (context.Message is Hello or LeaseReport or BlobRequest or PlanRequest or Goodbye)
        {
            toCoordinator(new FromNode(context.Message, new Peer(answer => root.Send(sender, answer), IsLocal: false)));
        }
        else if (context.Message is DialBackRequest request)
        {
            _ = Task.Run(async () => root.Send(sender, await DialBack.AnswerAsync(request)));
        }

        return Task.CompletedTask;
    }

    // By a node's own messages rather than by gossip, which is late in a large cluster and needs nodes to reach each other.
    private Task EvictSilentMembers(Cluster cluster)
    {
        var now = clock.Read();
        lastHeard = cluster.MemberList.GetOtherMembers().ToDictionary(
            member => member.Id,
            member => heard.TryRemove(member.Address, out _) ? now : lastHeard.GetValueOrDefault(member.Id, now));
        var silent = lastHeard.Where(member => now - member.Value > options.Rules.Expiry).ToDictionary();
        if (silent.Count > 0)
        {
            cluster.MemberList.UpdateClusterTopology(
                [.. cluster.MemberList.GetAllMembers().Where(member => !silent.ContainsKey(member.Id))]);
        }

        return Task.CompletedTask;
    }
}
