using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using EvacCluster.Protocol;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.Logging;
using Proto.Remote;
using Proto.Remote.GrpcNet;

namespace EvacCluster.Actors.Networking;

/// <summary>
/// Both ends of a gRPC connection, for the cluster and the job API: HTTP/2, inside mutual TLS if there is a key.
/// </summary>
internal static class Transport
{
    private static readonly TimeSpan PingPeriod = TimeSpan.FromSeconds(20);

    public static void Accept(ListenOptions listener, ClusterKey? key, ILogger log)
    {
        listener.Protocols = HttpProtocols.Http2;
        listener.KestrelServerOptions.Limits.Http2.KeepAlivePingDelay = PingPeriod;
        if (key is not null)
        {
            new RefusalLog(log).Watch(listener, () => listener.UseHttps(new HttpsConnectionAdapterOptions
            {
                ServerCertificate = key.Certificate,
                ClientCertificateMode = ClientCertificateMode.RequireCertificate,
                ClientCertificateValidation = (peer, _, _) => key.IsPresentedBy(peer),
                OnAuthenticate = (_, tls) => tls.CertificateChainPolicy = Offline(),
            }));
        }
    }

    /// <summary>What both kinds of link to a coordinator ask of Proto.Remote.</summary>
    public static RemoteConfig Configure(RemoteConfig remote, SocketsHttpHandler handler, ClusterKey? key) => remote
        .WithProtoMessages(ClusterReflection.Descriptor)
        .WithEndpointWriterMaxRetries(1)
        .WithChannelOptions(new GrpcChannelOptions { HttpHandler = handler, MaxReceiveMessageSize = null })

        // The fallback serializer would build any type that a sender names. Knowing no type, it builds none.
        .WithJsonSerializerOptions(new JsonSerializerOptions { TypeInfoResolver = JsonTypeInfoResolver.Combine() })
        with
    { UseHttps = key is not null };

    public static SocketsHttpHandler CreateHandler(ClusterKey? key) => new()
    {
        SslOptions = ClientOptions(key, peer => key?.IsPresentedBy(peer) == true),
        UseProxy = false,
        ConnectTimeout = PingPeriod,
        KeepAlivePingDelay = PingPeriod,
        KeepAlivePingPolicy = HttpKeepAlivePingPolicy.WithActiveRequests,

        // Without a callback gRPC manages the sockets, and a channel that Proto.Remote drops would redial a dead node for ever.
        ConnectCallback = async (context, cancellation) =>
            await ConnectAsync(new HostAndPort(context.DnsEndPoint.Host, context.DnsEndPoint.Port), cancellation),
    };

    public static SslClientAuthenticationOptions ClientOptions(ClusterKey? key, Func<X509Certificate?, bool> accepts) => new()
    {
        ClientCertificateContext = key is null ? null : SslStreamCertificateContext.Create(key.Certificate, null, offline: true),
        RemoteCertificateValidationCallback = (_, peer, _, _) => accepts(peer),
        CertificateChainPolicy = Offline(),
    };

    public static async Task<NetworkStream> ConnectAsync(HostAndPort address, CancellationToken cancellation)
    {
        var end = await Task.Run(address.Resolve, cancellation).WaitAsync(cancellation);
        var socket = new Socket(end.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(end, cancellation);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    // A stranger's certificate must not make us fetch the addresses that it names; nor are the system's authorities of any use.
    private static X509ChainPolicy Offline() => new()
    {
        DisableCertificateDownloads = true,
        RevocationMode = X509RevocationMode.NoCheck,
        TrustMode = X509ChainTrustMode.CustomRootTrust,
    };
}
