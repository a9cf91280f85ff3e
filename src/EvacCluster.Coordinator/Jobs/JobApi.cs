using System.Net;
using EvacCluster.Actors.Http;
using EvacCluster.Actors.Networking;
using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Storage;
using Google.Protobuf;
using Grpc.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace EvacCluster.Coordinator.Jobs;

/// <summary>The server's side of jobs.proto. A job's id is only ever looked up, never made into a path.</summary>
internal sealed class JobApi(IJobBoard jobs) : JobService.JobServiceBase
{
    public const int MaxSubmissionBytes = 4 * Limits.FileBytes;

    private const int PointsInAPart = 256;
    private const int LongestError = 4000;

    public static Task<WebServer> StartAsync(IPEndPoint end, ClusterKey? key, IJobBoard jobs) => WebServer.StartAsync(
        "--api",
        end,
        listener => Transport.Accept(listener, key),
        services => services.AddSingleton(new JobApi(jobs)).AddGrpc(grpc => grpc.MaxReceiveMessageSize = MaxSubmissionBytes),
        app => app.MapGrpcService<JobApi>());

    public override Task<JobStatus> Submit(SubmitRequest request, ServerCallContext context) =>
        OffThePool(StatusCode.InvalidArgument, () => jobs.Submit(request.Study ?? new StudyBundle()).ToStatus());

    public override Task<JobStatus> GetJob(JobRequest request, ServerCallContext context) =>
        Task.FromResult(Find(request).ToStatus());

    public override Task<ListJobsReply> ListJobs(ListJobsRequest request, ServerCallContext context)
    {
        var nodes = jobs.Cluster.Nodes
            .Select(node => new NodeInfo { Name = node.Name, Threads = node.Threads, BusyShare = node.BusyShare });
        return Task.FromResult(new ListJobsReply { Jobs = { jobs.List().Select(job => job.ToStatus()) }, Nodes = { nodes } });
    }

    public override async Task<JobStatus> Cancel(JobRequest request, ServerCallContext context)
    {
        jobs.Cancel(request.JobId);
        while (!Find(request).IsOver)
        {
            await Task.Delay(50, context.CancellationToken);
        }

        return Find(request).ToStatus();
    }

    public override Task GetSummary(
        JobRequest request, IServerStreamWriter<StudySummary> responseStream, ServerCallContext context) =>
        OffThePool(StatusCode.FailedPrecondition, () =>
        {
            using var stored = StoredStudy.Open(Started(request).Folder, context.CancellationToken);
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
        await using var store = await OffThePool(StatusCode.FailedPrecondition, () => StoreCopy.Open(Started(request)));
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
        catch (Exception failure)
            when (failure is InputException or LedgerException or IOException or UnauthorizedAccessException)
        {
            var text = failure.Message[..Math.Min(failure.Message.Length, LongestError)];
            throw new RpcException(new Status(failure is InputException ? ifRefused : StatusCode.Internal, text));
        }
    }

    private Job Find(JobRequest request) => jobs.Find(request.JobId)
        ?? throw new RpcException(new Status(StatusCode.NotFound, "The server has no such job. 'evac status' lists its jobs."));

    private Job Started(JobRequest request) => Find(request) is var job && File.Exists(StoreFile.PathIn(job.Folder))
        ? job
        : throw new RpcException(new Status(StatusCode.FailedPrecondition, "The job has not started, so it has no results."));
}
