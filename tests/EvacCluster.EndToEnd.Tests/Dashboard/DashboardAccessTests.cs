using System.Net;
using EvacCluster.Coordinator.Jobs;
using EvacCluster.EndToEnd.Tests.Browser;
using static Microsoft.Playwright.Assertions;

namespace EvacCluster.EndToEnd.Tests.Dashboard;

public sealed class DashboardAccessTests(Chromium chromium)
{
    [Theory]
    [InlineData(null, "Host", "other.example", HttpStatusCode.Forbidden)]
    [InlineData(null, "Origin", "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData(null, "Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("secret", "Accept", "*/*", HttpStatusCode.Unauthorized)]
    [InlineData("secret", "Authorization", "Bearer wrong", HttpStatusCode.Unauthorized)]
    public async Task Every_route_refuses_strangers(string? token, string header, string value, HttpStatusCode status)
    {
        await using var dashboard = await StagedDashboard.Start(token);
        dashboard.Jobs = [new Job("1", "study", "nowhere", DateTimeOffset.UnixEpoch)];
        Assert.Contains((HttpMethod.Post, "/api/jobs/1/cancel"), dashboard.Routes);

        foreach (var (method, path) in dashboard.Routes)
        {
            using var request = new HttpRequestMessage(method, path) { Headers = { { header, value } } };
            using var response = await dashboard.Client.SendAsync(request);
            Assert.Equal((path, status), (path, response.StatusCode));
        }

        Assert.Empty(dashboard.Orders);
    }

    [Fact]
    public async Task A_browser_that_gave_the_token_once_can_use_every_page()
    {
        await using var dashboard = await StagedDashboard.Start("secret");
        await using var tab = await chromium.Open($"{dashboard.Address}?token=secret");
        await Expect(tab.Page.Locator("#jobs-note")).ToContainTextAsync("None yet");
        Assert.Equal(dashboard.Address, tab.Page.Url);

        await tab.Page.GetByText("Sandbox", new() { Exact = true }).ClickAsync();
        await tab.Button("Step").ClickAsync();

        await Expect(tab.Page.Locator("#step")).ToHaveTextAsync("1");
    }

    [Theory]
    [InlineData("jobs/2/report", HttpStatusCode.NotFound)]
    [InlineData("jobs/..%2Fx/report", HttpStatusCode.NotFound)]
    [InlineData("jobs/1/report", HttpStatusCode.Conflict)]
    public async Task Only_a_started_job_has_a_report(string path, HttpStatusCode status)
    {
        await using var dashboard = await StagedDashboard.Start();
        dashboard.Jobs = [new Job("1", "study", "nowhere", DateTimeOffset.UnixEpoch)];

        using var response = await dashboard.Client.GetAsync(path);

        Assert.Equal(status, response.StatusCode);
    }
}
