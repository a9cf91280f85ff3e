using System.Net;
using System.Net.Sockets;

namespace EvacCluster.EndToEnd.Tests.Cluster;

/// <summary>A port on loopback that passes connections on to another, at so many bytes a second in each direction.</summary>
internal sealed class SlowLink : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly IPEndPoint target;
    private readonly int bytesPerSecond;

    public SlowLink(string target, int bytesPerSecond)
    {
        (this.target, this.bytesPerSecond) = (IPEndPoint.Parse(target), bytesPerSecond);
        listener.Start();
        _ = AcceptAsync();
    }

    public string Address => listener.LocalEndpoint.ToString()!;

    public void Dispose() => listener.Dispose();

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = RelayAsync(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task RelayAsync(TcpClient accepted)
    {
        using var near = accepted;
        using var far = new TcpClient();
        await far.ConnectAsync(target);
        await Task.WhenAny(CopyAsync(near.GetStream(), far.GetStream()), CopyAsync(far.GetStream(), near.GetStream()));
    }

    private async Task CopyAsync(Stream from, Stream to)
    {
        var buffer = new byte[bytesPerSecond / 20];
        while (await from.ReadAsync(buffer) is > 0 and var count)
        {
            await Task.Delay(TimeSpan.FromSeconds((double)count / bytesPerSecond));
            await to.WriteAsync(buffer.AsMemory(0, count));
        }
    }
}
