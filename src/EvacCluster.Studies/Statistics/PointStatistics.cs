using EvacCluster.Protocol;

namespace EvacCluster.Studies.Statistics;

/// <summary>Sees a result, and its value for each of the point's metrics.</summary>
internal delegate void ResultVisitor(ReplicationResult result, ReadOnlySpan<double> values);

/// <summary>Turns the results of one point into its statistics.</summary>
internal static class PointStatistics
{
    /// <summary>
    /// Fills in the counts, the shares and the metrics. When millions of distinct values would not fit in
    /// <paramref name="mostHeld"/>, the results are read again for the metrics that had to wait.
    /// </summary>
    public static PointSummary Summarize(
        PointMetrics metrics, IEnumerable<ReplicationResult> results, ResultVisitor? visit = null, int mostHeld = 6_000_000,
        int runsPerSample = 1)
    {
        var summary = new PointSummary();
        var finished = new MetricSummary?[metrics.Names.Count];
        do
        {
            (summary.N, summary.Unfinished, summary.Fatal, summary.Failed) = (0, 0, 0, 0);
            var samples = Array.ConvertAll(finished, done => done is null ? new Sample(runsPerSample) : null);
            var values = new double[samples.Length];
            foreach (var result in results)
            {
                Count(summary, result.Status);
                metrics.Read(result, values);
                visit?.Invoke(result, values);
                for (var metric = 0; metric < samples.Length; metric++)
                {
                    samples[metric]?.Add(values[metric]);
                }

                if (summary.N % 1024 == 0)
                {
                    PostponeLargest(samples, mostHeld);
                }
            }

            for (var metric = 0; metric < samples.Length; metric++)
            {
                finished[metric] ??= samples[metric]?.Summarize(metrics.Names[metric]);
            }

            visit = null;
        }
        while (Array.IndexOf(finished, null) >= 0);

        summary.Metrics.AddRange(finished!);
        if (summary.N - summary.Failed is > 0 and var ran)
        {
            summary.UnfinishedShare = Wilson.Of(summary.Unfinished, ran, runsPerSample);
            summary.FatalShare = Wilson.Of(summary.Fatal, ran, runsPerSample);
        }

        return summary;
    }

    private static void Count(PointSummary summary, ReplicationStatus status)
    {
        summary.N++;
        summary.Unfinished += status == ReplicationStatus.Unfinished ? 1 : 0;
        summary.Fatal += status == ReplicationStatus.Fatal ? 1 : 0;
        summary.Failed += status == ReplicationStatus.Failed ? 1 : 0;
    }

    private static void PostponeLargest(Sample?[] samples, int mostHeld)
    {
        while (samples.Sum(sample => (long)(sample?.Held ?? 0)) > mostHeld && samples.Count(sample => sample is not null) > 1)
        {
            samples[Array.IndexOf(samples, samples.MaxBy(sample => sample?.Held ?? -1))] = null;
        }
    }
}
