using System.Globalization;
using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics.Comparing;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Studies.Robustness;

/// <summary>
/// Compares the rankings at the values of <c>queue_weight</c> that a study sweeps. A layout is what remains of a point without
/// that value.
/// </summary>
internal sealed class SweptWeights(StoredStudy study, int axis, ComparisonCriteria criteria)
{
    // Percentiles are compared by resampling, which is slow.
    private readonly int mostLayouts = criteria.Statistic == Statistic.Mean ? 30 : 8;

    /// <summary>Null with fewer than two layouts at two weights. The points are read twice.</summary>
    public QueueWeightFinding? Compare(IEnumerable<PointSummary> points)
    {
        var layouts = LeadingLayouts(points);
        if (layouts.Count < 2)
        {
            return null;
        }

        List<PointSummary> compared = [.. points.Where(point => layouts.Contains(LayoutOf(point)))];
        var orders = compared.GroupBy(WeightOf, (_, same) => same.Order(criteria.Ranking).ToList())
            .Where(order => order.Count > 1).ToList();
        if (orders.Count < 2)
        {
            return null;
        }

        // Each pair of layouts, the best first, with its standing at every weight.
        var pairs = (
            from order in orders
            from ahead in order.Index()
            from behind in order.Skip(ahead.Index + 1)
            let places = (Ahead: layouts.IndexOf(LayoutOf(ahead.Item)), Behind: layouts.IndexOf(LayoutOf(behind)))
            group new Standing(WeightOf(behind), ahead.Item, behind)
                by (Math.Min(places.Ahead, places.Behind), Math.Max(places.Ahead, places.Behind)) into pair
            orderby pair.Key
            select pair.ToList()).ToList();
        var risk = Comparison.RiskOf(pairs.Sum(pair => pair.Count), compared);
        var disputed = pairs.FindAll(pair => Opposite(pair) is not null);
        var bests = orders.ConvertAll(order => order[0]);

        var clear = disputed.Select(pair => Opposite(pair.FindAll(standing => IsClear(standing, risk))));
        var ofBests = disputed.Select(pair => Opposite(pair.FindAll(standing => bests.Contains(standing.Ahead))));
        return Finding(clear, isClear: true) ?? Finding(ofBests, isClear: false) ?? new(
            QueueWeightStatus.Holds,
            $"The ranking does not turn on queue_weight: at its {orders.Count:N0} values the same settings are best, and no "
            + $"order among the leading {layouts.Count} is reversed by more than noise.");
    }

    private QueueWeightFinding? Finding(IEnumerable<Standing[]?> reversals, bool isClear) =>
        reversals.OfType<Standing[]>().FirstOrDefault() is [var one, var other]
            ? QueueWeightFinding.Reversal(one, other, isClear, criteria, LayoutOf)
            : null;

    // The winners at every weight come first, then the seconds, and so on.
    private List<string> LeadingLayouts(IEnumerable<PointSummary> points)
    {
        var (ranking, leaders) = (criteria.Ranking, new SortedDictionary<double, SortedSet<PointSummary>>());
        foreach (var point in points)
        {
            leaders.TryAdd(WeightOf(point), new(ranking));
            ranking.Keep(leaders[WeightOf(point)], point, mostLayouts);
        }

        return [.. leaders.Values.Reverse().SelectMany(best => best.Index()).OrderBy(place => place.Index)
            .Select(place => LayoutOf(place.Item)).Distinct().Take(mostLayouts)];
    }

    // The standing at the greatest weight, and the one at the least weight that contradicts it.
    private Standing[]? Opposite(List<Standing> standings) =>
        standings.MaxBy(standing => standing.Weight) is { } one
        && standings.Where(standing => LayoutOf(standing.Ahead) != LayoutOf(one.Ahead))
            .MinBy(standing => standing.Weight) is { } other
            ? [one, other]
            : null;

    private bool IsClear(Standing standing, double risk) => Contrast.Of(
        StudyComparison.RunsOf(study, standing.Behind.Point, criteria),
        StudyComparison.RunsOf(study, standing.Ahead.Point, criteria),
        criteria,
        risk,
        study.Info.Seed).Verdict == Verdict.Worse;

    private double WeightOf(PointSummary point) => double.Parse(point.Values[axis], CultureInfo.InvariantCulture);

    private string LayoutOf(PointSummary point) => AnswerText.Describe(
        point.Case, study.Info.SweptNames.Where((_, at) => at != axis), point.Values.Where((_, at) => at != axis));
}
