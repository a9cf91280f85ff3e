using EvacCluster.Actors.Scheduling;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Actors.Coordinating;

/// <summary>What has happened on a coordinator: it writes the log, and keeps totals and the latest failures.</summary>
internal sealed class Journal(ILogger log)
{
    private const int KeptFailures = 50;

    private readonly Queue<Failure> failures = new();
    private readonly HashSet<string> refused = [];

    public ClusterTotals Totals { get; set; } = new();

    public IReadOnlyList<Failure> RecentFailures => [.. failures.Reverse()];

    public void NodeJoined(string node, int threads, bool isDrained) => log.LogInformation(
        "Node {Node} joined with {Threads} thread(s).{Drained}", node, threads,
        isDrained ? " It is drained, and gets no work until that is undone." : "");

    public void NodeLeft(string node) => log.LogInformation("Node {Node} left.", node);

    public void NodeLost(string node, IEnumerable<RunningStudy> studies)
    {
        log.LogWarning("Node {Node} was lost. Its work goes to the others.", node);
        Remember(node, "The node was lost. Its work went to the others.", studies);
    }

    public void NodeSetAside(string node, NodeSetAside aside, IEnumerable<RunningStudy> studies)
    {
        var reason = $"for {aside.Duration.TotalMinutes:0} minutes, because replications that threw on it ran well elsewhere. "
            + $"Its last error was: {aside.LastError}";
        log.LogWarning("Node {Node} is set aside {Reason}", node, reason);
        Remember(node, $"The node was set aside {reason}", studies);
    }

    public void NodeRanOutOfMemory(string node, RunningStudy study, int threads) => Warn(
        study,
        node,
        $"Node {node} ran out of memory, and " + (threads == 0
            ? "is set aside for this study. Its work goes to the others."
            : $"now runs this study on {threads} thread(s)."));

    public void NodeDrained(Drain order) =>
        log.LogInformation("{Node} {Order}.", order.NodeOrMachine, order.IsDraining ? "gets no more work" : "gets work again");

    public void StudyLacksMemory(RunningStudy study, long bytesEach) => Warn(
        study,
        null,
        study.Note = $"No worker has enough memory for the study; one thread is estimated to need {ByteSize.Format(bytesEach)}. "
            + "Add a node with more, or use larger cells or fewer people.");

    public void StudyKillsNodes(RunningStudy study, StudyKillsNodes killer)
    {
        study.Failure = new StudySetAsideException(
            $"The study was set aside, because {killer.Deaths} nodes died one after another while they ran "
            + $"point {killer.PointId}. They may have been killed for their memory: see their systems' logs.");
        Remember(study.Request.JobId, null, study.Failure.Message);
    }

    public void NodeRefused(string node, string reason)
    {
        if (refused.Count > 10_000)
        {
            refused.Clear();
        }

        if (refused.Add(node + reason))
        {
            log.LogWarning("Node {Node} was turned away. {Reason}", node, reason);
            Remember(null, node, $"The node was turned away. {reason}");
        }
    }

    public void StudyStarted(RunningStudy study) =>
        Tracing.Within(study.Span, () => log.LogDebug("Job {Job} started.", study.Request.JobId));

    public void StudyEnded(RunningStudy study, bool isComplete) =>
        Tracing.Within(
            study.Span, () => log.LogDebug("Job {Job} {Outcome}.", study.Request.JobId, isComplete ? "is complete" : "stopped"));

    public void LedgerFailed(RunningStudy study, Exception cause)
    {
        study.Span?.SetStatus(System.Diagnostics.ActivityStatusCode.Error, cause.Message);
        Remember(study.Request.JobId, null, cause.Message);
    }

    public void ReplicationFailed(RunningStudy study, string pointId, int replication, string node, string error)
    {
        Totals = Totals with { Failed = Totals.Failed + 1 };
        Remember(study.Request.JobId, node, $"Replication {replication} of point {pointId} failed: {error}");

        // A broken point fails in every replication, which must not flood the log.
        if (++study.FailedReplications <= 10 || long.IsPow2(study.FailedReplications))
        {
            study.Request.Observer?.Invoke($"Replication {replication} of point {pointId} failed on {node}: {error}");
            Tracing.Within(study.Span, () => log.LogWarning(
                "Replication {Replication} of point {Point} failed on {Node}: {Error}", replication, pointId, node, error));
        }
    }

    private void Remember(string node, string message, IEnumerable<RunningStudy> concerned)
    {
        Remember(null, node, message);
        concerned.ToList().ForEach(study => study.Request.Observer?.Invoke($"{node}: {message}"));
    }

    private void Warn(RunningStudy study, string? node, string message)
    {
        Tracing.Within(study.Span, () => log.LogWarning("Job {Job}: {Event}", study.Request.JobId, message));
        Remember(study.Request.JobId, node, message);
        study.Request.Observer?.Invoke(message);
    }

    private void Remember(string? jobId, string? node, string message)
    {
        failures.Enqueue(new Failure(DateTimeOffset.UtcNow, jobId, node, message));
        if (failures.Count > KeptFailures)
        {
            failures.Dequeue();
        }
    }
}
