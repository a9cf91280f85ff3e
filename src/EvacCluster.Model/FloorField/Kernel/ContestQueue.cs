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
    private readonly LaneTables tables = LaneTables.Shared;

    // An entry is first the contested ones of 32 cells; then one cell, and the directions of its rivals.
    private readonly PaddedArray<int> cells;
    private readonly PaddedArray<uint> bits;
    private nuint count;

    public ContestQueue(Grid grid, int people)
    {
        // A contest takes two people at least, and a vector of entries more is written than is kept.
        var length = (people / 2) + Lanes512.Count;
        (offsets, cells, bits) = (grid.Offsets, new PaddedArray<int>(length, 0), new PaddedArray<uint>(length, 0));
    }

    [MethodImpl(AggressiveInlining)]
    public void Enqueue<T>(nint block, T contested)
        where T : unmanaged, ILanes<T>
    {
        var words = T.BitsOfLess(default, T.IfAny(contested, contested, T.Of(1), default));
        var lanes = new LaneSet(words, &words, tables);
        T.Store(T.Pack(T.AddWhole(T.OfWhole((int)block), T.Indices << 5), lanes), cells.Start + count);
        T.Store(T.Pack(contested, lanes), bits.Start + count);
        count += lanes.Count;
    }

    /// <summary>Withdraws the losers' moves, and the arrival on a cell that nobody wins.</summary>
    [MethodImpl(Compile.HotLoop)]
    public void Settle(BitPlanes moves, BitPlane arrivals, Contest contest)
    {
        var last = WithdrawAllMoves(moves);
        var (ways, rules) = (offsets, contest);
        var cell = cells.Start;
        for (var rivals = bits.Start; cell < last; cell++, rivals++)
        {
            var winner = rules.Winner(*cell, *rivals);
            var blocked = (uint)winner / Contest.Nobody;
            winner &= TMoves.Count - 1;
            moves[winner].FlipIf(*cell - ways[winner], blocked ^ 1);
            arrivals.FlipIf(*cell, blocked);
        }

        count = 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static uint Withdraw(FourDirections<BitPlane> moves, nint cell, FourDirections<nint> offsets) =>
        moves.A.Take(cell - offsets.A) | (moves.B.Take(cell - offsets.B) << 1)
        | (moves.C.Take(cell - offsets.C) << 2) | (moves.D.Take(cell - offsets.D) << 3);

    [MethodImpl(Compile.HotLoop)]
    private int* WithdrawAllMoves(BitPlanes moves)
    {
        var (straight, diagonal, stride, last) = (moves.Straight, moves.Diagonal, (nint)offsets[1], count);
        var firsts = cells.Start;
        var words = bits.Start;
        for (nuint entry = 0; entry < last; entry++)
        {
            // The rest of the word goes to the back: one long loop is predicted better than many short ones.
            var (first, word) = (firsts[entry], words[entry]);
            var (cell, rest) = (first + BitOperations.TrailingZeroCount(word), word & (word - 1));
            (firsts[last], words[last]) = (first, rest);
            last += rest != 0 ? 1u : 0;

            var rivals = Withdraw(straight, cell, Offsets.Straight(stride));
            if (TMoves.HasDiagonals)
            {
                rivals |= Withdraw(diagonal, cell, Offsets.Diagonal(stride)) << 4;
            }

            (firsts[entry], words[entry]) = (cell, rivals);
        }

        return firsts + last;
    }
}
