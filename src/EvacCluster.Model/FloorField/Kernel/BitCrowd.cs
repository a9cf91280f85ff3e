using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// The parts of the parallel update that are logic on bits, so that one operation serves a block of up to 512 cells.
/// Each works on the blocks of one word of a <see cref="BlockSet"/>.
/// </summary>
internal sealed unsafe class BitCrowd<T, TMoves>(Grid grid, Distance distance)
    where T : unmanaged, ILanes<T>
    where TMoves : struct, INeighbourhood
{
    private readonly nint stride = grid.Stride;
    private readonly MoveMap<T, TMoves> map = MoveMap<T, TMoves>.Of(grid, distance);
    private readonly BitPlanes state = new(grid, 3);

    public static int BlockCells => 32 * T.Count;

    /// <summary>For each direction, who can move that way; then, who chose to; then, who does. Empty between steps.</summary>
    public BitPlanes Moves { get; } = new(grid, TMoves.Count);

    public BitPlane Occupied => state[0];

    public BitPlane Arrivals => state[1];

    /// <summary>The cells that somebody left in the last step, for another cell or for good.</summary>
    public BitPlane Departures => state[2];

    [MethodImpl(Compile.HotLoop)]
    public void FindOpenMoves(int word, ulong blocks, GroupList<T> restless)
    {
        var (occupied, straight, diagonal) = (Occupied, Moves.Straight, Moves.Diagonal);
        for (; blocks != 0; blocks &= blocks - 1)
        {
            var block = FirstCell(word, blocks);
            var legal = map.At(block).Legal;
            var able = MarkOpen(straight, block, legal, occupied, Offsets.Straight(stride));
            if (TMoves.HasDiagonals)
            {
                able |= MarkOpen(diagonal, block, legal + 4, occupied, Offsets.Diagonal(stride));
            }

            restless.Add(block, able);
        }
    }

    [MethodImpl(Compile.HotLoop)]
    public void FindArrivals(int word, ulong blocks, ContestQueue<TMoves> contests)
    {
        var (arrivals, straight, diagonal) = (Arrivals, Moves.Straight, Moves.Diagonal);
        for (; blocks != 0; blocks &= blocks - 1)
        {
            var block = FirstCell(word, blocks);
            var (once, twice) = CountEntering(straight, block, Offsets.Straight(stride));
            if (TMoves.HasDiagonals)
            {
                var diagonally = CountEntering(diagonal, block, Offsets.Diagonal(stride));
                (once, twice) = (once | diagonally.Once, twice | diagonally.Twice | (once & diagonally.Once));
            }

            arrivals.SetBlock(block, once);
            contests.Enqueue(block, twice);
        }
    }

    /// <summary>Also takes away those who stood on an exit cell.</summary>
    /// <returns>
    /// The blocks that hold people now, those in which somebody left the plan, and how many came nearer to an exit.
    /// </returns>
    [MethodImpl(Compile.HotLoop)]
    public (ulong Crowded, ulong Exited, int Nearer) MakeMoves(int word, ulong blocks)
    {
        var (occupied, straight, diagonal) = (Occupied, Moves.Straight, Moves.Diagonal);
        var (crowded, exited, nearer) = (0UL, 0UL, 0);
        for (; blocks != 0; blocks &= blocks - 1)
        {
            var block = FirstCell(word, blocks);
            var plan = map.At(block);
            var (moving, advancing) = TakeMoves(straight, block, plan.Nearer);
            if (TMoves.HasDiagonals)
            {
                var diagonally = TakeMoves(diagonal, block, plan.Nearer + 4);
                (moving, advancing) = (moving | diagonally.Moving, advancing | diagonally.Advancing);
            }

            var leaving = occupied.Block<T>(block) & *plan.Exits;
            var people = T.AndNot(occupied.Block<T>(block), moving | leaving) | Arrivals.Block<T>(block);
            occupied.SetBlock(block, people);
            Departures.SetBlock(block, moving | leaving);
            crowded |= (T.IsZero(people) ? 0UL : 1UL) << BitOperations.TrailingZeroCount(blocks);
            exited |= (T.IsZero(leaving) ? 0UL : 1UL) << BitOperations.TrailingZeroCount(blocks);
            nearer += T.CountBits(advancing);
        }

        return (crowded, exited, nearer);
    }

    /// <summary>The first cell of the lowest of the blocks.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nint FirstCell(int word, ulong blocks) =>
        (((nint)word * BlockSet.BlocksPerWord) + BitOperations.TrailingZeroCount(blocks)) * BlockCells;

    /// <summary>The exit cells among 64 from a multiple of 64.</summary>
    [MethodImpl(AggressiveInlining)]
    public ulong Exits(nint cell) => new BitPlane((byte*)map.At(cell & -BlockCells).Exits).Word(cell & (BlockCells - 1));

    [MethodImpl(AggressiveInlining)]
    private static T MarkOpen(
        FourDirections<BitPlane> moves, nint block, T* legal, BitPlane occupied, FourDirections<nint> offsets)
    {
        var people = occupied.Block<T>(block);
        return moves.A.SetBlock(block, T.AndNot(people & legal[0], occupied.Shifted<T>(block, offsets.A)))
            | moves.B.SetBlock(block, T.AndNot(people & legal[1], occupied.Shifted<T>(block, offsets.B)))
            | moves.C.SetBlock(block, T.AndNot(people & legal[2], occupied.Shifted<T>(block, offsets.C)))
            | moves.D.SetBlock(block, T.AndNot(people & legal[3], occupied.Shifted<T>(block, offsets.D)));
    }

    [MethodImpl(AggressiveInlining)]
    private static (T Once, T Twice) CountEntering(FourDirections<BitPlane> moves, nint block, FourDirections<nint> offsets)
    {
        var (a, b) = (moves.A.Shifted<T>(block, -offsets.A), moves.B.Shifted<T>(block, -offsets.B));
        var (c, d) = (moves.C.Shifted<T>(block, -offsets.C), moves.D.Shifted<T>(block, -offsets.D));
        return ((a | b) | (c | d), (a & b) | (c & d) | ((a | b) & (c | d)));
    }

    [MethodImpl(AggressiveInlining)]
    private static (T Moving, T Advancing) TakeMoves(FourDirections<BitPlane> moves, nint block, T* nearer)
    {
        var (a, b) = (moves.A.TakeBlock<T>(block), moves.B.TakeBlock<T>(block));
        var (c, d) = (moves.C.TakeBlock<T>(block), moves.D.TakeBlock<T>(block));
        return (a | b | c | d, (a & nearer[0]) | (b & nearer[1]) | (c & nearer[2]) | (d & nearer[3]));
    }
}
