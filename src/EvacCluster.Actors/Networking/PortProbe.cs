using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;

namespace EvacCluster.Actors.Networking;

/// <summary>What a probe found: with neither a mismatch nor a local address, nothing of ours answered.</summary>
/// <param name="LocalAddress">This machine's address on the way to a peer that will accept us.</param>
/// <param name="Mismatch">Cause and remedy, if the keys of the two ends differ.</param>
internal sealed record ProbeResult(IPAddress? LocalAddress = null, string? Mismatch = null);

/// <summary>Finds out why a port would refuse us, which gRPC and Proto.Cluster do not tell.</summary>
internal static class PortProbe
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(8);

    public static async Task<ProbeResult> RunAsync(HostAndPort peer, ClusterKey? key, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(Patience);
        try
        {
            return await TryTlsAsync(peer, key, patience.Token) ?? await TryPlainAsync(peer, key, patience.Token);
        }
        catch (Exception silence) when (silence is SocketException or IOException or OperationCanceledException)
        {
            cancellation.ThrowIfCancellationRequested();
            return new ProbeResult();
        }
    }

    private static async Task<ProbeResult?> TryTlsAsync(HostAndPort peer, ClusterKey? key, CancellationToken cancellation)
    {
        var connection = await Transport.ConnectAsync(peer, cancellation);
        await using var tls = new SslStream(connection);
        var isStranger = false;
        var options = Transport.ClientOptions(key, certificate => !(isStranger = key?.IsPresentedBy(certificate) != true));
        (options.TargetHost, options.ApplicationProtocols) = ("", [SslApplicationProtocol.Http2]);
        try
        {
            await tls.AuthenticateAsClientAsync(options, cancellation);
            return Accepted(connection);
        }
        catch (Exception refusal) when (refusal is AuthenticationException or IOException)
        {
            return !isStranger ? null : new ProbeResult(Mismatch: key is null
                ? $"The coordinator at {peer} needs a key. Copy its key file here, and pass it with --key."
                : $"Wrong key: the coordinator at {peer} has another one. Copy its key file here, and pass it with --key.");
        }
    }

    private static async Task<ProbeResult> TryPlainAsync(HostAndPort peer, ClusterKey? key, CancellationToken cancellation)
    {
        // An HTTP/2 server answers this preface with a frame of type 4, SETTINGS.
        await using var connection = await Transport.ConnectAsync(peer, cancellation);
        await connection.WriteAsync("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n"u8.ToArray(), cancellation);
        var frame = new byte[4];
        await connection.ReadExactlyAsync(frame, cancellation);
        return frame is not [0, _, _, 4] ? new ProbeResult()
            : key is null ? Accepted(connection)
            : new ProbeResult(Mismatch: $"The coordinator at {peer} runs without a key. Give both the same --key, or neither.");
    }

    private static ProbeResult Accepted(NetworkStream connection) => new(((IPEndPoint)connection.Socket.LocalEndPoint!).Address);
}
