using System.Globalization;
using EvacCluster.Actors;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Coordinator.Dashboard.Requests;
using EvacCluster.Coordinator.Jobs;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Reports.Replays;
using EvacCluster.Reports.Replays.Player;
using EvacCluster.Reports.Report;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Sqlite;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace EvacCluster.Coordinator.Dashboard.Monitor;

/// <summary>The routes behind the page of studies and nodes. The types of their answers are in state.js.</summary>
internal sealed class MonitorApi(IJobBoard jobs)
{
    private const int MostListed = 50;

    private readonly LiveEstimates estimates = new();
    private readonly WorkLane estimating = new();
    private readonly WorkLane rendering = new();
    private readonly WorkLane acting = new();

    public void Map(WebApplication app)
    {
        app.MapGet("/api/state", context => PageJson.WriteAsync(context, State()));
        app.MapGet("/api/jobs/{id}/estimates", SendEstimates);
        foreach (var action in Enum.GetValues<JobAction>())
        {
            app.MapPost($"/api/jobs/{{id}}/{WordFor(action)}", context => Apply(context, action));
        }

        app.MapPost("/api/nodes/drain", Drain);
        app.MapGet("/jobs/{id}/log", SendLog);
        app.MapGet("/jobs/{id}/report", context => SendPage(context, study => StudyReport.Render(study, context.RequestAborted)));
        app.MapGet("/jobs/{id}/replay", context => SendPage(context, study => RenderReplay(study, context)));
    }

    private static string WordFor(JobAction action) => action.ToString().ToLowerInvariant();

    private static string RenderReplay(StoredStudy study, HttpContext context)
    {
        var (point, replication) = ((string?)context.Request.Query["point"], (string?)context.Request.Query["replication"]);
        var replay = Replay.Of(study, point ?? "0", replication ?? ReplicationChoice.Median, context.RequestAborted);
        return PlayerPage.Render(replay, Recording.StepsPerFrame(replay.Result), context.RequestAborted);
    }

    private static object Describe(Job job) => new
    {
        job.Id,
        job.Name,
        job.Folder,
        State = job.State.ToString().ToLowerInvariant(),
        job.IsOver,
        job.Progress.Planned,
        job.Progress.Done,
        job.Progress.Failed,
        Rate = job.Live?.Rate ?? 0,
        TimeLeft = job.Live?.TimeLeft is { } left ? ProgressDisplay.Duration(left) : null,
        job.Error,
        job.Note,
        job.Priority,
        job.IsSetAside,
        Actions = job.Actions.Select(WordFor),
    };

    private static object Describe(NodeStatus node) => new
    {
        node.Name,
        node.Threads,
        node.BusyShare,
        node.IsLocal,
        node.Machine,
        node.Cores,
        node.Version,
        Memory = node.MemoryBytes > 0 ? ByteSize.Format(node.MemoryBytes) : "",
        node.Failures,
        State = JobText.Of(node.State),
    };

    private object State()
    {
        var (all, cluster) = (jobs.List(), jobs.Cluster);
        return new
        {
            Jobs = all.Reverse().OrderBy(job => job.IsOver).Take(MostListed).Select(Describe),
            JobCount = all.Count,
            Nodes = cluster.Nodes.Select(Describe),
            Failures = cluster.RecentFailures,
            cluster.Totals,
            Rate = cluster.Studies.Sum(study => study.Rate),
        };
    }

    private async Task Apply(HttpContext context, JobAction action)
    {
        var id = JobOf(context).Id;
        await PageJson.WriteAsync(context, await acting.RunAsync(
            () =>
            {
                jobs.Apply(id, action);
                return true;
            },
            context.RequestAborted));
    }

    private async Task Drain(HttpContext context)
    {
        var nodes = await jobs.DrainAsync(await PageJson.ReadAsync<Drain>(context));
        await PageJson.WriteAsync(
            context, nodes ?? throw new RefusedRequest(StatusCodes.Status404NotFound, "There is no such node."));
    }

    private Task SendLog(HttpContext context)
    {
        var lines = jobs.LogOf(JobOf(context).Id);
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync(string.Concat(lines.Select(line => line + "\n")));
    }

    private async Task SendEstimates(HttpContext context)
    {
        var page = int.TryParse(context.Request.Query["page"], CultureInfo.InvariantCulture, out var n) && n > 0 ? n : 0;
        await PageJson.WriteAsync(context, await FromStore(context, estimating, folder => estimates.Of(folder, page)));
    }

    private async Task SendPage(HttpContext context, Func<StoredStudy, string> render)
    {
        var page = await FromStore(context, rendering, folder =>
        {
            using var study = StoredStudy.Open(folder, context.RequestAborted);
            return render(study);
        });
        context.Response.ContentType = "text/html; charset=utf-8";
        await context.Response.WriteAsync(page);
    }

    private Job JobOf(HttpContext context) =>
        jobs.Find((string)context.Request.RouteValues["id"]!)
            ?? throw new RefusedRequest(StatusCodes.Status404NotFound, "There is no such job.");

    private async Task<T> FromStore<T>(HttpContext context, WorkLane lane, Func<string, T> read)
    {
        var job = JobOf(context);
        try
        {
            return job.Progress.Planned > 0
                ? await lane.RunAsync(() => read(job.Folder), context.RequestAborted)
                : throw new RefusedRequest(StatusCodes.Status409Conflict, "The job has not started, so it has no results.");
        }
        catch (Exception damage) when (StoreFailure.IsDamage(damage) && !job.IsOutsideQueue)
        {
            throw new RefusedRequest(StatusCodes.Status409Conflict, job.WhatToDoAboutDamage);
        }
    }
}
