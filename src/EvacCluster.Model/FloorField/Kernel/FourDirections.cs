using System.Runtime.CompilerServices;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// One thing for each straight direction, or for each diagonal one, in their order. The JIT keeps the four in registers,
/// which it does not do for a loop over directions.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly record struct FourDirections<T>(T A, T B, T C, T D);

/// <summary>What the directions add to a cell, written so that the JIT sees the constants.</summary>
internal static class Offsets
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FourDirections<nint> Straight(nint stride) => new(1, stride, -1, -stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FourDirections<nint> Diagonal(nint stride) => new(stride + 1, stride - 1, -stride - 1, -stride + 1);
}
