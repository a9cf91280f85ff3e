using System.Net;
using System.Net.Sockets;
using EvacCluster.Actors.Networking;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace EvacCluster.Actors.Http;

/// <summary>Kestrel on one port. It reads no configuration, writes no log, and leaves signals to the tool.</summary>
internal sealed class WebServer(WebApplication app, IPEndPoint address) : IAsyncDisposable
{
    /// <summary>With the port that was chosen, if 0 was asked for.</summary>
    public IPEndPoint Address => address;

    public static async Task<WebServer> StartAsync(
        string flag, IPEndPoint end, Action<ListenOptions> listen, Action<IServiceCollection> services,
        Action<WebApplication> routes)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        ListenOptions? bound = null;
        builder.WebHost.UseKestrel(kestrel => kestrel.Listen(end, listener => listen(bound = listener)));
        builder.Services.AddRouting().AddSingleton<IHostLifetime, NoSignals>();
        services(builder.Services);
        var app = builder.Build();
        routes(app);
        try
        {
            await app.StartAsync();
            return new WebServer(app, bound!.IPEndPoint!);
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            await app.DisposeAsync();
            throw NetworkSettings.CannotListen(flag, end, failure);
        }
    }

    public async ValueTask DisposeAsync()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        await app.StopAsync(patience.Token);
        await app.DisposeAsync();
    }

    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
