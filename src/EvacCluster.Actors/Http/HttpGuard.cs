using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace EvacCluster.Actors.Http;

/// <summary>
/// Stands before every route. With a token, which any port off loopback has, a request must carry it. Without one, a request must
/// name a loopback host, so that a page which points its own name at 127.0.0.1 gets nothing.
/// No other site's page may call either.
/// </summary>
internal sealed class HttpGuard(string? token)
{
    public const string HealthPath = "/healthz";

    private const string Cookie = "evac_token";

    public Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        context.Response.Headers.XContentTypeOptions = "nosniff";
        context.Response.Headers.XFrameOptions = "SAMEORIGIN";
        if (HasForeignOrigin(request) || (token is null && !IsLoopback(request.Host.Host)))
        {
            return Refuse(context, StatusCodes.Status403Forbidden, "Requests from other sites, or for other hosts, are refused.");
        }

        if (token is null || request.Path == HealthPath)
        {
            return next(context);
        }

        if (HttpMethods.IsGet(request.Method) && IsToken(request.Query["token"]))
        {
            // The token leaves the address bar, and with it the history and any link that is passed on.
            context.Response.Cookies.Append(Cookie, token, new CookieOptions { HttpOnly = true, SameSite = SameSiteMode.Lax });
            var query = QueryString.Create(
                request.Query.Where(pair => !pair.Key.Equals("token", StringComparison.OrdinalIgnoreCase)));
            context.Response.Redirect($"/{request.Path.ToUriComponent().TrimStart('/')}{query}");
            return Task.CompletedTask;
        }

        var bearer = request.Headers.Authorization.ToString().Split(' ') is [var scheme, var value]
            && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase) ? value : null;
        if (IsToken(bearer) || IsToken(request.Cookies[Cookie]))
        {
            return next(context);
        }

        context.Response.Headers.WWWAuthenticate = "Bearer";
        return Refuse(context, StatusCodes.Status401Unauthorized,
            "This needs the token from 'evac token --key FILE'. Add ?token=TOKEN to the address, or send it as a bearer token.");
    }

    private static bool HasForeignOrigin(HttpRequest request) =>
        request.Headers.Origin.ToString() is { Length: > 0 } origin
        && !origin.Equals($"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
        && !origin.Equals($"https://{request.Host}", StringComparison.OrdinalIgnoreCase);

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static Task Refuse(HttpContext context, int status, string reason)
    {
        (context.Response.StatusCode, context.Response.ContentType) = (status, "text/plain");
        return context.Response.WriteAsync(reason + "\n");
    }

    private bool IsToken(string? given) =>
        given is not null && CryptographicOperations.FixedTimeEquals(
            Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(token!));
}
