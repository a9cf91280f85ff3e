using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>Draws a person's value from a distribution.</summary>
internal static class Draw
{
    // Normal values are much quicker to draw directly than from their quantiles, unless most fall outside the limits.
    private const int Tries = 32;

    public static double From(Distribution distribution, RandomStream random, int person)
    {
        var (kind, mean, deviation, min, max) = distribution;
        var index = 2L * (Tries + 1) * person;
        if (kind is DistributionKind.Normal or DistributionKind.LogNormal)
        {
            if (deviation == 0)
            {
                return Math.Clamp(mean, min, max);
            }

            for (var end = index + (2 * Tries); index < end; index += 2)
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
        }

        return Quantiles.At(distribution, random.Uniform(index));
    }

    // The value so many standard deviations up the underlying normal distribution, before any cut.
    private static double AtScore(Distribution distribution, double score)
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
