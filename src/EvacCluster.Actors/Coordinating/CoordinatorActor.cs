using EvacCluster.Actors.Scheduling;
using EvacCluster.Actors.Working;
using EvacCluster.Protocol;
using Proto;

namespace EvacCluster.Actors.Coordinating;

/// <summary>The cluster's membership says that the process at this address is gone.</summary>
internal sealed record MemberLeft(string Address);

/// <summary>Asks the coordinator to say Goodbye to its nodes. It answers with the same message.</summary>
internal sealed record Dismiss;

/// <summary>Owns the queue: it drives the <see cref="Scheduler"/> with messages, and has a child for each study.</summary>
internal sealed class CoordinatorActor : IActor, IDisposable
{
    public const string Name = "coordinator";

    private static readonly TimeSpan TickPeriod = TimeSpan.FromMilliseconds(200);

    private readonly Welcome welcome = new() { Epoch = Guid.NewGuid().ToString("N") };
    private readonly WakingClock clock = new();
    private readonly Action<ClusterSnapshot> publish;
    private readonly Journal journal;
    private readonly Switchboard board;
    private readonly Scheduler scheduler;
    private Ticker? ticker;

    public CoordinatorActor(ActorSystem system, CoordinatorOptions options, Action<ClusterSnapshot> publish)
    {
        this.publish = publish;
        journal = new Journal(options.Log);
        board = new Switchboard(system.Root, journal);
        scheduler = new Scheduler(options.Rules, clock.Read, board, firstLeaseId: (ulong)Random.Shared.NextInt64());
    }

    public Task ReceiveAsync(IContext context)
    {
        try
        {
            Receive(context);
            scheduler.Dispatch();
        }
        catch (Exception bug)
        {
            // A restarted actor would have forgotten its studies, and their callers would wait for ever.
            board.Studies.Values.ToList().ForEach(study => study.Request.End(isComplete: false, bug));
            throw;
        }

        return Task.CompletedTask;
    }

    public void Dispose() => ticker?.Dispose();

    private void Receive(IContext context)
    {
        switch (context.Message)
        {
            case Started:
                ticker = new Ticker(context, TickPeriod);
                break;
            case Ticker:
                scheduler.Expire();
                Publish();
                break;
            case StudyRequest request:
                Start(context, request);
                break;
            case StopStudy stop:
                scheduler.Stop(stop.Study);
                break;
            case WorkTaken taken:
                scheduler.Supply(taken.Study, taken.Ranges, taken.IsAll);
                break;
            case Committed committed:
                Count(committed);
                scheduler.Committed(committed.Study);
                break;
            case LedgerFailed failed when board.Studies.TryGetValue(failed.Study, out var study):
                journal.LedgerFailed(study, failed.Cause);
                scheduler.Abandon(failed.Study);
                break;
            case Hello hello when context.Sender is { } node:
                Greet(context, node, hello);
                break;
            case LeaseReport report:
                if (report.Traceparent.Length > 0 && board.Studies.TryGetValue(report.Study, out var traced))
                {
                    traced.TracedWork = report.Traceparent;
                }

                scheduler.Take(report);
                break;
            case PlanRequest request when board.Studies.TryGetValue(request.Study, out var study):
                context.Forward(study.Actor);
                break;
            case PlanRequest:
                context.Respond(new PlanReply());
                break;
            case Goodbye goodbye:
                scheduler.Remove(goodbye.NodeId, isLost: false);
                context.Respond(new Goodbye());
                break;
            case MemberLeft left:
                board.Nodes.Where(node => node.Value.Actor.Address == left.Address).ToList()
                    .ForEach(node => scheduler.Remove(node.Key, isLost: true));
                break;
            case Dismiss dismiss:
                board.Nodes.Values.ToList().ForEach(node => context.Send(node.Actor, new Goodbye()));
                Publish();
                context.Respond(dismiss);
                break;
        }
    }

    private void Start(IContext context, StudyRequest request)
    {
        var actor = context.Spawn(DedicatedThread.For("ledger", thread => new StudyActor(request, thread)));
        board.Studies.Add(request.Id, new RunningStudy(request, actor, clock.Read()));
        journal.StudyStarted(board.Studies[request.Id]);
        scheduler.Start(request.Id, request.SlotLimit);
        Publish();
    }

    private void Greet(IContext context, PID node, Hello hello)
    {
        var isLocal = node.Address == context.Self.Address;
        if (!board.Nodes.ContainsKey(hello.NodeId))
        {
            if (Builds.WhyIncompatible(Builds.Current, hello.Build ?? new BuildInfo()) is { } reason)
            {
                journal.NodeRefused(hello.Name, reason);
                context.Respond(new Refusal { Reason = reason });
                return;
            }

            if (!isLocal)
            {
                journal.NodeJoined(hello.Name, hello.Slots);
            }
        }

        hello.Slots = Math.Clamp(hello.Slots, 0, NodeSettings.MaxThreads);
        board.Nodes[hello.NodeId] = (node, new NodeStatus(hello.Name, hello.Slots, hello.BusyShare, isLocal));
        context.Respond(welcome);
        scheduler.Hear(hello);
    }

    private void Count(Committed commit)
    {
        board.Studies.GetValueOrDefault(commit.Study)?.Count(commit, clock.Read());
        journal.Totals = journal.Totals with
        {
            Done = journal.Totals.Done + commit.Count.Stored,
            Repeated = journal.Totals.Repeated + commit.Count.Repeated,
            PersonSteps = journal.Totals.PersonSteps + commit.PersonSteps,
        };
    }

    private void Publish() => publish(new ClusterSnapshot(
        [.. board.Studies.Values.Select(study => study.StatusAt(clock.Read()))],
        [.. board.Nodes.Values.Select(node => node.Status)],
        journal.RecentFailures,
        journal.Totals));
}
