using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Boson;

/// <summary>A field's values around a cell, in the order of the <see cref="Directions"/>, and the cell's own in every lane.</summary>
internal readonly record struct Neighbours(Vector128<int> Own, Vector128<int> Straight, Vector128<int> Diagonal)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Neighbours Of(ReadOnlySpan<int> field, int cell, int stride)
    {
        // The square is checked once, and then read by constant steps.
        ref var northWest = ref Unsafe.AsRef(in field.Slice(cell - stride - 1, (2 * stride) + 3)[0]);
        ref var west = ref Unsafe.Add(ref northWest, stride);
        ref var southWest = ref Unsafe.Add(ref west, stride);
        return new Neighbours(
            Vector128.Create(Unsafe.Add(ref west, 1)),
            Vector128.Create(Unsafe.Add(ref west, 2), Unsafe.Add(ref southWest, 1), west, Unsafe.Add(ref northWest, 1)),
            Vector128.Create(Unsafe.Add(ref southWest, 2), southWest, northWest, Unsafe.Add(ref northWest, 2)));
    }

    /// <summary>A bit for each direction in which a field of zeros and ones has a one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Marked(ReadOnlySpan<byte> field, int cell, int stride)
    {
        var north = field.Slice(cell - stride - 1, 3);
        var row = field.Slice(cell - 1, 3);
        var south = field.Slice(cell + stride - 1, 3);
        return row[2] | (south[1] << 1) | (row[0] << 2) | (north[1] << 3)
            | (south[2] << 4) | (south[0] << 5) | (north[0] << 6) | (north[2] << 7);
    }
}
