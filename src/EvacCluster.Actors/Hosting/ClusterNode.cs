using System.Net;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Networking;
using EvacCluster.Actors.Working;
using Microsoft.Extensions.Logging;
using Proto;
using Proto.Cluster.Seed;

namespace EvacCluster.Actors.Hosting;

/// <summary>
/// Keeps a node with whichever coordinator is at an address: it waits for one, works for it, and waits for the next.
/// </summary>
internal sealed class ClusterNode(HostAndPort coordinator, NetworkSettings network, NodeSettings settings, ILogger log)
{
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(2);

    private TimeSpan pause = ShortestPause;
    private string lastNotice = "";
    private bool hasWorked;
    private int unanswered;

    /// <summary>Returns once it is stopped and has handed its work back.</summary>
    /// <exception cref="SetupException">Its first coordinator has another key or version.</exception>
    public async Task RunAsync(CancellationToken stop)
    {
        if (IPAddress.TryParse(coordinator.Host, out var literal))
        {
            network.RequireKeyOffLoopback("--join", new IPEndPoint(literal, coordinator.Port));
        }

        try
        {
            while (true)
            {
                await TryCoordinatorAsync(stop);
                await Task.Delay(pause * (0.5 + Random.Shared.NextDouble()), stop);
                pause = pause * 2 < LongestPause ? pause * 2 : LongestPause;
            }
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            log.LogInformation("Stopped.");
        }
    }

    private async Task TryCoordinatorAsync(CancellationToken stop)
    {
        try
        {
            switch (await PortProbe.RunAsync(coordinator, network.Key, stop))
            {
                case { Mismatch: { } mismatch }:
                    throw new SetupException("--key", mismatch);
                case { LocalAddress: { } local }:
                    await WorkAsync(network.Listen ?? network.RequireKeyOffLoopback("--join", new(local, 0)), local, stop);
                    break;
                default:
                    Notice(LogLevel.Information, $"Waiting for a coordinator at {coordinator}.");
                    break;
            }
        }
        catch (SetupException refused) when (hasWorked)
        {
            // A mistake at the start is the user's to mend now. Later on it is not this node's, and must not cost the night.
            Notice(LogLevel.Warning, $"{refused.CauseAndRemedy} Still trying.");
        }
    }

    private async Task WorkAsync(IPEndPoint listen, IPAddress local, CancellationToken stop)
    {
        var advertise = network.Advertise
            ?? HostAndPort.Of(NetworkSettings.IsAny(listen.Address) ? new(local, listen.Port) : listen);
        await using var link = await ChooseLinkAsync(listen, advertise, stop);
        var session = new NodeSession(link, coordinator, settings, onWelcome: () =>
        {
            (hasWorked, unanswered, pause, lastNotice, settings.Load.IsJoined) = (true, 0, ShortestPause, "", true);
            log.LogInformation(
                "Joined {Coordinator} as {Node}, with {Threads} thread(s).{Link}", coordinator, settings.Name, settings.Threads,
                link is OutgoingLink ? " The coordinator cannot dial this node, so it works over its own connection." : "");
        });
        var ending = await session.RunAsync(stop);
        (settings.Load.IsJoined, settings.Load.BusyShare) = (false, 0);
        switch (ending)
        {
            case SessionEnding.CoordinatorStopped:
                log.LogInformation("The coordinator stopped.");
                break;
            case SessionEnding.CoordinatorLost:
                log.LogWarning("Lost the coordinator. Trying to join again.");
                break;
            // Once may be a coordinator that is just closing.
            case SessionEnding.NeverAnswered when ++unanswered > 1:
                Notice(LogLevel.Warning, $"{coordinator} takes connections but has not answered. It must be the coordinator's "
                    + "--listen address. Still trying.");
                break;
            case SessionEnding.Refused:
                throw new SetupException("--join", $"The coordinator at {coordinator} turned this node away. {session.Refusal}");
        }
    }

    /// <summary>
    /// A node becomes a member if the coordinator can dial it. Otherwise it keeps the connection that it asked on.
    /// </summary>
    private async Task<INodeLink> ChooseLinkAsync(IPEndPoint listen, HostAndPort advertise, CancellationToken stop)
    {
        var (outgoing, isKept) = (new OutgoingLink(network.Key), false);
        try
        {
            await outgoing.TryStartAsync();
            var address = PID.FromAddress(coordinator.ToString(), CoordinatorActor.Name);
            var isReached = await DialBack.AskAsync(outgoing.System, address, listen, advertise, stop);

            // A firewall may let the test through and then stop the member, and a coordinator that does not answer the test may
            // be overloaded or old. So after a session without an answer, the next takes the other kind of link.
            var triesOtherKind = unanswered % 2 == 1;
            isKept = isReached switch { false => true, true => triesOtherKind, null => !triesOtherKind };
        }
        finally
        {
            await (isKept ? ValueTask.CompletedTask : outgoing.DisposeAsync());
        }

        var seed = FixedServerSeedNode.JoinSeedNode(coordinator.Host, coordinator.Port);
        return isKept ? outgoing : new Membership(listen, advertise, network.Key, seed, log: log);
    }

    private void Notice(LogLevel level, string text)
    {
        if (text != lastNotice)
        {
            log.Log(level, "{Notice}", lastNotice = text);
        }
    }
}
