using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using EvacCluster.Protocol;
using Google.Protobuf;
using Proto;

namespace EvacCluster.Actors.Networking;

/// <summary>
/// Finds out whether the coordinator can dial a node, before the node becomes a member that every other one would try to reach.
/// The node greets each caller with a random token, so that another machine with the same private address does not pass for it.
/// </summary>
internal static class DialBack
{
    private const int TokenBytes = 16;

    private static readonly TimeSpan DialTime = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan AnswerTime = TimeSpan.FromSeconds(10);

    /// <summary>The node's side. Null if the coordinator does not answer.</summary>
    /// <exception cref="SetupException">The port cannot be listened on.</exception>
    public static async Task<bool?> AskAsync(
        ActorSystem system, PID coordinator, IPEndPoint listen, HostAndPort advertise, CancellationToken stop)
    {
        using var listener = Listen(listen);
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stop);
        patience.CancelAfter(AnswerTime);
        var request = new DialBackRequest
        {
            Host = advertise.Host,
            Port = advertise.Port == 0 ? ((IPEndPoint)listener.LocalEndpoint).Port : advertise.Port,
            Token = ByteString.CopyFrom(RandomNumberGenerator.GetBytes(TokenBytes)),
        };
        var greeting = GreetAsync(listener, request.Token.Memory, patience.Token);
        var answer = system.Root.RequestAsync<DialBackReply>(coordinator, request, patience.Token);
        await ((Task)answer).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await patience.CancelAsync();
        await greeting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stop.ThrowIfCancellationRequested();
        return answer.IsCompletedSuccessfully ? answer.Result.Reached : null;
    }

    /// <summary>The coordinator's side. It sends nothing to the address.</summary>
    public static async Task<DialBackReply> AnswerAsync(DialBackRequest request)
    {
        using var patience = new CancellationTokenSource(DialTime);
        try
        {
            await using var connection =
                await Transport.ConnectAsync(new HostAndPort(request.Host, request.Port), patience.Token);
            var token = new byte[TokenBytes];
            await connection.ReadExactlyAsync(token, patience.Token);
            return new DialBackReply { Reached = request.Token.Span.SequenceEqual(token) };
        }
        catch (Exception failure)
            when (failure is SocketException or IOException or OperationCanceledException or ArgumentException)
        {
            return new DialBackReply();
        }
    }

    private static TcpListener Listen(IPEndPoint end)
    {
        var listener = new TcpListener(end);
        try
        {
            if (end.Address.Equals(IPAddress.IPv6Any))
            {
                listener.Server.DualMode = true;
            }

            listener.Start();
            return listener;
        }
        catch (SocketException failure)
        {
            listener.Dispose();
            throw NetworkSettings.CannotListen("--listen", end, failure);
        }
    }

    private static async Task GreetAsync(TcpListener listener, ReadOnlyMemory<byte> token, CancellationToken done)
    {
        while (true)
        {
            using var caller = await listener.AcceptSocketAsync(done);
            await ((Task)caller.SendAsync(token, done).AsTask()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
