using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Vectors;

/// <summary>
/// The exponential of 32-bit floats up to 88, with the same bits for one value and for a vector. The relative error is
/// below 10⁻⁶ within ±10, and 10⁻⁵ beyond. Below <see cref="Floor"/> it stays at e^Floor, clear of the slow denormals.
/// </summary>
internal static class FloatExp
{
    public const float Floor = -64;

    private const float Log2E = 1.442695f;

    // Adding this rounds to a whole number, which then stands in the low bits.
    private const float Rounder = 3 << 22;

    // 2^f for f within ±1/2, fitted for the least greatest relative error.
    private const float C1 = 0.693147f;
    private const float C2 = 0.24022242f;
    private const float C3 = 0.055507336f;
    private const float C4 = 0.009671513f;
    private const float C5 = 0.0013264727f;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Of(float x)
    {
        var twos = float.MaxNative(x, Floor) * Log2E;
        var rounded = twos + Rounder;
        var f = twos - (rounded - Rounder);
        var f2 = f * f;
        var power = 1 + (f * C1) + (f2 * (C2 + (f * C3) + (f2 * (C4 + (f * C5)))));
        var exponent = BitConverter.SingleToInt32Bits(rounded) << 23;
        return BitConverter.Int32BitsToSingle(BitConverter.SingleToInt32Bits(power) + exponent);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(T x)
        where T : unmanaged, ILanes<T> => OfTwos(InTwos(x));

    /// <summary>
    /// The first half of <see cref="Of{T}"/>. A CPU overlaps the turns of two short loops better than of one long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T InTwos<T>(T x)
        where T : unmanaged, ILanes<T> => T.Max(x, T.Of(Floor)) * T.Of(Log2E);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T OfTwos<T>(T twos)
        where T : unmanaged, ILanes<T>
    {
        var rounded = twos + T.Of(Rounder);
        var f = twos - (rounded - T.Of(Rounder));
        var f2 = f * f;
        var power = T.Of(1) + (f * T.Of(C1)) + (f2 * (T.Of(C2) + (f * T.Of(C3)) + (f2 * (T.Of(C4) + (f * T.Of(C5))))));
        return T.AddWhole(power, rounded << 23);
    }
}
