using System.Runtime.CompilerServices;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// A bit for each grid cell, in the order of the cells. A vector full of bits is a block. A group is as many cells as a
/// vector has lanes, and takes a vector of floats. Both are named by their first cell, a multiple of their length.
/// </summary>
internal readonly unsafe struct BitPlane(byte* bytes)
{
    [MethodImpl(AggressiveInlining)]
    public void Set(nint cell) => bytes[cell >> 3] |= (byte)(1 << ((int)cell & 7));

    /// <summary>Clears a bit, and returns what it was.</summary>
    [MethodImpl(AggressiveInlining)]
    public uint Take(nint cell)
    {
        var bit = (((uint*)bytes)[cell >> 5] >> (int)cell) & 1;
        FlipIf(cell, bit);
        return bit;
    }

    /// <summary>Flips a bit if <paramref name="condition"/> is 1, without a branch.</summary>
    [MethodImpl(AggressiveInlining)]
    public void FlipIf(nint cell, uint condition) => ((uint*)bytes)[cell >> 5] ^= condition << (int)cell;

    /// <summary>The 64 bits from a cell that is a multiple of 64.</summary>
    [MethodImpl(AggressiveInlining)]
    public ref ulong Word(nint cell) => ref *(ulong*)(bytes + (cell >> 3));

    [MethodImpl(AggressiveInlining)]
    public T Block<T>(nint block)
        where T : unmanaged, ILanes<T> => T.Load(bytes + (block >> 3));

    /// <summary>Returns the bits it was given.</summary>
    [MethodImpl(AggressiveInlining)]
    public T SetBlock<T>(nint block, T bits)
        where T : unmanaged, ILanes<T>
    {
        T.Store(bits, bytes + (block >> 3));
        return bits;
    }

    [MethodImpl(AggressiveInlining)]
    public T TakeBlock<T>(nint block)
        where T : unmanaged, ILanes<T>
    {
        var bits = Block<T>(block);
        SetBlock(block, T.OfWhole(0));
        return bits;
    }

    /// <summary>What the cells of a block see <paramref name="offset"/> cells away.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Shifted<T>(nint block, nint offset)
        where T : unmanaged, ILanes<T>
    {
        var start = bytes + (block >> 3) + (offset >> 3);
        return (T.Load(start) >>> ((int)offset & 7)) | (T.Load(start + 1) << (8 - ((int)offset & 7)));
    }

    [MethodImpl(AggressiveInlining)]
    public LaneSet Group<T>(nint group, LaneTables tables)
        where T : unmanaged, ILanes<T>
    {
        var first = bytes + (group >> 3);
        var bits = T.Count == 16 ? *(ushort*)first : T.Count == 8 ? *first : ((uint)*first >> ((int)group & 4)) & 15;
        return new LaneSet(bits, first, tables);
    }

    [MethodImpl(AggressiveInlining)]
    public void SetGroup<T>(nint group, uint bits)
        where T : unmanaged, ILanes<T>
    {
        if (T.Count == 16)
        {
            *(ushort*)(bytes + (group >> 3)) = (ushort)bits;
        }
        else if (T.Count == 8)
        {
            bytes[group >> 3] = (byte)bits;
        }
        else
        {
            var half = (int)group & 4;
            bytes[group >> 3] = (byte)((bytes[group >> 3] & (0xF0u >> half)) | (bits << half));
        }
    }
}
