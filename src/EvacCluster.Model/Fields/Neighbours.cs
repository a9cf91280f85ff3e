using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EvacCluster.Model.Fields;

/// <summary>Sets of a cell's eight neighbours, with a bit for each of the <see cref="Directions"/>.</summary>
internal static class Neighbours
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Where(bool[] flags, int cell, int stride)
    {
        var (above, level, below) = (RowAt(flags, cell - stride), RowAt(flags, cell), RowAt(flags, cell + stride));

        // Each flag is a byte of 0 or 1. A product moves all three of a row to their directions' bits in its third byte.
        var bits = (above * 0x40_08_80) | (level * 0x04_00_01) | (below * 0x20_02_10);
        return (bits >> 16) & 0xFF;
    }

    // The grid's border leaves room for the fourth byte, which no product takes into its third.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint RowAt(bool[] flags, int middle) =>
        BinaryPrimitives.ReadUInt32LittleEndian(
            MemoryMarshal.AsBytes(flags.AsSpan(middle - 1, 4)));
}
