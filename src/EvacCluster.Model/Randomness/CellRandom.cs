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

    /// <summary>The numbers of the cells from <paramref name="firstCell"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Uniform<T>(int firstCell)
        where T : unmanaged, ILanes<T>
    {
        var bits = T.AddWhole(T.OfWhole((firstCell * Golden) + outerKey), T.MultiplyWhole(T.Indices, T.OfWhole(Golden)));
        bits = T.MultiplyWhole(bits ^ (bits >>> 16), T.OfWhole(FirstMultiplier)) ^ T.OfWhole(innerKey);
        bits = T.MultiplyWhole(bits ^ (bits >>> 15), T.OfWhole(SecondMultiplier));
        return T.WholeToFloat((bits >>> 8) | T.OfWhole(1)) * T.Of(Unit);
    }
}
