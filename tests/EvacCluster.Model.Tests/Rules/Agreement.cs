using EvacCluster.Model.Outcomes;

namespace EvacCluster.Model.Tests.Rules;

/// <summary>Compares runs with recorded figures that come without a deviation.</summary>
internal static class Agreement
{
    /// <summary>Within four combined standard errors, taking our deviation for both.</summary>
    public static void AssertMean(IEnumerable<double> values, double mean, int referenceCount)
    {
        var all = values.ToArray();
        var ours = all.Average();
        var variance = all.Sum(value => Math.Pow(value - ours, 2)) / (all.Length - 1);
        Assert.Equal(mean, ours, 4 * Math.Sqrt((variance / all.Length) + (variance / referenceCount)));
    }

    /// <summary>Within three combined standard errors: four would let almost any share of so few runs pass.</summary>
    public static void AssertUnfinished(ReplicationOutcome[] outcomes, int unfinished, int referenceCount)
    {
        var ours = outcomes.Count(outcome => outcome.Ending == Ending.Unfinished);
        var pooled = (double)(ours + unfinished) / (outcomes.Length + referenceCount);
        var error = Math.Sqrt(pooled * (1 - pooled) * ((1.0 / outcomes.Length) + (1.0 / referenceCount)));
        Assert.Equal((double)unfinished / referenceCount, (double)ours / outcomes.Length, 3 * error);
    }
}
