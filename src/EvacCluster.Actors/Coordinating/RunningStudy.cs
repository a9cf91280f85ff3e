using System.Diagnostics;
using EvacCluster.Protocol;
using Proto;

namespace EvacCluster.Actors.Coordinating;

/// <summary>What the coordinator keeps of a study beside its schedule: its actor, its trace and its rates.</summary>
internal sealed class RunningStudy(StudyRequest request, PID actor, TimeSpan started)
{
    private readonly RateWindow replications = new(started);
    private readonly RateWindow personSteps = new(started);
    private long leases;

    public StudyRequest Request => request;

    public PID Actor => actor;

    public Activity? Span { get; } =
        Tracing.StartRoot("study")?.SetTag("evac.job", request.JobId).SetTag("evac.study", request.Ledger.Name);

    /// <summary>A traced piece of work whose results are in the next commit.</summary>
    public string? TracedWork { get; set; }

    /// <summary>What holds it up, or nothing.</summary>
    public string Note { get; set; } = "";

    /// <summary>Why the scheduler stops it, if it does.</summary>
    public Exception? Failure { get; set; }

    public long FailedReplications { get; set; }

    public Activity? StartLeaseSpan() => Tracing.IsTraced(leases++) ? Tracing.StartChild("lease", Span?.Id) : null;

    public void Trace(LeaseReport report) => TracedWork = report.Traceparent.Length > 0 ? report.Traceparent : TracedWork;

    public void Count(Committed commit, TimeSpan now)
    {
        replications.Add(now, commit.Count.Stored);
        personSteps.Add(now, commit.PersonSteps);
    }

    public StudyStatus StatusAt(TimeSpan now) => new(
        request.JobId, request.Ledger.Name, request.Ledger.Progress, now - started, replications.PerSecond(now),
        personSteps.PerSecond(now))
    { Note = Note };
}
