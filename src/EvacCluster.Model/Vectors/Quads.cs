using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Vectors;

/// <summary>Four values that lie side by side in memory, from another place for each lane. Far faster than four gathers.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly record struct Quads<T>(T First, T Second, T Third, T Fourth)
    where T : unmanaged, ILanes<T>;

internal static unsafe class Quads
{
    /// <summary>Lane i gets the four 32-bit values from <c>places[i]</c> on. Bounds are not checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quads<T> At<T>(int* values, int* places)
        where T : unmanaged, ILanes<T>
    {
        var (a, c) = (T.LoadQuads(values, places), T.LoadQuads(values, places + 2));
        var (b, d) = (T.LoadQuads(values, places + 1), T.LoadQuads(values, places + 3));
        var (lowEven, lowOdd) = (T.InterleaveLow(a, c), T.InterleaveLow(b, d));
        var (highEven, highOdd) = (T.InterleaveHigh(a, c), T.InterleaveHigh(b, d));
        return new Quads<T>(
            T.InterleaveLow(lowEven, lowOdd),
            T.InterleaveHigh(lowEven, lowOdd),
            T.InterleaveLow(highEven, highOdd),
            T.InterleaveHigh(highEven, highOdd));
    }
}
