using EvacCluster.Model.Plans;
using EvacCluster.Model.Smoke;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using Proto;

namespace EvacCluster.Actors.Working;

/// <summary>A lease for a worker. A busy worker reads no messages, so revoking goes through a token.</summary>
internal sealed record RunLease(Lease Lease, CancellationToken Revoked);

/// <summary>Tells an idle worker to free its last simulation, whose memory the coordinator no longer counts.</summary>
internal sealed record Rest;

/// <summary>One slot of a node, on its own thread. The lease that was fetched ahead waits in its mailbox.</summary>
internal sealed class WorkerActor(NodeSettings node, PID coordinator, IDisposable thread) : IActor
{
    private static readonly TimeSpan ChunkPatience = TimeSpan.FromMinutes(1);

    private readonly LeaseRunner runner = new(node.CreateSimulator());

    public Task ReceiveAsync(IContext context)
    {
        switch (context.Message)
        {
            case RunLease(var lease, var revoked):
                context.Send(context.Parent!, Run(context.System.Root, lease, revoked));
                break;
            case Rest:
                runner.Release();
                break;
            case Stopped:
                thread.Dispose();
                break;
        }

        return Task.CompletedTask;
    }

    private LeaseReport Run(IRootContext root, Lease lease, CancellationToken revoked)
    {
        using var span = Tracing.StartChild("work", lease.Traceparent);
        byte[] BlobOf(string hash) => node.Downloads.Fetch(hash, request => Ask(root, lease.Study, request, revoked));
        Plan PlanOf(string hash) => node.Plans.Get(hash, () => PlanCodec.Decode(PlanData.Parser.ParseFrom(BlobOf(hash))));
        SmokeField SmokeOf(string hash) => node.Fires.Get(hash, () => SmokeFieldCodec.Decode(BlobOf(hash)));

        var report = runner.Run(lease, new ScenarioParts(PlanOf, SmokeOf), revoked);
        if (report.OutOfMemory)
        {
            // The plans hold the largest tables, and perhaps one that was left half built.
            runner.Release();
            node.Plans.Clear();
            node.Fires.Clear();
        }

        (report.NodeName, report.Traceparent) = (node.Name, span?.Id ?? "");
        span?.SetTag("evac.node", node.Name).SetTag("evac.replications", report.Points.Sum(point => point.Results.Count));
        return report;
    }

    // Without an answer the lease is handed back: that is no failure of a replication.
    private BlobChunk Ask(IRootContext root, ulong study, BlobRequest request, CancellationToken revoked)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(revoked);
        patience.CancelAfter(ChunkPatience);
        request.Study = study;
        var reply = root.RequestAsync<BlobChunk>(coordinator, request, patience.Token);
        Task.WaitAny([reply], patience.Token);
        return reply.IsCompletedSuccessfully ? reply.Result : throw new OperationCanceledException();
    }
}
