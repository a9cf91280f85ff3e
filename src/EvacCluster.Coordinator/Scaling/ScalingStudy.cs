using System.Diagnostics;
using System.Security.Cryptography;
using EvacCluster.Actors.Hosting;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies;
using EvacCluster.Studies.Storage;
using Google.Protobuf;

namespace EvacCluster.Coordinator.Scaling;

/// <summary>One timed run of a study on so many workers.</summary>
internal sealed record Timing(int Workers, long Replications, double Seconds, string Digest);

/// <summary>Times a study on several numbers of workers, each time into a new store, so that nothing is reused.</summary>
internal sealed class ScalingStudy(CoordinatorHost host, Study study, bool isWeak, CancellationToken cancellation)
{
    /// <summary>The sizes take turns, so that a slow minute of the machine does not fall on one of them.</summary>
    public async Task<List<Timing>> RunAsync(IReadOnlyList<int> sizes, int repeats, Action<Timing> done)
    {
        // Untimed, so that every worker has compiled its code and computed its fields.
        var warmUp = await TimeAsync(sizes[^1]);
        var timings = new List<Timing>();
        foreach (var workers in Enumerable.Repeat(sizes, repeats).SelectMany(round => round))
        {
            var timing = await TimeAsync(workers);
            if (timing.Digest != warmUp.Digest)
            {
                throw new LedgerException(
                    $"The results on {workers} workers differ from those on {warmUp.Workers}. "
                    + "Check that all nodes run the same version.");
            }

            timings.Add(timing);
            done(timing);
        }

        return timings;
    }

    private async Task<Timing> TimeAsync(int workers)
    {
        var sized = isWeak ? study with { Replications = ReplicationRule.Fixed(study.Replications.Max * workers) } : study;
        var folder = Directory.CreateTempSubdirectory("evac-scale-");
        try
        {
            using var ledger = StudyLedger.Open(folder.FullName, sized, cancellation);
            var clock = Stopwatch.StartNew();
            await host.RunAsync(folder.Name, ledger, workers, cancellation);
            var seconds = clock.Elapsed.TotalSeconds;
            return ledger.Progress.Failed == 0
                ? new Timing(workers, ledger.Progress.Done, seconds, DigestOf(folder.FullName))
                : throw new LedgerException("Some replications failed, so the times mean nothing. 'evac run' shows why.");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    // Of the replications that every size runs.
    private string DigestOf(string folder)
    {
        using var stored = StoredStudy.Open(folder, cancellation);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var result in stored.Points().SelectMany(point => stored.Results(point).Take(study.Replications.Max)))
        {
            hash.AppendData(result.ToByteArray());
        }

        return Convert.ToHexString(hash.GetHashAndReset());
    }
}
