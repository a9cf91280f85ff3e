using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Boson;

/// <summary>The bosons on each cell, with a list of the cells that have any.</summary>
/// <param name="cells">Of the grid.</param>
/// <param name="margin">The cells that vectors may read beyond its ends.</param>
internal sealed unsafe class BosonField(int cells, int margin = 0)
{
    public const int Person = 1;
    public const int Boson = 2;

    private const int Batch = 256;

    private readonly PaddedArray<int> states = new(cells, margin);
    private readonly int[] losses = new int[Batch];

    // Only the part in use is ever touched, so the rest takes no memory.
    private readonly int[] holders = GC.AllocateUninitializedArray<int>(cells + Vector<int>.Count);
    private int holderCount;

    /// <summary>
    /// Each cell's sum of <see cref="Boson"/>s and <see cref="Person"/>, so that one load tells a move of both.
    /// </summary>
    public int* States => states.Start;

    public int this[int cell] => states[cell] / Boson;

    /// <summary>Somebody comes to a free cell, or goes from their own, and leaves no boson.</summary>
    public void FlipPerson(int cell) => states[cell] ^= Person;

    /// <summary>Each mover leaves a boson on the cell they left.</summary>
    [MethodImpl(Compile.HotLoop)]
    public void Follow(ReadOnlySpan<Move> moves)
    {
        var state = states.Start;
        fixed (int* list = holders)
        {
            var end = list + holderCount;
            foreach (ref readonly var move in moves)
            {
                var before = state[*end = move.From];
                state[move.From] = before + Boson - Person;
                state[move.To] |= Person;
                end += before == Person ? 1 : 0;
            }

            holderCount = (int)(end - list);
        }
    }

    /// <summary>Each cell that has bosons loses one with probability <paramref name="alpha"/>.</summary>
    [MethodImpl(Compile.HotLoop)]
    public void Decay(double alpha, RandomStream random)
    {
        var state = states.Start;
        var lostBelow = new Vector<long>((long)(alpha * (1L << 53)));
        fixed (int* list = holders, loss = losses)
        {
            var kept = list;
            for (int* batch = list, end = list + holderCount; batch < end; batch += Batch)
            {
                var count = Math.Min(Batch, end - batch);
                for (nint next = 0; next < count; next += Vector<int>.Count)
                {
                    Vector.Widen(Vector.Load((uint*)batch + next), out var lower, out var upper);
                    var isLost = Vector.Narrow(
                        Vector.LessThan((Vector<long>)(random.Bits(lower) >> 11), lostBelow),
                        Vector.LessThan((Vector<long>)(random.Bits(upper) >> 11), lostBelow));
                    (isLost & new Vector<int>(Boson)).Store(loss + next);
                }

                for (nint next = 0; next < count; next++)
                {
                    var left = state[*kept = batch[next]] -= loss[next];
                    kept += left >= Boson ? 1 : 0;
                }
            }

            holderCount = (int)(kept - list);
        }
    }

    /// <summary>Takes away the bosons, and leaves the people.</summary>
    public void Clear()
    {
        foreach (var cell in holders.AsSpan(0, holderCount))
        {
            states[cell] &= Person;
        }

        holderCount = 0;
    }
}
