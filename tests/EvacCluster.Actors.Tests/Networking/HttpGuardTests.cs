using System.Net;
using EvacCluster.Actors.Http;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace EvacCluster.Actors.Tests.Networking;

public sealed class HttpGuardTests
{
    [Theory]
    [InlineData(null, "/page", null, null, 200)]
    [InlineData(null, "/page", "Host", "localhost:9", 200)]
    [InlineData(null, "/page", "Host", "[::1]:9", 200)]
    [InlineData(null, "/page", "Host", "rebound.example", 403)]
    [InlineData(null, "/page", "Host", "localhost.example", 403)]
    [InlineData(null, "/page", "Origin", "OWN", 200)]
    [InlineData(null, "/page", "Origin", "http://other.example", 403)]
    [InlineData(null, "/page", "Origin", "http://127.0.0.1:9", 403)]
    [InlineData(null, "/page", "Origin", "null", 403)]
    [InlineData("secret", "/healthz", null, null, 200)]
    [InlineData("secret", "/page", null, null, 401)]
    [InlineData("secret", "/healthz/../page", null, null, 401)]
    [InlineData("secret", "/page?token=wrong", null, null, 401)]
    [InlineData("secret", "/page", "Authorization", "Bearer wrong", 401)]
    [InlineData("secret", "/page", "Authorization", "Bearer secret", 200)]
    [InlineData("secret", "/page", "Cookie", "evac_token=wrong", 401)]
    [InlineData("secret", "/page?token=secret", "Origin", "http://other.example", 403)]
    public async Task A_request_passes_or_is_refused(string? token, string path, string? header, string? value, int status)
    {
        await using var server = await Serve(token);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, UseCookies = false });
        using var request = new HttpRequestMessage(HttpMethod.Get, $"http://{server.Address}{path}");
        if (header is not null)
        {
            request.Headers.TryAddWithoutValidation(header, value == "OWN" ? $"http://{server.Address}" : value);
        }

        Assert.Equal(status, (int)(await client.SendAsync(request)).StatusCode);
    }

    [Fact]
    public async Task A_token_in_the_address_becomes_a_cookie_and_leaves_the_address()
    {
        await using var server = await Serve("secret");
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });

        var first = await browser.GetAsync($"http://{server.Address}//page?a=1&token=secret");

        Assert.Equal("/page?a=1", first.Headers.Location!.OriginalString);
        Assert.Contains("httponly", Assert.Single(first.Headers.GetValues("Set-Cookie")));
        Assert.Equal("inside", await browser.GetStringAsync($"http://{server.Address}/other"));
    }

    private static Task<WebServer> Serve(string? token) =>
        WebServer.StartAsync("--http", new IPEndPoint(IPAddress.Loopback, 0), _ => { }, _ => { }, app =>
        {
            app.Use(new HttpGuard(token).InvokeAsync);
            app.Run(context => context.Response.WriteAsync("inside"));
        });
}
