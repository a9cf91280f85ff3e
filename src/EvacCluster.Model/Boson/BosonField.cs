using System.Runtime.CompilerServices;
using EvacCluster.Model.Randomness;

namespace EvacCluster.Model.Boson;

/// <summary>The number of bosons on each cell, with a list of the cells that have any.</summary>
internal sealed class BosonField(int cells)
{
    private readonly int[] counts = new int[cells];

    // Only the part in use is ever touched, so the rest takes no memory.
    private readonly int[] holders = GC.AllocateUninitializedArray<int>(cells + 1);
    private int holderCount;

    public ReadOnlySpan<int> Counts => counts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int cell)
    {
        holders[holderCount] = cell;
        holderCount += counts[cell]++ == 0 ? 1 : 0;
    }

    /// <summary>Each cell that has bosons loses one with probability <paramref name="alpha"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Decay(float alpha, CellRandom random)
    {
        var kept = 0;
        foreach (var cell in holders.AsSpan(0, holderCount))
        {
            var left = counts[cell] -= random.Uniform(cell) < alpha ? 1 : 0;
            holders[kept] = cell;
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
