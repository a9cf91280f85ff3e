using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.Simulations;

/// <summary>
/// One person's draw among four or eight directions, each in a lane, with probability proportional to exp(score).
/// Scores are taken relative to the best, so none overflows.
/// </summary>
internal static class Lottery
{
    /// <summary>The score of a direction that cannot be chosen.</summary>
    public const float Barred = float.NegativeInfinity;

    /// <summary>The weights of four directions laid end to end. One at least is not barred.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<float> RunningSums(Vector128<float> scores) => Accumulate(Weights(scores, Highest(scores)));

    /// <summary>The direction on whose stretch of the <see cref="RunningSums"/> a uniform number falls.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Draw(Vector128<float> sums, float uniform) => BitOperations.TrailingZeroCount(Beyond(sums, Last(sums) * uniform));

    /// <summary>One of eight directions, or staying, whose score is 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int DrawOrStay(Vector128<float> straight, Vector128<float> diagonal, float uniform)
    {
        var best = Vector128.MaxNative(Highest(Vector128.MaxNative(straight, diagonal)), Vector128<float>.Zero);
        var first = Accumulate(Weights(straight, best));
        var second = Accumulate(Weights(diagonal, best)) + Last(first);
        var drawn = (Last(second) + FloatExp.Of(new Lanes128(-best)).Floats) * uniform;
        return BitOperations.TrailingZeroCount(Beyond(first, drawn) | (Beyond(second, drawn) << 4) | (1u << ParallelSimulation.Stay));
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> Weights(Vector128<float> scores, Vector128<float> best) =>
        FloatExp.Of(new Lanes128(scores - best)).Floats & Vector128.GreaterThan(scores, Vector128.Create(Barred));

    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> Highest(Vector128<float> values)
    {
        values = Vector128.MaxNative(values, Vector128.Shuffle(values, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MaxNative(values, Vector128.Shuffle(values, Vector128.Create(1, 0, 3, 2)));
    }

    // Strictly from left to right, so that rounding gives a weight of 0 no stretch. A shuffle's index 4 yields 0.
    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> Accumulate(Vector128<float> weights) =>
        Vector128.Shuffle(weights, Vector128.Create(0, 0, 0, 0))
        + Vector128.Shuffle(weights, Vector128.Create(4, 1, 1, 1))
        + Vector128.Shuffle(weights, Vector128.Create(4, 4, 2, 2))
        + Vector128.Shuffle(weights, Vector128.Create(4, 4, 4, 3));

    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> Last(Vector128<float> values) => Vector128.Shuffle(values, Vector128.Create(3));

    [MethodImpl(AggressiveInlining)]
    private static uint Beyond(Vector128<float> sums, Vector128<float> drawn) =>
        Vector128.GreaterThan(sums, drawn).ExtractMostSignificantBits();
}
