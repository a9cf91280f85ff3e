using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Simulations;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>The cells that several people chose in one step. They are few, and are settled one by one.</summary>
internal sealed class ContestQueue<TMoves>(Grid grid, int people)
    where TMoves : struct, INeighbourhood
{
    private const int WordCells = 64;

    private readonly BitPlanes contested = new(grid, 1);

    // Words of the plane, each once for every contest in it. A contest takes two people at least.
    private readonly int[] queue = new int[(people / 2) + 1];
    private int count;

    /// <summary>Write a block of contested cells here, then <see cref="Enqueue"/> it.</summary>
    public BitPlane Cells => contested[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enqueue(int block, int blockCells)
    {
        var end = count;
        for (var word = block; word < block + blockCells; word += WordCells)
        {
            queue[end] = word;
            end += Cells.Word(word) != 0 ? 1 : 0;
        }

        count = end;
    }

    /// <summary>Withdraws the losers' moves, and the arrival on a cell that nobody wins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Settle(BitPlanes moves, BitPlane arrivals, Contest contest)
    {
        var (offsets, cells, words, end) = (grid.Offsets, Cells, queue, count);
        for (var next = 0; next < end; next++)
        {
            // A word with more contests goes to the back: one long loop is predicted better than many short ones.
            ref var word = ref cells.Word(words[next]);
            var cell = words[next] + BitOperations.TrailingZeroCount(word);
            word &= word - 1;
            words[end] = words[next];
            end += word != 0 ? 1 : 0;

            var rivals = 0u;
            for (var direction = 0; direction < TMoves.Count; direction++)
            {
                rivals |= moves[direction].Take(cell - offsets[direction]) << direction;
            }

            var winner = contest.Winner(cell, rivals);
            var blocked = winner == Contest.Nobody ? 1u : 0;
            winner %= Contest.Nobody;
            moves[winner].FlipIf(cell - offsets[winner], blocked ^ 1);
            arrivals.FlipIf(cell, blocked);
        }

        count = 0;
    }
}
