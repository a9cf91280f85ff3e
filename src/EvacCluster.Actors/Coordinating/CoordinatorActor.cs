using EvacCluster.Actors.Scheduling;
using EvacCluster.Actors.Working;
using EvacCluster.Protocol;
using Proto;

namespace EvacCluster.Actors.Coordinating;

/// <summary>Asks the coordinator to say Goodbye to its nodes. It answers with the same message.</summary>
internal sealed record Dismiss;

/// <summary>Owns the queue: it drives the <see cref="Scheduler"/> with messages, and has a child for each study.</summary>
internal sealed class CoordinatorActor : IActor, IDisposable
{
    public const string Name = "coordinator";

    private static readonly TimeSpan TickPeriod = TimeSpan.FromMilliseconds(200);

    private readonly Welcome welcome;
    private readonly WakingClock clock = new();
    private readonly Action<ClusterSnapshot> publish;
    private readonly DrainOrders drainOrders = new();
    private readonly Journal journal;
    private readonly Switchboard board;
    private readonly Scheduler scheduler;
    private Ticker? ticker;
    private bool isDismissed;

    public CoordinatorActor(ActorSystem system, CoordinatorOptions options, Action<ClusterSnapshot> publish)
    {
        this.publish = publish;
        welcome = new Welcome { Epoch = system.Id, ExpirySeconds = options.Rules.Expiry.TotalSeconds };
        journal = new Journal(options.Log);
        board = new Switchboard(system.Root, journal);

        // Without a port, no node with more memory can come.
        var rules = options.Network.Listen is null ? options.Rules with { WaitForMemory = TimeSpan.Zero } : options.Rules;
        scheduler = new Scheduler(rules, clock.Read, board, firstLeaseId: (ulong)Random.Shared.NextInt64());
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
                scheduler.Supply(taken.Study, taken.Ranges, taken.IsAll, taken.BytesEach);
                break;
            case Committed committed:
                Count(committed);
                scheduler.Committed(committed.Study);
                break;
            case LedgerFailed failed when board.Studies.TryGetValue(failed.Study, out var study):
                journal.LedgerFailed(study, failed.Cause);
                scheduler.Abandon(failed.Study);
                break;
            case FromNode relayed:
                Hear(context, relayed);
                break;
            case Hello or LeaseReport or BlobRequest:
                Hear(context, new FromNode(context.Message, Peer.Local(context.System.Root, context.Sender!)));
                break;
            case MemberLeft left:
                board.Nodes.Keys.Where(id => id.StartsWith(left.MemberId, StringComparison.Ordinal)).ToList()
                    .ForEach(id => scheduler.Remove(id, isLost: true));
                break;
            case Drain order:
                context.Respond(Obey(order));
                break;
            case Dismiss dismiss:
                isDismissed = true;
                board.Nodes.Values.ToList().ForEach(node => node.Peer.Send(new Goodbye()));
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
        scheduler.Start(request.Id, request.SlotLimit, request.Priority);
        Publish();
    }

    private void Hear(IContext context, FromNode from)
    {
        switch (from.Message)
        {
            case Hello when isDismissed:
                from.Sender.Send(new Goodbye());
                break;
            case Hello hello:
                Greet(from.Sender, hello);
                break;
            case LeaseReport report:
                board.Studies.GetValueOrDefault(report.Study)?.Trace(report);
                scheduler.Take(report);
                break;
            case BlobRequest request when board.Studies.TryGetValue(request.Study, out var study):
                context.Send(study.Actor, from);
                break;
            case BlobRequest:
                from.Sender.Send(new BlobChunk());
                break;
            case PlanRequest request when board.Studies.TryGetValue(request.Study, out var study):
                context.Send(study.Actor, from);
                break;
            case PlanRequest:
                from.Sender.Send(new PlanReply());
                break;
            case Goodbye goodbye:
                scheduler.Remove(goodbye.NodeId, isLost: false);
                from.Sender.Send(new Goodbye());
                break;
        }
    }

    private void Greet(Peer node, Hello hello)
    {
        hello.Draining = drainOrders.IsDraining(hello);
        if (!board.Nodes.ContainsKey(hello.NodeId))
        {
            if (Builds.WhyIncompatible(Builds.Current, hello.Build ?? new BuildInfo()) is { } reason)
            {
                journal.NodeRefused(hello.Name, reason);
                node.Send(new Refusal { Reason = reason });
                return;
            }

            if (!node.IsLocal)
            {
                journal.NodeJoined(hello.Name, hello.Slots, hello.Draining);
            }
        }

        hello.Slots = Math.Clamp(hello.Slots, 0, NodeSettings.MaxThreads);
        var status = new NodeStatus(hello.Name, hello.Slots, hello.BusyShare, node.IsLocal, hello.Machine, hello.Cores)
        {
            Version = hello.Build?.Version ?? "",
            MemoryBytes = hello.MemoryBytes,
        };
        board.Nodes[hello.NodeId] = (node, status);
        node.Send(new Welcome(welcome) { Draining = hello.Draining });
        scheduler.Hear(hello, node.IsLocal);
    }

    private DrainAnswer Obey(Drain order)
    {
        var concerned = board.Nodes
            .Where(node => DrainOrders.Concerns(order, node.Value.Status.Name, node.Value.Status.Machine)).ToList();
        if (concerned.Count == 0 && !drainOrders.HasOrderFor(order.NodeOrMachine))
        {
            return new DrainAnswer(null);
        }

        drainOrders.Add(order);
        concerned.ForEach(node => scheduler.NodeOf(node.Key).IsDraining = order.IsDraining);
        journal.NodeDrained(order);
        Publish();
        return new DrainAnswer(concerned.Count);
    }

    private static NodeStatus Describe(NodeStatus said, ScheduledNode node) => said with
    {
        Failures = node.Failures,
        State = node switch
        {
            { IsDraining: true } => node.Slots.Any(slot => slot.Leases.Count > 0) ? NodeState.Draining : NodeState.Drained,
            { SetAsideUntil: not null } => NodeState.SetAside,
            _ => NodeState.Active,
        },
    };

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
        [.. board.Nodes.Select(node => Describe(node.Value.Status, scheduler.NodeOf(node.Key)))],
        journal.RecentFailures,
        journal.Totals));
}
