using System.Globalization;
using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Statistics.Comparing;

namespace EvacCluster.Studies.Robustness;

internal enum QueueWeightStatus
{
    /// <summary>No reversal was found.</summary>
    Holds,

    /// <summary>The order of two points is reversed beyond noise.</summary>
    Turns,

    /// <summary>The best point changes, but noise could explain that.</summary>
    BestDiffers,
    TooCostly,
    NotTried,
}

/// <summary>Two points with one value of <c>queue_weight</c>, the better first. A weight of null is the study's own.</summary>
internal sealed record Standing(double? Weight, PointSummary Ahead, PointSummary Behind)
{
    /// <summary>The first thing in the order of the ranking that sets the two apart, and its value at each.</summary>
    public (string Name, double? Ahead, double? Behind) Measure(ComparisonCriteria criteria)
    {
        (string Name, Func<PointSummary, double?> Of)[] measures =
        [
            ("deaths per run", point => point.Find(PointMetrics.Deaths)?.Mean),
            ("share of unfinished runs", point => point.UnfinishedShare?.Value),
            ($"{criteria.Statistic.ToString().ToLowerInvariant()} {criteria.Metric}", criteria.ValueOf),
        ];
        var (name, of) = measures.FirstOrDefault(measure => measure.Of(Ahead) != measure.Of(Behind), measures[^1]);
        return (name, of(Ahead), of(Behind));
    }

    /// <summary>Such as "mean time_s 41.2 against 50.3", with enough decimals to tell the two apart.</summary>
    public string Describe(ComparisonCriteria criteria)
    {
        var (name, ahead, behind) = Measure(criteria);
        var decimals = Math.Max(Figures.DecimalsFor(ahead ?? 0, 3), Figures.DecimalsFor(ahead - behind ?? 0, 1));
        string Text(double? value) => value is { } known ? Figures.Of(known, decimals) : "none";
        return $"{name} {Text(ahead)} against {Text(behind)}";
    }

    public override string ToString() => Weight is { } weight
        ? $"with queue_weight {weight.ToString(CultureInfo.InvariantCulture)}"
        : "as the study has it";
}

/// <summary>Whether a ranking turns on <c>queue_weight</c>, which is a judgement and not a measurement.</summary>
/// <param name="Status">The answer.</param>
/// <param name="Sentence">The answer in words.</param>
internal sealed record QueueWeightFinding(QueueWeightStatus Status, string Sentence)
{
    /// <summary>What the points were ranked by.</summary>
    public ComparisonCriteria Criteria { get; init; } = new();

    /// <summary>The two opposite orders, if there are any.</summary>
    public IReadOnlyList<Standing> Standings { get; init; } = [];

    /// <summary>How many replications of each leading point were run again.</summary>
    public int Reruns { get; init; }

    public static QueueWeightFinding Reversal(
        Standing one, Standing other, bool isClear, ComparisonCriteria criteria, Func<PointSummary, string> nameOf) => new(
        isClear ? QueueWeightStatus.Turns : QueueWeightStatus.BestDiffers,
        (isClear ? "The ranking turns on queue_weight" : "The best point changes, though perhaps by noise, with queue_weight")
        + $", which is a judgement and not a measurement: {one}, {nameOf(one.Ahead)} is ahead of {nameOf(one.Behind)} "
        + $"({one.Describe(criteria)}), but {other}{(other.Weight == 0 ? ", where everybody takes the nearest exit" : "")}, "
        + $"the second is ahead{(isClear ? " by more than noise" : "")} ({other.Describe(criteria)}).")
        {
            Criteria = criteria,
            Standings = [one, other],
        };
}
