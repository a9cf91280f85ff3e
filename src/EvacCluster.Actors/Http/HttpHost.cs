using System.Net;
using EvacCluster.Actors.Networking;
using EvacCluster.Actors.Telemetry;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Actors.Http;

/// <summary>
/// The <c>--http</c> port of a coordinator or node: health, metrics and any further routes, all behind the guard.
/// </summary>
internal static class HttpHost
{
    public static async Task<WebServer> StartAsync(
        NetworkSettings network, TelemetrySession telemetry, Action<WebApplication>? routes = null)
    {
        var end = network.RequireKeyOffLoopback("--http", network.Http!);
        var token = IPAddress.IsLoopback(end.Address) ? null : network.Key!.Token;
        var server = await WebServer.StartAsync("--http", end, _ => { }, _ => { }, app =>
        {
            app.Use(new HttpGuard(token).InvokeAsync);
            app.MapGet(HttpGuard.HealthPath, context => context.Response.WriteAsync("ok\n"));
            telemetry.Exporters!.MapMetrics(app);
            routes?.Invoke(app);
        });
        telemetry.Log.LogInformation(
            "Serving http://{Address}/{Advice}",
            NetworkSettings.Reachable(server.Address),
            token is null ? "" : " (it needs the token from 'evac token --key FILE')");
        return server;
    }
}
