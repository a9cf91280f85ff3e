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
        var (sums, total) = RunningSums(Weights(scores - Highest(scores)));
        return CountUpTo(sums, Vector256.Create(Threshold(total, randomBits)));
    }

    /// <summary>The same for sixteen lanes in two halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Among(Vector256<float> first, Vector256<float> second, uint allowed, ulong randomBits)
    {
        (first, second) = (Only(first, allowed), Only(second, allowed >> 8));
        var highest = Highest(Vector256.MaxNative(first, second));
        var (firstSums, firstTotal) = RunningSums(Weights(first - highest));
        var (secondSums, secondTotal) = RunningSums(Weights(second - highest));
        var threshold = Threshold(firstTotal + secondTotal, randomBits);
        return CountUpTo(firstSums, Vector256.Create(threshold))
            + CountUpTo(secondSums, Vector256.Create(threshold - firstTotal));
    }

    /// <summary>The same for sixteen lanes at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Among(Vector512<float> scores, uint allowed, ulong randomBits)
    {
        var barred = Lanes512.Of(float.NegativeInfinity);
        scores = Lanes512.IfAny(Lanes512.OfWhole((int)allowed), new(Lanes512.LaneBits), new(scores), barred).Floats;
        var lanes = Vector512<int>.Indices;
        var most = Vector512.MaxNative(scores, Vector512.Shuffle(scores, lanes ^ Vector512.Create(8)));
        most = Vector512.MaxNative(most, Vector512.Shuffle(most, lanes ^ Vector512.Create(4)));
        most = Vector512.MaxNative(most, Vector512.Shuffle(most, lanes ^ Vector512.Create(2)));
        most = Vector512.MaxNative(most, Vector512.Shuffle(most, lanes ^ Vector512.Create(1)));
        var sums = Vector512.ConvertToInt32Native(FloatExp.Of(new Lanes512(scores - most)).Floats * HighestWeight);
        sums += (sums.AsUInt64() << 32).AsInt32();
        sums += Vector512.Shuffle(sums, Vector512.Create(16, 16, 1, 1, 16, 16, 5, 5, 16, 16, 9, 9, 16, 16, 13, 13));
        sums += Vector512.Shuffle(sums, Vector512.Create(16, 16, 16, 16, 3, 3, 3, 3, 16, 16, 16, 16, 11, 11, 11, 11));
        sums += Vector512.Shuffle(sums, Vector512.Create(16, 16, 16, 16, 16, 16, 16, 16, 7, 7, 7, 7, 7, 7, 7, 7));
        var threshold = Vector512.Create(Threshold(sums[15], randomBits));
        return BitOperations.PopCount(Vector512.LessThanOrEqual(sums, threshold).ExtractMostSignificantBits());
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
    private static (Vector256<int> Sums, int Total) RunningSums(Vector256<int> weights)
    {
        var pairs = weights + (weights.AsUInt64() << 32).AsInt32();
        var (lower, upper) = (JoinPairs(pairs.GetLower()), JoinPairs(pairs.GetUpper()));
        return (Vector256.Create(lower, upper + Vector128.Shuffle(lower, Vector128.Create(3))), (lower + upper)[3]);
    }

    // A shuffle index beyond the vector gives 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> JoinPairs(Vector128<int> pairs) =>
        pairs + Vector128.Shuffle(pairs, Vector128.Create(4, 4, 1, 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Threshold(int total, ulong randomBits) => (int)Math.BigMul(randomBits, (uint)total, out _);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountUpTo(Vector256<int> sums, Vector256<int> threshold) =>
        BitOperations.PopCount(Vector256.LessThanOrEqual(sums, threshold).ExtractMostSignificantBits());
}
