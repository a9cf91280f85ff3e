using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>The memory of some <see cref="BitPlane"/>s over one grid.</summary>
internal readonly unsafe struct BitPlanes
{
    private const int LineBytes = 64;

    private readonly PaddedArray<byte> memory;
    private readonly nint planeBytes;

    public BitPlanes(Grid grid, int count)
    {
        // A move away from the grid reads zeros. An odd number of cache lines keeps the planes from evicting each other.
        var margin = ((grid.Stride / 8 / LineBytes) + 3) * LineBytes;
        planeBytes = ((((grid.CellCount / 8) + (2 * margin)) / LineBytes) | 1) * LineBytes;
        memory = new PaddedArray<byte>((int)planeBytes * count, margin);
    }

    public BitPlane this[int index]
    {
        [MethodImpl(AggressiveInlining)]
        get => new(memory.Start + (index * planeBytes));
    }
}

/// <summary>
/// A bit for each grid cell, in the order of the cells. A vector of them is a block; a byte, or as many bits as a vector has
/// lanes if that is more, is a group. A block or a group is named by its first cell.
/// </summary>
internal readonly unsafe struct BitPlane(byte* bytes)
{
    [MethodImpl(AggressiveInlining)]
    public void Set(int cell) => bytes[cell >> 3] |= (byte)(1 << (cell & 7));

    /// <summary>Clears a bit, and returns what it was.</summary>
    [MethodImpl(AggressiveInlining)]
    public uint Take(int cell)
    {
        var word = (uint*)bytes + (cell >> 5);
        var bit = (*word >> cell) & 1;
        *word ^= bit << cell;
        return bit;
    }

    /// <summary>Flips a bit if <paramref name="condition"/> is 1, without a branch.</summary>
    [MethodImpl(AggressiveInlining)]
    public void FlipIf(int cell, uint condition) => ((uint*)bytes)[cell >> 5] ^= condition << cell;

    /// <summary>The 64 bits from a cell that is a multiple of 64.</summary>
    [MethodImpl(AggressiveInlining)]
    public ref ulong Word(int cell) => ref *(ulong*)(bytes + (cell >> 3));

    [MethodImpl(AggressiveInlining)]
    public T Block<T>(int block)
        where T : unmanaged, ILanes<T> => T.Load(bytes + (block >> 3));

    [MethodImpl(AggressiveInlining)]
    public void SetBlock<T>(int block, T bits)
        where T : unmanaged, ILanes<T> => T.Store(bits, bytes + (block >> 3));

    /// <summary>A block's worth of bits from any cell on: what the cells of a block see one move away.</summary>
    [MethodImpl(AggressiveInlining)]
    public T From<T>(int cell)
        where T : unmanaged, ILanes<T>
    {
        var start = bytes + (cell >> 3);
        return (T.Load(start) >>> (cell & 7)) | (T.Load(start + 1) << (8 - (cell & 7)));
    }

    /// <summary>The bits from a cell that is a multiple of the number of lanes, as a mask.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Mask<T>(int cell)
        where T : unmanaged, ILanes<T> =>
        T.MaskOf(T.Count < 8 ? bytes[cell >> 3] >> (cell & 4) : Unsafe.ReadUnaligned<int>(bytes + (cell >> 3)));

    /// <summary>The reverse of <see cref="Mask"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void SetMask<T>(int cell, T mask)
        where T : unmanaged, ILanes<T>
    {
        var start = bytes + (cell >> 3);
        if (T.Count == 16)
        {
            *(ushort*)start = (ushort)T.BitsOf(mask);
        }
        else
        {
            *start = (byte)(T.Count == 8 ? T.BitsOf(mask) : (*start & (0xF0u >> (cell & 4))) | (T.BitsOf(mask) << (cell & 4)));
        }
    }
}
