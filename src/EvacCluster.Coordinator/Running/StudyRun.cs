using EvacCluster.Actors.Hosting;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using EvacCluster.Reports.Report;
using EvacCluster.Studies;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Running;

/// <summary>A study on its way into a results folder, which it holds until it is disposed of. It prints nothing.</summary>
internal sealed class StudyRun(Study study, string folder, CancellationToken cancellation) : IDisposable
{
    private readonly StudyLedger ledger = StudyLedger.Open(folder, study, cancellation);

    public LedgerProgress Progress => ledger.Progress;

    /// <summary>Runs the replications that the folder lacks.</summary>
    public Task SimulateAsync(CoordinatorHost host, string jobId) => host.RunAsync(jobId, ledger, cancellation);

    /// <summary>Writes the files beside the store, and shows each point's summary to an observer on the way.</summary>
    public void WriteResults(bool withReport, Action<PointSummary>? observe = null)
    {
        using var stored = Read();
        if (withReport)
        {
            StudyReport.WriteWithResultFiles(stored, folder, observe, cancellation);
        }
        else
        {
            ResultFiles.Write(stored, folder, observe);
        }
    }

    public StoredStudy Read() => StoredStudy.Open(folder, cancellation);

    public void Dispose() => ledger.Dispose();
}
