using EvacCluster.Model.Plans;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using Proto;

namespace EvacCluster.Actors.Working;

/// <summary>A lease for a worker. A busy worker reads no messages, so revoking goes through a token.</summary>
internal sealed record RunLease(Lease Lease, CancellationToken Revoked);

/// <summary>One slot of a node, on its own thread. The lease that was fetched ahead waits in its mailbox.</summary>
internal sealed class WorkerActor(NodeSettings node, PID coordinator, IDisposable thread) : IActor
{
    private static readonly TimeSpan PlanPatience = TimeSpan.FromMinutes(1);

    private readonly LeaseRunner runner = new(node.CreateSimulator());

    public Task ReceiveAsync(IContext context)
    {
        switch (context.Message)
        {
            case RunLease(var lease, var revoked):
                context.Send(context.Parent!, Run(context.System.Root, lease, revoked));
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
        var report = runner.Run(lease, hash => node.Plans.Get(hash, () => Fetch(root, lease.Study, hash, revoked)), revoked);
        (report.NodeName, report.Traceparent) = (node.Name, span?.Id ?? "");
        span?.SetTag("evac.node", node.Name).SetTag("evac.replications", report.Points.Sum(point => point.Results.Count));
        return report;
    }

    // Without its plan the lease is handed back: that is no failure of a replication.
    private Plan Fetch(IRootContext root, ulong study, string hash, CancellationToken revoked)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(revoked);
        patience.CancelAfter(PlanPatience);
        var reply = root.RequestAsync<PlanReply>(coordinator, new PlanRequest { Study = study, PlanHash = hash }, patience.Token);
        Task.WaitAny([reply], patience.Token);
        return reply is { IsCompletedSuccessfully: true, Result.Plan: { } plan }
            ? PlanCodec.Decode(plan)
            : throw new OperationCanceledException();
    }
}
