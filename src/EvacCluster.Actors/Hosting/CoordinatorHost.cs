using System.Collections.Concurrent;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Networking;
using EvacCluster.Actors.Working;
using EvacCluster.Protocol.Work;
using Microsoft.Extensions.Logging;
using Proto;

namespace EvacCluster.Actors.Hosting;

/// <summary>A running coordinator with its own workers: the way in for everything that runs studies.</summary>
internal sealed class CoordinatorHost : IAsyncDisposable
{
    private readonly ConcurrentDictionary<StudyRequest, bool> running = [];
    private readonly ActorSystem system;
    private readonly PID coordinator;
    private readonly PID? localNode;
    private Gateway? gateway;
    private volatile ClusterSnapshot snapshot = ClusterSnapshot.Empty;

    private CoordinatorHost(ActorSystem system, CoordinatorOptions options)
    {
        this.system = system;
        coordinator = system.Root.SpawnNamed(
            Props.FromProducer(() => new CoordinatorActor(system, options, latest => snapshot = latest)), CoordinatorActor.Name);
        if (options.Threads > 0)
        {
            var settings = new NodeSettings("local", options.Threads)
            {
                Heartbeat = options.Rules.Heartbeat,
                CreateSimulator = options.CreateSimulator,
            };
            localNode = system.Root.Spawn(Props.FromProducer(() => new NodeActor(settings, coordinator)));
        }
    }

    /// <summary>Whether replications run in this process.</summary>
    public bool HasWorkers => localNode is not null;

    /// <summary>Where nodes join; null if it does not listen.</summary>
    public HostAndPort? Address => gateway?.Address;

    /// <exception cref="SetupException">The address cannot be listened on.</exception>
    public static async Task<CoordinatorHost> StartAsync(CoordinatorOptions options)
    {
        var host = new CoordinatorHost(new ActorSystem(new ActorSystemConfig { SharedFutures = false }), options);
        if (options.Network.Listen is not null)
        {
            host.gateway = new Gateway(options, message => host.system.Root.Send(host.coordinator, message));
            try
            {
                await host.gateway.OpenAsync();
            }
            catch (SetupException)
            {
                await host.DisposeAsync();
                throw;
            }

            var key = options.Network.Key is null ? "" : " --key FILE";
            options.Log.LogInformation("Nodes can join with: evac-node --join {Address}{Key}", host.Address, key);
        }

        return host;
    }

    /// <summary>At most a fifth of a second old.</summary>
    public ClusterSnapshot Snapshot() => snapshot;

    /// <summary>
    /// Returns when the study is over, or rethrows what its ledger threw. Studies that run at once get equal time.
    /// </summary>
    /// <exception cref="OperationCanceledException">It was stopped, and what had finished is committed.</exception>
    public Task RunAsync(string jobId, IStudyLedger ledger, CancellationToken cancellation) =>
        RunAsync(jobId, ledger, slotLimit: null, cancellation);

    /// <summary>Runs a study on at most so many slots, local or on nodes. It keeps to the same ones while they live.</summary>
    public Task RunAsync(string jobId, IStudyLedger ledger, int? slotLimit, CancellationToken cancellation) =>
        RunAsync(new StudyRequest(jobId, ledger, slotLimit), cancellation);

    /// <exception cref="StudySetAsideException">It kills the nodes that run it.</exception>
    public async Task RunAsync(StudyRequest study, CancellationToken cancellation)
    {
        running[study] = true;
        system.Root.Send(coordinator, study);
        try
        {
            using var stopping = cancellation.Register(() => system.Root.Send(coordinator, new StopStudy(study.Id)));
            if (!await study.Ended)
            {
                throw new OperationCanceledException(cancellation);
            }
        }
        finally
        {
            running.TryRemove(study, out _);
        }
    }

    /// <summary>Returns how many nodes the order concerns. Null if its name is not known, and it has no effect.</summary>
    public async Task<int?> DrainAsync(Drain order) =>
        (await system.Root.RequestAsync<DrainAnswer>(coordinator, order, TimeSpan.FromSeconds(30))).Nodes;

    /// <summary>Returns once this many slots, local or on nodes, are there.</summary>
    public async Task WaitForSlotsAsync(int slots, CancellationToken cancellation)
    {
        while (snapshot.Slots < slots)
        {
            await Task.Delay(50, cancellation);
        }
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var study in running.Keys)
        {
            system.Root.Send(coordinator, new StopStudy(study.Id));
        }

        await Task.WhenAll(running.Keys.Select(Task (study) => study.Ended))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await system.Root.RequestAsync<Dismiss>(coordinator, new Dismiss(), CancellationToken.None);

        if (gateway is not null)
        {
            await gateway.DisposeAsync();
        }

        if (localNode is not null)
        {
            // Not awaited: a worker may be deep in computing a large plan's fields, which nobody needs any more.
            system.Root.Stop(localNode);
        }

        await system.Root.StopAsync(coordinator);
        await system.ShutdownAsync();
    }
}
