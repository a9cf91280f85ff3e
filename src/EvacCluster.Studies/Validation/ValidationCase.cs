using EvacCluster.Model.Randomness;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Studies.Validation;

/// <summary>A study, and the limits that its statistics must keep.</summary>
internal sealed record ValidationCase(
    string Name, string Title, string Source, Study Study, IReadOnlyList<ValidationCheck> Checks)
{
    /// <summary>Runs the points that the checks name, in memory, with the seeds that <c>evac run</c> would use.</summary>
    public IReadOnlyList<CheckResult> Run(ParallelOptions options)
    {
        var summaries = new Dictionary<int, PointSummary>();
        PointSummary SummaryOf(int point) =>
            summaries.TryGetValue(point, out var known) ? known : summaries[point] = Simulate(Study.PointAt(point), options);
        return [.. Checks.Select(check => check.Judge(SummaryOf))];
    }

    private PointSummary Simulate(StudyPoint point, ParallelOptions options)
    {
        var (scenario, results) = (point.Scenario, new ReplicationResult[Study.Replications.Min]);
        Parallel.For(0, results.Length, options, () => scenario.Model.Create(scenario), (replication, _, simulation) =>
        {
            var seed = Seeds.Of(Study.Seed, replication);
            results[replication] = ResultCodec.Encode(replication, seed, simulation.Run(seed, options.CancellationToken));
            return simulation;
        }, _ => { });
        return PointStatistics.Summarize(PointMetrics.Of(scenario), results);
    }
}
