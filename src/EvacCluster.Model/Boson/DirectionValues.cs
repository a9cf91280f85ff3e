using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Boson;

/// <summary>A value for each of the eight <see cref="Directions"/>, in their order.</summary>
internal readonly record struct DirectionValues(Vector128<float> Straight, Vector128<float> Diagonal)
{
    public static DirectionValues Of(ReadOnlySpan<float> values) => new(Vector128.Create(values), Vector128.Create(values[4..]));

    /// <summary>How much more each neighbour holds than the cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DirectionValues Excess(ReadOnlySpan<int> field, int cell, int stride)
    {
        ref var north = ref NorthWest(field, cell, stride);
        ref var row = ref Unsafe.Add(ref north, stride);
        ref var south = ref Unsafe.Add(ref row, stride);
        var own = Vector128.Create(Unsafe.Add(ref row, 1));
        var straight = Vector128.Create(Unsafe.Add(ref row, 2), Unsafe.Add(ref south, 1), row, Unsafe.Add(ref north, 1));
        var diagonal = Vector128.Create(Unsafe.Add(ref south, 2), south, north, Unsafe.Add(ref north, 2));
        return new DirectionValues(Vector128.ConvertToSingle(straight - own), Vector128.ConvertToSingle(diagonal - own));
    }

    /// <summary>A mask of the neighbours for which the field is false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DirectionValues Lacking(ReadOnlySpan<bool> field, int cell, int stride)
    {
        ref var north = ref Unsafe.As<bool, byte>(ref NorthWest(field, cell, stride));
        var rows = Vector128.Create(
            Unsafe.ReadUnaligned<int>(ref north),
            Unsafe.ReadUnaligned<int>(ref Unsafe.Add(ref north, stride)),
            Unsafe.ReadUnaligned<int>(ref Unsafe.Add(ref north, 2 * stride)),
            0);

        // The rows are bytes 0 to 2, 4 to 6 and 8 to 10. Each lane takes four copies of one.
        var lacking = Vector128.Equals(rows.AsByte(), Vector128<byte>.Zero);
        return new DirectionValues(
            Vector128.Shuffle(lacking, Vector128.Create((byte)6, 6, 6, 6, 9, 9, 9, 9, 4, 4, 4, 4, 1, 1, 1, 1)).AsSingle(),
            Vector128.Shuffle(lacking, Vector128.Create((byte)10, 10, 10, 10, 8, 8, 8, 8, 0, 0, 0, 0, 2, 2, 2, 2)).AsSingle());
    }

    /// <summary>Checks the bounds once for three rows of four cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T NorthWest<T>(ReadOnlySpan<T> field, int cell, int stride) =>
        ref MemoryMarshal.GetReference(field.Slice(cell - stride - 1, (2 * stride) + 4));
}
