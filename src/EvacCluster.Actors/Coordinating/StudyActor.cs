using System.Diagnostics;
using EvacCluster.Actors.Transfer;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using Proto;

namespace EvacCluster.Actors.Coordinating;

internal sealed record TakeWork(long Replications);

internal sealed record WorkTaken(ulong Study, IReadOnlyList<WorkRange> Ranges, bool IsAll, long BytesEach = 0);

internal sealed record Commit(IReadOnlyList<CompletedBatch> Batches, string? Traceparent);

internal sealed record Committed(ulong Study, CommitCount Count, long PersonSteps);

internal sealed record LedgerFailed(ulong Study, Exception Cause);

internal sealed record EndStudy(bool IsComplete, Exception? Failure);

/// <summary>The only caller of one study's ledger, on its own thread, so that the disk never holds up scheduling.</summary>
internal sealed class StudyActor(StudyRequest study, IDisposable thread) : IActor
{
    // Making points takes time, and workers should not wait for more of them than they need to start.
    private static readonly TimeSpan TakingTime = TimeSpan.FromMilliseconds(20);

    private readonly BlobSource blobs = new(study.Ledger.BlobOf);
    private readonly MemoryEstimator memory = new(study.Ledger);
    private Exception? failure;

    public Task ReceiveAsync(IContext context)
    {
        switch (context.Message)
        {
            case EndStudy end:
                study.End(end.IsComplete, failure ?? end.Failure);
                context.Stop(context.Self);
                break;
            case Stopped:
                thread.Dispose();
                break;
            case not null when failure is null:
                CallLedger(context);
                break;
        }

        return Task.CompletedTask;
    }

    private void CallLedger(IContext context)
    {
        try
        {
            switch (context.Message)
            {
                case TakeWork wanted:
                    context.Send(context.Parent!, Take(wanted.Replications));
                    break;
                case Commit commit:
                    context.Send(context.Parent!, Store(commit));
                    break;
                case FromNode(BlobRequest request, var worker):
                    worker.Send(blobs.Answer(request, worker.IsLocal));
                    break;
                case FromNode(PlanRequest request, var worker):
                    worker.Send(new PlanReply { Plan = study.Ledger.PlanOf(request.PlanHash) });
                    break;
            }
        }
        catch (OperationCanceledException) when (context.Message is TakeWork)
        {
            // The study is about to be stopped, and must still commit what is finished.
            context.Send(context.Parent!, new WorkTaken(study.Id, [], IsAll: false));
        }
        catch (Exception thrown)
        {
            failure = thrown;
            context.Send(context.Parent!, new LedgerFailed(study.Id, thrown));
        }
    }

    private WorkTaken Take(long wanted)
    {
        var ranges = new List<WorkRange>();
        var bytesEach = 0L;
        var started = Stopwatch.GetTimestamp();
        while (study.Ledger.TakeWork() is { } range)
        {
            if (ranges is not [.., var last] || last.PointId != range.PointId)
            {
                bytesEach = Math.Max(bytesEach, memory.BytesFor(range));
            }

            ranges.Add(range);
            wanted -= range.Count;
            if (wanted <= 0 || Stopwatch.GetElapsedTime(started) > TakingTime)
            {
                return new WorkTaken(study.Id, ranges, IsAll: false, bytesEach);
            }
        }

        return new WorkTaken(study.Id, ranges, IsAll: true, bytesEach);
    }

    private Committed Store(Commit commit)
    {
        using var span = Tracing.StartChild("commit", commit.Traceparent);
        var count = study.Ledger.Commit(commit.Batches);
        span?.SetTag("evac.stored", count.Stored).SetTag("evac.repeated", count.Repeated);
        return new Committed(study.Id, count, commit.Batches.Sum(batch => batch.Results.Sum(result => result.PersonSteps)));
    }
}
