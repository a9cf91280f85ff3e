using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Networking;
using EvacCluster.Actors.Working;
using EvacCluster.Protocol;
using Proto;
using Proto.Remote;

namespace EvacCluster.Actors.Hosting;

internal enum SessionEnding
{
    Stopped,
    CoordinatorStopped,
    CoordinatorLost,

    /// <summary>The coordinator can be reached, but has not been heard from.</summary>
    NeverAnswered,
    Refused,
}

/// <summary>A node's time with one coordinator, from joining until one of them goes away.</summary>
internal sealed class NodeSession(INodeLink link, HostAndPort coordinator, NodeSettings settings, Action onWelcome)
{
    private static readonly TimeSpan HandBackTime = TimeSpan.FromSeconds(3);

    private readonly TaskCompletionSource<SessionEnding> ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Welcome? welcome;
    private volatile bool wasHeard;

    public string Refusal { get; private set; } = "";

    public async Task<SessionEnding> RunAsync(CancellationToken stop)
    {
        var system = link.System;
        using var evicted = system.Shutdown.Register(Lose);
        system.EventStream.Subscribe<EndpointTerminatedEvent>(
            endpoint => endpoint.Address == coordinator.ToString(), _ => Lose());
        var joining = Task.Run(link.TryStartAsync, CancellationToken.None);
        if (await Task.WhenAny(joining, ended.Task, Task.Delay(TimeSpan.FromSeconds(30), stop)) != joining || !await joining)
        {
            return stop.IsCancellationRequested ? SessionEnding.Stopped : SessionEnding.NeverAnswered;
        }

        // A PID remembers its system, so each session makes its own.
        var address = PID.FromAddress(coordinator.ToString(), CoordinatorActor.Name);
        var node = system.Root.Spawn(Props.FromProducer(() => new NodeActor(settings, address, Hear)));
        try
        {
            await WatchAsync(stop);
            if (!stop.IsCancellationRequested)
            {
                return await ended.Task;
            }

            system.Root.Send(node, new HandBack());
            await Task.WhenAny(ended.Task, Task.Delay(HandBackTime, CancellationToken.None));
            return SessionEnding.Stopped;
        }
        finally
        {
            await Task.WhenAny(system.Root.StopAsync(node), Task.Delay(HandBackTime, CancellationToken.None));
        }
    }

    private async Task WatchAsync(CancellationToken stop)
    {
        var clock = new WakingClock();
        var lastHeard = TimeSpan.Zero;
        while (await Task.WhenAny(ended.Task, Task.Delay(250, stop)) != ended.Task && !stop.IsCancellationRequested)
        {
            var now = clock.Read();
            if (wasHeard)
            {
                (wasHeard, lastHeard) = (false, now);
            }
            else if (now - lastHeard > TimeSpan.FromSeconds(welcome?.ExpirySeconds ?? 10))
            {
                Lose();
            }
        }
    }

    private void Lose() => ended.TrySetResult(welcome is null ? SessionEnding.NeverAnswered : SessionEnding.CoordinatorLost);

    private void Hear(object answer)
    {
        wasHeard = true;
        switch (answer)
        {
            case Welcome first when welcome is null:
                welcome = first;
                onWelcome();
                break;
            case Welcome later when later.Epoch != welcome.Epoch:
                Lose();
                break;
            case Refusal refusal:
                Refusal = refusal.Reason;
                ended.TrySetResult(SessionEnding.Refused);
                break;
            case Goodbye:
                ended.TrySetResult(SessionEnding.CoordinatorStopped);
                break;
        }
    }
}
