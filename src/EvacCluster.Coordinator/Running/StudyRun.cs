using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Hosting;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using EvacCluster.Reports.Report;
using EvacCluster.Studies;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Running;

/// <summary>A study on its way into a results folder, which it holds until it is disposed of. It prints nothing.</summary>
internal sealed class StudyRun : IDisposable
{
    private readonly string folder;
    private readonly StudyLedger ledger;
    private readonly CancellationTokenSource stop;

    public StudyRun(Study study, string folder, CancellationToken cancellation)
    {
        (this.folder, ledger) = (folder, StudyLedger.Open(folder, study, cancellation));
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, ledger.Folder.Lost);
    }

    public LedgerProgress Progress => ledger.Progress;

    /// <summary>Runs the replications that the folder lacks.</summary>
    public async Task SimulateAsync(CoordinatorHost host, string jobId, int priority = 0, Action<string>? observer = null)
    {
        try
        {
            var request = new StudyRequest(jobId, ledger, slotLimit: null) { Priority = priority, Observer = observer };
            await host.RunAsync(request, stop.Token);
        }
        finally
        {
            ledger.Folder.Verify();
        }
    }

    /// <summary>Writes the files beside the store, and shows each point's summary to an observer on the way.</summary>
    public void WriteResults(bool withReport, Action<PointSummary>? observe = null)
    {
        using var stored = Read();
        InOwnFolder(() =>
        {
            if (withReport)
            {
                StudyReport.WriteWithResultFiles(stored, folder, observe, stop.Token);
            }
            else
            {
                ResultFiles.Write(stored, folder, observe);
            }
        });
    }

    public StoredStudy Read()
    {
        StoredStudy? stored = null;
        try
        {
            InOwnFolder(() => stored = StoredStudy.Open(folder, stop.Token));
            return stored!;
        }
        catch
        {
            stored?.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        stop.Dispose();
        ledger.Dispose();
    }

    // By now the folder's name may lead to another study. That is then the error, whatever else it made go wrong.
    private void InOwnFolder(Action work)
    {
        ledger.Folder.Verify();
        try
        {
            work();
        }
        finally
        {
            ledger.Folder.Verify();
        }
    }
}
