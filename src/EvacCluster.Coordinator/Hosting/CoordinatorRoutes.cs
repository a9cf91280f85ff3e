using EvacCluster.Coordinator.Jobs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace EvacCluster.Coordinator.Hosting;

/// <summary>What a coordinator serves on <c>--http</c> beside health and metrics. The guard stands before all of it.</summary>
internal static class CoordinatorRoutes
{
    public static void Map(WebApplication app, IJobBoard jobs) =>
        app.MapGet("/", context => context.Response.WriteAsync($"{jobs.List().Count} job(s)\n"));
}
