using System.Runtime.CompilerServices;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Randomness;

/// <summary>
/// A number for each cell from 32-bit operations alone, so that a vector draws many at once. Half of the stream's key
/// enters before the mixing and half within it: two streams are not one sequence read from different places.
/// </summary>
internal readonly struct CellRandom(RandomStream stream)
{
    private const int Golden = unchecked((int)0x9E3779B9);
    private const int FirstMultiplier = 0x21F0AAAD;
    private const int SecondMultiplier = 0x735A2D97;
    private const float Unit = 1f / (1 << 24);

    private readonly int outerKey = (int)stream.Key;
    private readonly int innerKey = (int)(stream.Key >> 32);

    /// <summary>Uniform between 0 and 1, and never either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Uniform(int cell)
    {
        var bits = (cell * Golden) + outerKey;
        bits = ((bits ^ (bits >>> 16)) * FirstMultiplier) ^ innerKey;
        bits = (bits ^ (bits >>> 15)) * SecondMultiplier;
        return ((bits >>> 8) | 1) * Unit;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide<T> Widen<T>()
        where T : unmanaged, ILanes<T> => new(T.OfWhole(outerKey), T.OfWhole(innerKey));

    /// <summary>The same numbers, for a cell in each lane.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly struct Wide<T>(T outerKey, T innerKey)
        where T : unmanaged, ILanes<T>
    {
        private readonly T outer = outerKey;
        private readonly T fromZero = T.AddWhole(T.MultiplyWhole(T.Indices, T.OfWhole(Golden)), outerKey);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Uniform(T cells) => Mix(T.AddWhole(T.MultiplyWhole(cells, T.OfWhole(Golden)), outer));

        /// <summary>For the cells from one on.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T UniformFrom(int cell) => Mix(T.AddWhole(T.OfWhole(cell * Golden), fromZero));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private T Mix(T bits)
        {
            bits = T.MultiplyWhole(bits ^ (bits >>> 16), T.OfWhole(FirstMultiplier)) ^ innerKey;
            bits = T.MultiplyWhole(bits ^ (bits >>> 15), T.OfWhole(SecondMultiplier));

            // One operation less than converting: the bits become the fraction of a float from 1 to 2.
            return ((bits >>> 9) | T.Of(1)) - T.Of(1 - Unit);
        }
    }
}
