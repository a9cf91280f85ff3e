using EvacCluster.Model.Calibrated;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Protocol;
using EvacCluster.Studies.Statistics.Comparing;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Studies.Robustness;

/// <summary>Finds out whether the ranking of a study's calibrated points turns on <c>queue_weight</c>.</summary>
internal static class QueueWeightCheck
{
    private static readonly string Model = new CalibratedModel().Name;

    /// <summary>Null where the weight has no order to change.</summary>
    /// <param name="study">The stored results.</param>
    /// <param name="leading">The best points, in any order.</param>
    /// <param name="criteria">What they are ranked by.</param>
    /// <param name="cancellation">Ends any reruns.</param>
    public static QueueWeightFinding? Of(
        StoredStudy study, IEnumerable<PointSummary> leading, ComparisonCriteria criteria, CancellationToken cancellation)
    {
        bool Counts(PointSummary point) => point.Model == Model && criteria.AppliesTo(point);

        var axis = study.Info.SweptNames.ToList().FindIndex(name =>
            name.Split('.')[^1].Equals(CalibratedParameters.QueueWeight.Name, StringComparison.OrdinalIgnoreCase));
        if (axis >= 0 && study.Points().DistinctBy(point => point.Values[axis]).Skip(1).Any())
        {
            return new SweptWeights(study, axis, criteria).Compare(study.Summaries().Where(Counts));
        }

        // A few reruns give no interval for a percentile.
        var byMean = criteria with { Statistic = Statistic.Mean };
        return new NearestExitTrial(study, byMean, cancellation)
            .Run([.. leading.Where(Counts).Order(byMean.Ranking).DistinctBy(point => point.PointId)]);
    }
}
