using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>Draws a person's value from a distribution.</summary>
internal static class Draw
{
    // Values outside the limits are drawn again. So many tries fail only for limits that the checks refuse.
    private const int Tries = 1024;

    public static double From(Distribution distribution, RandomStream random, int person)
    {
        var (kind, mean, deviation, min, max) = distribution;
        var index = 2L * Tries * person;
        if (kind == DistributionKind.Uniform)
        {
            return min + ((max - min) * random.Uniform(index));
        }

        for (var end = index + (2 * Tries); index < end && deviation > 0; index += 2)
        {
            // Marsaglia's polar method, which needs no sine.
            var (x, y) = ((2 * random.Uniform(index)) - 1, (2 * random.Uniform(index + 1)) - 1);
            if ((x * x) + (y * y) is > 0 and < 1 and var square
                && AtScore(distribution, x * Math.Sqrt(-2 * PortableMath.Log(square) / square)) is var value
                && value >= min && value <= max)
            {
                return value;
            }
        }

        return Math.Clamp(mean, min, max);
    }

    /// <summary>Whether about a fiftieth, at least, of a normal or log-normal distribution lies within its limits.</summary>
    public static bool CanFindValues(Distribution distribution)
    {
        const double Slice = 0.05;
        var share = Enumerable.Range(-80, 161).Select(slice => slice * Slice)
            .Where(score => AtScore(distribution, score) is var value && value >= distribution.Min && value <= distribution.Max)
            .Sum(score => Slice * PortableMath.Exp(-score * score / 2) / Math.Sqrt(2 * Math.PI));
        return share >= 0.019;
    }

    /// <summary>The value so many standard deviations up the underlying normal distribution, before any cut.</summary>
    public static double AtScore(Distribution distribution, double score)
    {
        var (kind, mean, deviation, _, _) = distribution;
        if (kind != DistributionKind.LogNormal || mean <= 0)
        {
            return mean + (deviation * score);
        }

        var variance = PortableMath.Log(1 + (deviation / mean * (deviation / mean)));
        return mean * PortableMath.Exp((Math.Sqrt(variance) * score) - (variance / 2));
    }
}
