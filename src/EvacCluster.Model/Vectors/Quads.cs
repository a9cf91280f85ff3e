using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Vectors;

/// <summary>Reads four 32-bit values that lie side by side, from a place for each lane. Far faster than four gathers.</summary>
internal static unsafe class Quads
{
    /// <summary>Entry i of four rows gets the four values from <c>places[i]</c> on. Bounds are not checked.</summary>
    /// <param name="values">What the places count from.</param>
    /// <param name="places">They are read in whole vectors.</param>
    /// <param name="count">Of the places.</param>
    /// <param name="rows">The first of the rows.</param>
    /// <param name="row">From one row to the next.</param>
    [MethodImpl(Compile.HotLoop)]
    public static void ToRows<T>(int* values, int* places, nint count, int* rows, nint row)
        where T : unmanaged, ILanes<T>
    {
        for (var end = places + count; places < end; places += T.Count, rows += T.Count)
        {
            var (a, c) = (T.LoadQuads(values, places), T.LoadQuads(values, places + 2));
            var (b, d) = (T.LoadQuads(values, places + 1), T.LoadQuads(values, places + 3));
            var (lowEven, lowOdd) = (T.InterleaveLow(a, c), T.InterleaveLow(b, d));
            var (highEven, highOdd) = (T.InterleaveHigh(a, c), T.InterleaveHigh(b, d));
            T.Store(T.InterleaveLow(lowEven, lowOdd), rows);
            T.Store(T.InterleaveHigh(lowEven, lowOdd), rows + row);
            T.Store(T.InterleaveLow(highEven, highOdd), rows + (2 * row));
            T.Store(T.InterleaveHigh(highEven, highOdd), rows + (3 * row));
        }
    }
}
