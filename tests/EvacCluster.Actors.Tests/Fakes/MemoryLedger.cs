using EvacCluster.Model.Plans;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Tests.Fakes;

/// <summary>
/// A ledger in memory. Like a study with a precision, it can double a point's replications once they are stored.
/// </summary>
internal sealed class MemoryLedger : IStudyLedger
{
    private static readonly PlanData Room =
        PlanCodec.Encode(new Model.Plans.Plan { Width = 1, Height = 1, Cells = [CellKind.Floor] });
    private static readonly string RoomHash = ContentHash.Of(Room);

    private readonly Queue<WorkRange> missing = new();
    private readonly Dictionary<string, (int Planned, int Stored)> points = [];
    private readonly int most;

    public MemoryLedger(int points, int replications, int doublings = 0)
    {
        most = replications << doublings;
        Expected = points * most;
        Progress = new LedgerProgress(points * replications, 0, 0, 0);
        foreach (var id in Enumerable.Range(0, points).Select(point => $"p{point}"))
        {
            this.points[id] = (replications, 0);
            Plan(id, 0, replications);
        }
    }

    public string Name => "in memory";

    public int Expected { get; }

    public LedgerProgress Progress { get; private set; }

    public Dictionary<(string Point, int Replication), ReplicationResult> Stored { get; } = [];

    public Action? BeforeCommit { get; set; }

    public int PlanRequests { get; private set; }

    public WorkRange? TakeWork() => missing.TryDequeue(out var range) ? range : null;

    public PlanData PlanOf(string planHash)
    {
        PlanRequests++;
        return Room;
    }

    public CommitCount Commit(IReadOnlyList<CompletedBatch> batches)
    {
        BeforeCommit?.Invoke();
        var (stored, repeated) = (0, 0);
        foreach (var (point, result) in batches.SelectMany(batch => batch.Results.Select(result => (batch.PointId, result))))
        {
            Assert.InRange(result.Replication, 0, points[point].Planned - 1);
            if (!Stored.TryAdd((point, result.Replication), result))
            {
                repeated++;
                continue;
            }

            stored++;
            var (planned, done) = points[point];
            var more = done + 1 == planned && planned < most ? planned : 0;
            points[point] = (planned + more, done + 1);
            Plan(point, planned, more);
            Progress = Progress with { Planned = Progress.Planned + more, Done = Progress.Done + 1 };
        }

        return new CommitCount(stored, repeated);
    }

    private void Plan(string point, int first, int count)
    {
        if (count > 0)
        {
            missing.Enqueue(new WorkRange(point, new ScenarioData { PlanHash = RoomHash }, StudySeed: 1, first, count));
        }
    }
}
