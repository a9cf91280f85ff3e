using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Randomness;

/// <summary>
/// Draws one of a person's options with probability proportional to exp(score). Scores count from the highest, so none
/// overflows. Weights are whole numbers, exact to 10⁻⁶ of the largest, so their sums are the same on every CPU.
/// </summary>
internal static class ScoreDraw
{
    // Sixteen such weights still add up within an int.
    private const float HighestWeight = 1 << 26;

    /// <summary>The lane drawn. <paramref name="allowed"/> has a bit for each lane that may be, and at least one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Among(Vector256<float> scores, uint allowed, ulong randomBits)
    {
        scores = Only(scores, allowed);
        var sums = RunningSums(Weights(scores - Highest(scores)));
        return CountUpTo(sums, Threshold(sums[7], randomBits));
    }

    /// <summary>The same for sixteen lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Among(Vector256<float> first, Vector256<float> second, uint allowed, ulong randomBits)
    {
        (first, second) = (Only(first, allowed), Only(second, allowed >> 8));
        var highest = Highest(Vector256.MaxNative(first, second));
        var firstSums = RunningSums(Weights(first - highest));
        var secondSums = RunningSums(Weights(second - highest)) + Vector256.Create(firstSums[7]);
        var threshold = Threshold(secondSums[7], randomBits);
        return CountUpTo(firstSums, threshold) + CountUpTo(secondSums, threshold);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Only(Vector256<float> scores, uint allowed) =>
        Vector256.ConditionalSelect(Lanes256.MaskOf((int)allowed).Floats, scores, Vector256.Create(float.NegativeInfinity));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Highest(Vector256<float> scores)
    {
        var four = Vector128.MaxNative(scores.GetLower(), scores.GetUpper());
        var two = Vector128.MaxNative(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector256.Create(Vector128.MaxNative(two, Vector128.Shuffle(two, Vector128.Create(1, 0, 3, 2))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Weights(Vector256<float> belowHighest) =>
        Vector256.ConvertToInt32Native(FloatExp.Of(new Lanes256(belowHighest)).Floats * HighestWeight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> RunningSums(Vector256<int> weights)
    {
        var lower = RunningSums(weights.GetLower());
        return Vector256.Create(lower, RunningSums(weights.GetUpper()) + Vector128.Shuffle(lower, Vector128.Create(3)));
    }

    // A shuffle index beyond the vector gives 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> RunningSums(Vector128<int> weights)
    {
        var pairs = weights + Vector128.Shuffle(weights, Vector128.Create(4, 0, 1, 2));
        return pairs + Vector128.Shuffle(pairs, Vector128.Create(4, 4, 0, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Threshold(int total, ulong randomBits) =>
        Vector256.Create((int)Math.BigMul(randomBits, (ulong)total, out _));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountUpTo(Vector256<int> sums, Vector256<int> threshold) =>
        BitOperations.PopCount(Vector256.LessThanOrEqual(sums, threshold).ExtractMostSignificantBits());
}
