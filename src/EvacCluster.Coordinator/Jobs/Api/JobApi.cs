using System.Net;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Http;
using EvacCluster.Actors.Networking;
using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Sqlite;
using Google.Protobuf;
using Grpc.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Jobs.Api;

/// <summary>The server's side of jobs.proto. A job's id is only ever looked up, never made into a path.</summary>
internal sealed class JobApi(IJobBoard jobs) : JobService.JobServiceBase
{
    public const int MaxSubmissionBytes = 4 * Limits.FileBytes;

    private const int PointsInAPart = 256;

    public static Task<WebServer> StartAsync(
        IPEndPoint end, ClusterKey? key, IJobBoard jobs, ILogger log) => WebServer.StartAsync(
        "--api",
        end,
        listener => Transport.Accept(listener, key, log),
        services => services.AddSingleton(new JobApi(jobs)).AddSingleton(new ErrorInterceptor(log)).AddGrpc(grpc =>
        {
            grpc.MaxReceiveMessageSize = MaxSubmissionBytes;
            grpc.Interceptors.Add<ErrorInterceptor>();
        }),
        app => app.MapGrpcService<JobApi>());

    public override Task<JobStatus> Submit(SubmitRequest request, ServerCallContext context) =>
        OffThePool(StatusCode.InvalidArgument, () =>
            jobs.Submit(request.Study ?? new StudyBundle(), request.Priority).ToStatus());

    public override Task<JobStatus> GetJob(JobRequest request, ServerCallContext context) =>
        Task.FromResult(Find(request).ToStatus());

    public override Task<ListJobsReply> ListJobs(ListJobsRequest request, ServerCallContext context)
    {
        var nodes = jobs.Cluster.Nodes.Select(node => new NodeInfo
        {
            Name = node.Name,
            Threads = node.Threads,
            BusyShare = node.BusyShare,
            Version = node.Version,
            MemoryBytes = node.MemoryBytes,
            Failures = node.Failures,
            State = node.State,
        });
        return Task.FromResult(new ListJobsReply { Jobs = { jobs.List().Select(job => job.ToStatus()) }, Nodes = { nodes } });
    }

    public override Task<JobStatus> Cancel(JobRequest request, ServerCallContext context) =>
        Apply(JobAction.Cancel, request, context);

    public override Task<JobStatus> Pause(JobRequest request, ServerCallContext context) =>
        Apply(JobAction.Pause, request, context);

    public override Task<JobStatus> Resume(JobRequest request, ServerCallContext context) =>
        Apply(JobAction.Resume, request, context);

    public override Task<JobStatus> Retry(JobRequest request, ServerCallContext context) =>
        Apply(JobAction.Retry, request, context);

    public override Task<JobStatus> Delete(JobRequest request, ServerCallContext context) =>
        Apply(JobAction.Delete, request, context);

    public override Task<JobLogReply> GetLog(JobRequest request, ServerCallContext context) =>
        OffThePool(StatusCode.FailedPrecondition, () => new JobLogReply { Lines = { jobs.LogOf(Find(request).Id) } });

    public override async Task<DrainReply> Drain(DrainRequest request, ServerCallContext context) =>
        await jobs.DrainAsync(new Drain(request.Node, IsDraining: !request.Undo)) is { } nodes
            ? new DrainReply { Nodes = nodes }
            : throw ErrorInterceptor.Answer(StatusCode.NotFound, "No such node has joined. 'evac status' lists the nodes.");

    public override Task GetSummary(
        JobRequest request, IServerStreamWriter<StudySummary> responseStream, ServerCallContext context) =>
        FromStore(request, job =>
        {
            using var stored = StoredStudy.Open(job.Folder, context.CancellationToken);
            var parts = stored.Summaries().Chunk(PointsInAPart).Select(points => new StudySummary { Points = { points } });
            foreach (var part in parts.Prepend(stored.SummaryHeader()))
            {
                responseStream.WriteAsync(part, context.CancellationToken).GetAwaiter().GetResult();
            }

            return true;
        });

    public override async Task FetchStore(
        JobRequest request, IServerStreamWriter<StoreChunk> responseStream, ServerCallContext context)
    {
        await using var store = await FromStore(request, StoreCopy.Open);
        var buffer = new byte[1 << 20];
        while (await store.ReadAsync(buffer, context.CancellationToken) is > 0 and var count)
        {
            await responseStream.WriteAsync(
                new StoreChunk { Data = ByteString.CopyFrom(buffer, 0, count) }, context.CancellationToken);
        }
    }

    // Heartbeats need the thread pool, and this work may take minutes.
    private static async Task<T> OffThePool<T>(StatusCode ifRefused, Func<T> work)
    {
        try
        {
            return await Task.Factory.StartNew(
                work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        catch (Exception refusal) when (refusal is InputException or JobActionException)
        {
            throw ErrorInterceptor.Answer(ifRefused, refusal.Message);
        }
    }

    private Task<T> FromStore<T>(JobRequest request, Func<Job, T> read) => OffThePool(StatusCode.FailedPrecondition, () =>
    {
        var job = Started(request);
        try
        {
            return read(job);
        }
        catch (Exception damage) when (StoreFailure.IsDamage(damage))
        {
            throw new IOException(job.WhatToDoAboutDamage, damage);
        }
    });

    private async Task<JobStatus> Apply(JobAction action, JobRequest request, ServerCallContext context)
    {
        var job = Find(request);
        await OffThePool(StatusCode.FailedPrecondition, () =>
        {
            jobs.Apply(job.Id, action);
            return true;
        });
        while (jobs.Find(job.Id) is { } now && (job = now) is { IsOver: false }
            && (action == JobAction.Cancel || (action == JobAction.Pause && job.State != JobState.Paused)))
        {
            await Task.Delay(50, context.CancellationToken);
        }

        return job.ToStatus();
    }

    private Job Find(JobRequest request) => jobs.Find(request.JobId)
        ?? throw new RpcException(new Status(StatusCode.NotFound, "The server has no such job. 'evac status' lists its jobs."));

    private Job Started(JobRequest request) => Find(request) is var job && File.Exists(StoreFile.PathIn(job.Folder))
        ? job
        : throw new RpcException(new Status(
            StatusCode.FailedPrecondition, "The job has no store: it has not started, or its folder was removed."));
}
