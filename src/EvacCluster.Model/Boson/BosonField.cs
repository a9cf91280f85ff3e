using System.Runtime.CompilerServices;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Boson;

/// <summary>The number of bosons on each cell, with a list of the cells that have any.</summary>
internal sealed class BosonField(int cells)
{
    private readonly int[] counts = new int[cells];

    // Only the part in use is ever touched, so the rest takes no memory.
    private readonly int[] holders = GC.AllocateUninitializedArray<int>(cells + 1);
    private int holderCount;

    public ReadOnlySpan<int> Counts => counts;

    /// <summary>Each mover leaves a boson on the cell they left.</summary>
    [MethodImpl(Compile.HotLoop)]
    public void Leave(ReadOnlySpan<Move> moves)
    {
        var (bosons, list, count) = (counts, holders, holderCount);
        foreach (var move in moves)
        {
            list[count] = move.From;
            count += bosons[move.From]++ == 0 ? 1 : 0;
        }

        holderCount = count;
    }

    /// <summary>Each cell that has bosons loses one with probability <paramref name="alpha"/>.</summary>
    [MethodImpl(Compile.HotLoop)]
    public void Decay(double alpha, RandomStream random)
    {
        var (bosons, list, kept, lostBelow) = (counts, holders, 0, (ulong)(alpha * (1L << 53)));
        foreach (var cell in list.AsSpan(0, holderCount))
        {
            var left = bosons[cell] -= random.Bits(cell) >> 11 < lostBelow ? 1 : 0;
            list[kept] = cell;
            kept += left > 0 ? 1 : 0;
        }

        holderCount = kept;
    }

    public void Clear()
    {
        foreach (var cell in holders.AsSpan(0, holderCount))
        {
            counts[cell] = 0;
        }

        holderCount = 0;
    }
}
