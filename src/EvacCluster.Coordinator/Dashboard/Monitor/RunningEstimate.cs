using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Coordinator.Dashboard.Monitor;

/// <summary>The main metric of one point over replications 0 to n − 1, and the way its interval narrowed as n grew.</summary>
internal sealed class RunningEstimate
{
    /// <summary>Read between two looks at the clock, so that even a busy machine gets on.</summary>
    private const int Batch = 2048;
    private const int FirstMark = 4;
    private const double MarkGrowth = 1.12;

    private readonly Sample sample = new();
    private readonly List<double[]> marks = [];
    private readonly int[] statuses = new int[Enum.GetValues<ReplicationStatus>().Length];
    private readonly string name;
    private readonly int metric;
    private int runs;
    private int nextMark = FirstMark;

    public RunningEstimate(StoredPoint point)
    {
        // Runs of a fixed duration all take the same time.
        name = !point.HasFixedDuration ? PointMetrics.Time
            : point.Metrics.Own.FirstOrDefault(own => own.Contains("flow", StringComparison.Ordinal)) ?? "evacuated";
        metric = point.Metrics.IndexOf(name);
    }

    /// <summary>Takes in the results that are new. False if the time ran out first.</summary>
    public bool CatchUp(StoredStudy study, StoredPoint point, Func<bool> hasTime)
    {
        while (runs < point.Wanted && study.Result(point, runs) is { } result)
        {
            sample.Add(point.Metrics.ValueOf(result, metric));
            statuses[(int)result.Status]++;
            if (++runs == nextMark)
            {
                marks.AddRange(MarkOf(sample.Summarize(name)));
                nextMark = (int)Math.Ceiling(runs * MarkGrowth);
            }

            if (runs % Batch == 0 && !hasTime())
            {
                return false;
            }
        }

        return true;
    }

    public object Describe()
    {
        var summary = sample.Summarize(name);
        var decimals = Figures.DecimalsFor([summary]);
        return new
        {
            Metric = name,
            Runs = runs,
            Mean = Figures.Mean(summary, decimals),
            P95 = summary.HasP95 ? Figures.Of(summary.P95, decimals) : "-",
            P95Range = summary.HasP95Low ? Figures.Range(summary.P95Low, summary.P95High, decimals) : "",
            Unfinished = statuses[(int)ReplicationStatus.Unfinished],
            Fatal = statuses[(int)ReplicationStatus.Fatal],
            Failed = statuses[(int)ReplicationStatus.Failed],
            Marks = marks.Concat(MarkOf(summary)).ToList(),
        };
    }

    private double[][] MarkOf(MetricSummary summary) =>
        summary.HasCiLow ? [[runs, summary.CiLow, summary.Mean, summary.CiHigh]] : [];
}
