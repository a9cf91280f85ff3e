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

    public void NodeJoined(string node, int threads) =>
        log.LogInformation("Node {Node} joined with {Threads} thread(s).", node, threads);

    public void NodeLeft(string node) => log.LogInformation("Node {Node} left.", node);

    public void NodeLost(string node)
    {
        log.LogWarning("Node {Node} was lost. Its work goes to the others.", node);
        Remember(null, node, "The node was lost. Its work went to the others.");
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
        if (Totals.Failed <= 10 || long.IsPow2(Totals.Failed))
        {
            Tracing.Within(study.Span, () => log.LogWarning(
                "Replication {Replication} of point {Point} failed on {Node}: {Error}", replication, pointId, node, error));
        }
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
