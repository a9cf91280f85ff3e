using System.Diagnostics;
using EvacCluster.Model.Randomness;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Uncertain;

namespace EvacCluster.Actors.Working;

/// <summary>Runs a lease until it is done, over its budget or revoked, and reports the replications that finished.</summary>
internal sealed class LeaseRunner(ISimulator simulator)
{
    /// <summary>A heartbeat waits behind a report: this much takes two seconds at 2 Mbit/s.</summary>
    private const int MaxReportBytes = 512 << 10;

    public LeaseReport Run(Lease lease, ScenarioParts parts, CancellationToken revoked)
    {
        var report = new LeaseReport { Lease = lease.Id, Study = lease.Study };
        var started = Stopwatch.GetTimestamp();
        long bytes = 0;
        foreach (var range in lease.Ranges)
        {
            var point = new PointResults { PointId = range.PointId };
            var (bytesEach, uncertain) = (0, new UncertainScenario(range.Scenario ?? new(), range.StudySeed));
            for (var replication = range.First; replication < range.First + range.Count; replication++)
            {
                var mustStop = revoked.IsCancellationRequested || report.Seconds > lease.BudgetSeconds || bytes > MaxReportBytes
                    || report.OutOfMemory;
                if (mustStop || Replicate(range, uncertain, replication, parts, report, revoked) is not { } result)
                {
                    return report;
                }

                if (replication == range.First)
                {
                    report.Points.Add(point);
                    bytesEach = result.CalculateSize();
                }

                point.Results.Add(result);
                bytes += bytesEach;
                report.Seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
            }
        }

        return report;
    }

    public void Release() => simulator.Release();

    private ReplicationResult? Replicate(
        LeasedRange range, UncertainScenario uncertain, int replication, ScenarioParts parts, LeaseReport report,
        CancellationToken revoked)
    {
        var seed = Seeds.Of(range.StudySeed, replication);
        try
        {
            var drawn = uncertain.Draw(replication);
            var own = drawn.Values.Length == 0 ? range : new LeasedRange { PointId = range.PointId, Scenario = drawn.Data };
            return drawn.AddValuesTo(ResultCodec.Encode(replication, seed, simulator.Run(own, parts, seed, revoked)));
        }
        catch (OperationCanceledException)
        {
            return null;
        }
        catch (Exception thrown)
        {
            report.OutOfMemory = thrown.GetBaseException() is OutOfMemoryException;
            return new ReplicationResult
            {
                Replication = replication,
                Seed = seed,
                Status = ReplicationStatus.Failed,
                Error = $"{thrown.GetType().Name}: {thrown.Message}",
            };
        }
    }
}
