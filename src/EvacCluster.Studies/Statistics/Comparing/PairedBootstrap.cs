using EvacCluster.Model.Randomness;
using MathNet.Numerics.Distributions;

namespace EvacCluster.Studies.Statistics.Comparing;

/// <summary>The difference of two medians or 95th percentiles, with an interval from resampling whole pairs.</summary>
internal sealed class PairedBootstrap(double[] point, double[] reference, Statistic statistic)
{
    private const int FewestForMedian = 10;
    private const int DrawsInAll = 10_000_000;
    private const int LeastInTail = 10;

    private readonly int[] pointOrder = Descending(point);
    private readonly int[] referenceOrder = Descending(reference);

    // How often each pair is in the sample.
    private readonly int[] weights = new int[point.Length];

    public (double? Estimate, (double Low, double High)? Interval) Estimate(double risk, ulong seed)
    {
        Array.Fill(weights, 1);
        var estimate = WeightedDifference();
        var fewest = statistic == Statistic.P95 ? PercentileRanks.FewestForP95 : FewestForMedian;
        return double.IsNaN(estimate) ? default : (estimate, weights.Length < fewest ? null : Interval(estimate, risk, seed));
    }

    private static int[] Descending(double[] values)
    {
        var order = Enumerable.Range(0, values.Length).ToArray();
        Array.Sort(Array.ConvertAll(values, value => -value), order);
        return order;
    }

    private (double Low, double High) Interval(double estimate, double risk, ulong seed)
    {
        var resamples = new double[Math.Clamp(DrawsInAll / weights.Length, 400, 4000)];
        for (var resample = 0; resample < resamples.Length; resample++)
        {
            var random = new RandomStream(seed, resample, Purpose.Choice);
            Array.Clear(weights);
            for (var draw = 0; draw < weights.Length; draw++)
            {
                weights[random.Below(draw, weights.Length)]++;
            }

            resamples[resample] = WeightedDifference();
        }

        // Infinity minus infinity could be anything, so it counts against the interval at both ends. NaN sorts first.
        Array.Sort(resamples);
        var unknown = resamples.Count(double.IsNaN);
        var inTail = Math.Max(LeastInTail, (int)(resamples.Length * risk / 2));
        if (unknown >= inTail)
        {
            return (double.NegativeInfinity, double.PositiveInfinity);
        }

        // A tail too thin for the resamples to show is extrapolated as a normal one.
        var (low, high) = (resamples[inTail - 1], resamples[^(inTail - unknown)]);
        var stretch =
            Rounding.ToDigits(Normal.InvCDF(0, 1, risk / 2) / Normal.InvCDF(0, 1, (double)inTail / resamples.Length), 6);
        return stretch > 1 && double.IsFinite(estimate)
            ? (estimate - stretch * Math.Max(0, estimate - low), estimate + stretch * Math.Max(0, high - estimate))
            : (low, high);
    }

    private double WeightedDifference() => Percentile(point, pointOrder) - Percentile(reference, referenceOrder);

    private double Percentile(double[] values, int[] order) => statistic == Statistic.P95
        ? At(PercentileRanks.Nearest(order.Length, 95), values, order)
        : (At((order.Length + 1) / 2, values, order) + At(order.Length / 2 + 1, values, order)) / 2;

    private double At(int rank, double[] values, int[] order)
    {
        var next = 0;
        for (var above = order.Length - rank; (above -= weights[order[next]]) >= 0;)
        {
            next++;
        }

        return values[order[next]];
    }
}
