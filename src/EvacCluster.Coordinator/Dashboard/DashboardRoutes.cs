using EvacCluster.Coordinator.Dashboard.Monitor;
using EvacCluster.Coordinator.Dashboard.Requests;
using EvacCluster.Coordinator.Dashboard.Sandbox;
using EvacCluster.Coordinator.Jobs;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Viewing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Dashboard;

/// <summary>What a coordinator serves on <c>--http</c> beside health and metrics. The guard stands before all of it.</summary>
internal static class DashboardRoutes
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
        + "base-uri 'none'; form-action 'none'";

    public static void Map(WebApplication app, IJobBoard jobs, ILogger log)
    {
        app.Use((HttpContext context, RequestDelegate next) => RefusedRequest.AnswerFailures(context, next, log));
        MapPage(app, "/", "monitor", "Dashboard", "monitor.css");
        MapPage(app, "/sandbox", "sandbox", "Sandbox", "viewer.css", "sandbox.css", "drawing.css");
        new MonitorApi(jobs).Map(app);
        new SandboxApi(jobs).Map(app);
    }

    private static void MapPage(WebApplication app, string path, string name, string title, params string[] styles)
    {
        var here = typeof(DashboardRoutes).Assembly;
        Html Link(string target, string text) =>
            Html.Of($"""<a href="{target}" aria-current="{(text == title ? "page" : "false")}">{text}</a>""");

        MapText(app, $"/assets/{name}.js", "text/javascript", () => Assets.Script($"{name}.js", here));
        MapText(app, $"/assets/{name}.css", "text/css", () =>
            Html.Join(styles.Prepend("navigation.css").Prepend("base.css").Select(style => Assets.Read(style, here))));
        MapText(app, path, "text/html", () => Html.Of($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title} · EvacCluster</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="/assets/{name}.css">
            <script type="module" src="/assets/{name}.js"></script>
            </head>
            <body>
            <nav><span class="brand">EvacCluster</span>{Link("/", "Dashboard")}{Link("/sandbox", "Sandbox")}</nav>
            {Assets.Read($"{name}.html", here)}
            </body>
            </html>
            """));
    }

    private static void MapText(WebApplication app, string path, string type, Func<Html> text) => app.MapGet(path, context =>
    {
        context.Response.Headers.ContentSecurityPolicy = Policy;
        context.Response.ContentType = $"{type}; charset=utf-8";
        return context.Response.WriteAsync(text().ToString());
    });
}
