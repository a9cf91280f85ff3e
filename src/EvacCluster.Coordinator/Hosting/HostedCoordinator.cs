using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Hosting;
using EvacCluster.Actors.Http;
using EvacCluster.Actors.Telemetry;
using EvacCluster.Coordinator.Dashboard;
using EvacCluster.Coordinator.Jobs;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Hosting;

/// <summary>A coordinator as a command runs it: with its log, its telemetry and, if asked for, its HTTP port.</summary>
internal sealed class HostedCoordinator(CoordinatorOptions options, TelemetrySession telemetry, CoordinatorHost host)
    : IAsyncDisposable
{
    public CoordinatorHost Host => host;

    public ILogger Log => telemetry.Log;

    public static async Task<HostedCoordinator> StartAsync(CoordinatorOptions options)
    {
        var telemetry = new TelemetrySession("evac", isScraped: options.Network.Http is not null, Console.Error.WriteLine);
        var host = await CoordinatorHost.StartAsync(options with { Log = telemetry.Log });
        if (telemetry.Meter is { } meter)
        {
            Instruments.ObserveCoordinator(meter, host.Snapshot);
        }

        return new HostedCoordinator(options, telemetry, host);
    }

    /// <summary>Null without <c>--http</c>.</summary>
    public async Task<WebServer?> ServeHttpAsync(IJobBoard jobs) =>
        options.Network.Http is null ? null : await StartHttpAsync(jobs);

    public async ValueTask DisposeAsync()
    {
        await host.DisposeAsync();
        telemetry.Dispose();
    }

    // A method of its own, so that ASP.NET is loaded only when it runs.
    private Task<WebServer> StartHttpAsync(IJobBoard jobs) =>
        HttpHost.StartAsync(options.Network, telemetry, app => DashboardRoutes.Map(app, jobs, Log));
}
