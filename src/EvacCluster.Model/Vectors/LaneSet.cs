using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.Vectors;

/// <summary>Some lanes of a vector, given by bits. Each width takes the form that it can use fastest.</summary>
/// <param name="bits">A bit for each lane.</param>
/// <param name="stored">For 16 lanes: the same bits in memory, with two more bytes that can be read.</param>
/// <param name="tables">For up to 8 lanes.</param>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct LaneSet(uint bits, void* stored, LaneTables tables)
{
    public uint Bits => bits;

    public int* Stored => (int*)stored;

    public nuint Count
    {
        [MethodImpl(AggressiveInlining)]
        get => uint.PopCount(bits);
    }

    /// <summary>All ones in each member's lane.</summary>
    public int* Mask
    {
        [MethodImpl(AggressiveInlining)]
        get => tables.Row(LaneTables.Masks, bits);
    }

    /// <summary>The members' lanes, in order.</summary>
    public int* Members
    {
        [MethodImpl(AggressiveInlining)]
        get => tables.Row(LaneTables.Members, bits);
    }

    /// <summary>In each member's lane, how many members come before it.</summary>
    public int* Ranks
    {
        [MethodImpl(AggressiveInlining)]
        get => tables.Row(LaneTables.Ranks, bits);
    }
}

/// <summary>Rows of eight lanes for every byte. Looking one up leaves the vector units free for arithmetic.</summary>
internal readonly unsafe struct LaneTables(int* rows)
{
    public const int Masks = 0;
    public const int Members = Length;
    public const int Ranks = 2 * Length;

    private const int Lanes = 8;
    private const int Length = 256 * Lanes;

    private static readonly PaddedArray<int> Memory = Fill();

    public static LaneTables Shared => new(Memory.Start);

    [MethodImpl(AggressiveInlining)]
    public int* Row(int table, nuint bits) => (int*)((byte*)rows + (bits << 5)) + table;

    private static PaddedArray<int> Fill()
    {
        var memory = new PaddedArray<int>(3 * Length, 0);
        for (var set = 0; set < 256; set++)
        {
            for (var (rest, rank) = (set, 0); rest != 0; rest &= rest - 1, rank++)
            {
                var (row, lane) = (set * Lanes, int.TrailingZeroCount(rest));
                (memory[Masks + row + lane], memory[Members + row + rank], memory[Ranks + row + lane]) = (-1, lane, rank);
            }
        }

        return memory;
    }
}
