using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>The cells that several people chose in one step. They are few, and are settled one by one.</summary>
internal sealed unsafe class ContestQueue<TMoves>
    where TMoves : struct, INeighbourhood
{
    private readonly int[] offsets;

    // A contest takes two people at least, and one entry more is written than is kept.
    private readonly PaddedArray<Entry> queue;
    private Entry* end;

    public ContestQueue(Grid grid, int people)
    {
        (offsets, queue) = (grid.Offsets, new PaddedArray<Entry>((people / 2) + 1, 0));
        end = queue.Start;
    }

    [MethodImpl(AggressiveInlining)]
    public void Enqueue<T>(nint block, T contested)
        where T : unmanaged, ILanes<T>
    {
        var next = end;
        for (var word = 0; word < T.Count / 2; word++)
        {
            var bits = ((ulong*)&contested)[word];
            *next = new Entry(block + (64 * word), bits);
            next += bits != 0 ? 1 : 0;
        }

        end = next;
    }

    /// <summary>Withdraws the losers' moves, and the arrival on a cell that nobody wins.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Settle(BitPlanes moves, BitPlane arrivals, Contest contest)
    {
        var last = WithdrawAllMoves(moves);
        for (var entry = queue.Start; entry < last; entry++)
        {
            var winner = contest.Winner((int)entry->Cell, (uint)entry->Bits);
            var blocked = (uint)winner / Contest.Nobody;
            winner &= TMoves.Count - 1;
            moves[winner].FlipIf(entry->Cell - offsets[winner], blocked ^ 1);
            arrivals.FlipIf(entry->Cell, blocked);
        }

        end = queue.Start;
    }

    [MethodImpl(AggressiveInlining)]
    private static uint Withdraw(FourDirections<BitPlane> moves, nint cell, FourDirections<nint> offsets) =>
        moves.A.Take(cell - offsets.A) | (moves.B.Take(cell - offsets.B) << 1)
        | (moves.C.Take(cell - offsets.C) << 2) | (moves.D.Take(cell - offsets.D) << 3);

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private Entry* WithdrawAllMoves(BitPlanes moves)
    {
        var (straight, diagonal, stride) = (moves.Straight, moves.Diagonal, (nint)offsets[1]);
        var last = end;
        for (var entry = queue.Start; entry < last; entry++)
        {
            // The rest of the word goes to the back: one long loop is predicted better than many short ones.
            var (cell, rest) = (entry->Cell + BitOperations.TrailingZeroCount(entry->Bits), entry->Bits & (entry->Bits - 1));
            *last = new Entry(entry->Cell, rest);
            last += rest != 0 ? 1 : 0;

            var rivals = Withdraw(straight, cell, Offsets.Straight(stride));
            if (TMoves.HasDiagonals)
            {
                rivals |= Withdraw(diagonal, cell, Offsets.Diagonal(stride)) << 4;
            }

            *entry = new Entry(cell, rivals);
        }

        return last;
    }

    /// <summary>First the contested ones of 64 cells; then one cell, and the directions of its rivals.</summary>
    private readonly record struct Entry(nint Cell, ulong Bits);
}
