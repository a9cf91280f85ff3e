namespace EvacCluster.Studies.Statistics.Comparing;

internal enum Statistic
{
    Mean,
    Median,
    P95,
}

/// <summary>A point's statistic minus the reference's, over the replications in which both have a value.</summary>
/// <param name="Pairs">The replications used.</param>
/// <param name="Dropped">Those that both ran, but where one has no value that the statistic can use.</param>
/// <param name="Estimate">Null without pairs, or if both statistics are infinite.</param>
/// <param name="Interval">Null with too few pairs.</param>
internal sealed record Difference(int Pairs, int Dropped, double? Estimate, (double Low, double High)? Interval)
{
    /// <summary>+1 or -1 if the interval lies wholly on that side of zero; else 0.</summary>
    public int ClearSign => Interval switch { { Low: > 0 } => 1, { High: < 0 } => -1, _ => 0 };

    /// <summary>Values are by replication. NaN is none; infinity counts in a percentile, but not in a mean.</summary>
    public static Difference Of(
        IReadOnlyList<double> point, IReadOnlyList<double> reference, Statistic statistic, double risk, ulong seed)
    {
        Func<double, bool> isUsable = statistic == Statistic.Mean ? double.IsFinite : value => !double.IsNaN(value);
        var shared = Math.Min(point.Count, reference.Count);
        int[] pairs = [.. Enumerable.Range(0, shared).Where(index => isUsable(point[index]) && isUsable(reference[index]))];
        var ofPoint = Array.ConvertAll(pairs, index => point[index]);
        var ofReference = Array.ConvertAll(pairs, index => reference[index]);
        var (estimate, interval) = pairs.Length == 0 ? default
            : statistic == Statistic.Mean ? OfMeans([.. ofPoint.Zip(ofReference, (one, other) => one - other)], risk)
            : new PairedBootstrap(ofPoint, ofReference, statistic).Estimate(risk, seed);
        return new Difference(pairs.Length, shared - pairs.Length, estimate is { } value ? Tidy(value) : null,
            interval is var (low, high) ? (Tidy(low), Tidy(high)) : null);
    }

    // A difference of rounded values has dust of their size, not of its own.
    private static double Tidy(double value) => Rounding.ToDigits(Math.Round(value, 10), 9);

    private static (double?, (double, double)?) OfMeans(double[] differences, double risk)
    {
        var (count, mean) = (differences.Length, differences.Average());
        var deviation = Math.Sqrt(differences.Sum(difference => (difference - mean) * (difference - mean)) / (count - 1));

        // Times come in whole steps, so a few differences can all be equal by chance. Then the sign test must agree.
        if (count < 2 || (deviation <= 1e-9 * Math.Abs(mean) && Math.ScaleB(1, 1 - count) > risk))
        {
            return (mean, null);
        }

        var half = Student.HalfWidth(deviation, count, risk);
        return (mean, (mean - half, mean + half));
    }
}
