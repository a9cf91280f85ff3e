using EvacCluster.Model.Randomness;

namespace EvacCluster.Protocol.Uncertain;

/// <summary>
/// Halton's low-discrepancy sequence with nested random scrambling (Owen 1995, in Matoušek's linear form). Each point is
/// uniform, any first n of them fill the cube evenly, and a longer sample begins with the shorter one.
/// </summary>
internal static class Halton
{
    public const int MostDimensions = 64;

    private static readonly int[] Primes =
    [
        .. Enumerable.Range(2, 400).Where(number => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0))
            .Take(MostDimensions),
    ];

    /// <summary>One coordinate of a point, in [0, 1).</summary>
    public static double At(ulong seed, int dimension, int index)
    {
        var (radix, random) = (Primes[dimension], new RandomStream(seed, dimension, Purpose.Scramble));
        var value = 0.0;
        for (var power = 1L; power <= int.MaxValue; power *= radix)
        {
            // Each digit is permuted in a way that depends on the digits before it.
            var branch = 2 * (power + (index % power));
            var (factor, shift) = (1 + random.Below(branch, radix - 1), random.Below(branch + 1, radix));
            var digit = ((index / power % radix * factor) + shift) % radix;
            value += digit / ((double)power * radix);
        }

        return value;
    }
}
