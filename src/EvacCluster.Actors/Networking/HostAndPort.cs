using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace EvacCluster.Actors.Networking;

/// <summary>An address as the user gave it. An IPv6 host keeps its brackets.</summary>
internal sealed record HostAndPort(string Host, int Port)
{
    public const int ClusterPort = 7400;
    public const int ApiPort = 7401;
    public const int HttpPort = 7402;

    public static HostAndPort Parse(string flag, string text, int defaultPort)
    {
        var colon = text.LastIndexOf(':');
        var hasPort = colon > text.LastIndexOf(']');
        var host = hasPort ? text[..colon] : text;
        ushort port = 0;
        var isHost = host is ['[', .., ']']
            ? Uri.CheckHostName(host) == UriHostNameType.IPv6
            : Uri.CheckHostName(host) is UriHostNameType.Dns or UriHostNameType.IPv4 && !host.All(char.IsAsciiDigit);
        return isHost
            && (!hasPort || ushort.TryParse(text[(colon + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out port))
            ? new HostAndPort(host, hasPort ? port : defaultPort)
            : throw new SetupException(
                flag, $"'{text}' is not an address. Write HOST:PORT, such as 127.0.0.1:7400 or [::1]:7400.");
    }

    public static HostAndPort Of(IPEndPoint end) =>
        new(end.AddressFamily == AddressFamily.InterNetworkV6 ? $"[{end.Address}]" : end.Address.ToString(), end.Port);

    /// <summary>IPv4 where the name has both, so that both ends of "localhost" agree.</summary>
    /// <exception cref="SocketException">The name is unknown.</exception>
    public IPEndPoint Resolve() => new(
        IPAddress.TryParse(Host, out var literal)
            ? literal
            : Dns.GetHostAddresses(Host).MinBy(address => address.AddressFamily)
                ?? throw new SocketException((int)SocketError.HostNotFound),
        Port);

    public override string ToString() => $"{Host}:{Port}";
}
