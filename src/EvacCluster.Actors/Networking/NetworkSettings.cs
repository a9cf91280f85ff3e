using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace EvacCluster.Actors.Networking;

/// <summary>
/// The checked network flags of a coordinator or node. Addresses to listen on are literals: a name would bind them all.
/// </summary>
internal sealed record NetworkSettings
{
    /// <summary>Whoever parsed the settings disposes of it.</summary>
    public ClusterKey? Key { get; init; }

    public IPEndPoint? Listen { get; init; }

    /// <summary>Where peers reach the cluster port. Port 0 stands for the one that is bound.</summary>
    public HostAndPort? Advertise { get; init; }

    public IPEndPoint? Http { get; init; }

    public static NetworkSettings Parse(string? key, string? listen, int defaultListenPort, string? advertise, string? http)
    {
        var settings = new NetworkSettings { Key = key is null ? null : ClusterKey.Load(key) };
        try
        {
            return settings with
            {
                Listen = listen is null ? null : settings.ParseListener("--listen", listen, defaultListenPort),
                Advertise = advertise is null ? null : HostAndPort.Parse("--advertise", advertise, 0),
                Http = http is null ? null : settings.ParseListener("--http", http, HostAndPort.HttpPort),
            };
        }
        catch (SetupException)
        {
            settings.Key?.Dispose();
            throw;
        }
    }

    public static SetupException CannotListen(string flag, IPEndPoint end, Exception cause) => new(
        flag, $"Cannot listen on {end}: {cause.GetBaseException().Message}. Choose a free port and an address of this machine.");

    /// <summary>A likely address for others to reach this machine by, if it listens on all of them.</summary>
    public static IPEndPoint Reachable(IPEndPoint bound) => !IsAny(bound.Address) ? bound : new(
        NetworkInterface.GetAllNetworkInterfaces()
            .Where(link => link.OperationalStatus != OperationalStatus.Down)
            .Select(link => link.GetIPProperties())
            .OrderBy(link => link.GatewayAddresses.Count == 0)
            .SelectMany(link => link.UnicastAddresses, (_, unicast) => unicast.Address)
            .FirstOrDefault(address => address.AddressFamily == AddressFamily.InterNetwork && !IPAddress.IsLoopback(address))
            ?? IPAddress.Loopback,
        bound.Port);

    public static bool IsAny(IPAddress address) => address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);

    public IPEndPoint ParseListener(string flag, string text, int defaultPort)
    {
        var address = HostAndPort.Parse(flag, text, defaultPort);
        try
        {
            return RequireKeyOffLoopback(flag, address.Resolve());
        }
        catch (SocketException)
        {
            throw new SetupException(
                flag, $"The name '{address.Host}' is unknown. Give an address of this machine, or 0.0.0.0 for all.");
        }
    }

    public IPEndPoint RequireKeyOffLoopback(string flag, IPEndPoint end) => Key is not null || IPAddress.IsLoopback(end.Address)
        ? end
        : throw new SetupException(flag, $"{end} is not a loopback address, so other machines could connect and a key is needed. "
            + "Make one with 'evac keygen cluster.key', copy it to every machine, and add --key cluster.key.");
}
