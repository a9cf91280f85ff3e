using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Http;
using EvacCluster.Coordinator.Dashboard;
using EvacCluster.Coordinator.Jobs;
using EvacCluster.Protocol;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging.Abstractions;

namespace EvacCluster.EndToEnd.Tests.Dashboard;

/// <summary>The real routes and guard on a free loopback port, before jobs and a cluster that the test sets.</summary>
internal sealed class StagedDashboard : IJobBoard, IAsyncDisposable
{
    private WebServer server = null!;

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public string Address => Client.BaseAddress!.AbsoluteUri;

    /// <summary>Every route, with the job id 1.</summary>
    public List<(HttpMethod Method, string Path)> Routes { get; } = [];

    public ClusterSnapshot Cluster { get; set; } = ClusterSnapshot.Empty;

    public IReadOnlyList<Job> Jobs { get; set; } = [];

    public List<string> Orders { get; } = [];

    /// <summary>If set, what every action on a job is answered with.</summary>
    public string? Refusal { get; set; }

    /// <param name="token">What a port off loopback asks for.</param>
    public static async Task<StagedDashboard> Start(string? token = null)
    {
        var staged = new StagedDashboard();
        staged.server = await WebServer.StartAsync("--http", new IPEndPoint(IPAddress.Loopback, 0), _ => { }, _ => { }, app =>
        {
            app.Use(new HttpGuard(token).InvokeAsync);
            DashboardRoutes.Map(app, staged, NullLogger.Instance);
            staged.Routes.AddRange(
                from source in ((IEndpointRouteBuilder)app).DataSources
                from RouteEndpoint route in source.Endpoints
                from method in route.Metadata.GetMetadata<HttpMethodMetadata>()!.HttpMethods
                select (new HttpMethod(method), route.RoutePattern.RawText!.Replace("{id}", "1")));
        });
        staged.Client.BaseAddress = new Uri($"http://{staged.server.Address}/");
        return staged;
    }

    public async Task<JsonElement> Sandbox(string action, object request)
    {
        using var response = await Client.PostAsJsonAsync($"api/sandbox/{action}", request);
        Assert.True(response.IsSuccessStatusCode, await response.Content.ReadAsStringAsync());
        return await response.Content.ReadFromJsonAsync<JsonElement>();
    }

    public IReadOnlyList<Job> List() => Jobs;

    public Job Submit(StudyBundle bundle, int priority = 0) =>
        throw new NotSupportedException("A staged dashboard has no queue.");

    public void Apply(string jobId, JobAction action) =>
        Orders.Add(Refusal is null ? $"{action} {jobId}" : throw new JobActionException(Refusal));

    public IReadOnlyList<string> LogOf(string jobId) => [];

    public Task<int?> DrainAsync(Drain order)
    {
        Orders.Add($"{order}");
        return Task.FromResult<int?>(1);
    }

    public ValueTask DisposeAsync()
    {
        Client.Dispose();
        return server.DisposeAsync();
    }
}
