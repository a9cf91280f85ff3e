using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Simulations;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// <see cref="FloorFieldSimulation"/> without a list of people. They are bits in a <see cref="BitPlane"/>, and so are their
/// moves, so one operation serves a block of up to 512 cells. Empty blocks, and people who are hemmed in, are skipped.
/// </summary>
internal sealed class FloorFieldKernel<T, TMoves> : Simulation
    where T : unmanaged, ILanes<T>
    where TMoves : struct, INeighbourhood
{
    private readonly double friction;
    private readonly Trail? trail;
    private readonly MoveMap map;
    private readonly MoveLottery<T, TMoves> lottery;
    private readonly ContestQueue<TMoves> contests;
    private readonly int[] startCells;

    // For each direction, the cells whose person can move that way; then, chose to; then, does. Empty between steps.
    private readonly BitPlanes moves;
    private readonly BitPlanes state;

    // The blocks with people, and those within a move of them.
    private readonly BlockSet crowd;
    private readonly BlockSet reach;

    // The first cell of each vector of cells in which somebody can move.
    private readonly int[] restless;

    public FloorFieldKernel(Scenario scenario, FloorFieldRule rule)
        : base(scenario)
    {
        (friction, trail) = (rule.Friction, rule.CreateTrail(Grid, (VectorWidth)BlockCells));
        (map, lottery) = (MoveMap.Of(Grid, rule.Distance, TMoves.Count), new MoveLottery<T, TMoves>(Grid, rule, trail));
        (contests, startCells) = (new ContestQueue<TMoves>(Grid, scenario.HeadCount), new int[scenario.HeadCount]);
        (moves, state) = (new BitPlanes(Grid, TMoves.Count), new BitPlanes(Grid, 3));
        (crowd, reach) = (new BlockSet(Grid, BlockCells, TMoves.Count), new BlockSet(Grid, BlockCells, TMoves.Count));
        restless = new int[2 * startCells.Length];
    }

    private static int BlockCells => 32 * T.Count;

    private static int GroupCells => T.Count < 8 ? 8 : T.Count;

    private BitPlane Occupied => state[0];

    private BitPlane Arrivals => state[1];

    private BitPlane Movers => state[2];

    protected override void Begin()
    {
        foreach (var block in crowd.FirstCells)
        {
            Occupied.SetBlock(block, default(T));
        }

        crowd.Clear();
        trail?.Clear();
        PlaceOnFloor(startCells);
        foreach (var cell in startCells)
        {
            Occupied.Set(cell);
            crowd.Add(cell / BlockCells);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    protected override void Advance()
    {
        var vectors = FindOpenMoves();
        lottery.Draw(vectors, moves, new CellRandom(Random(Purpose.Choice)));
        FindArrivals();
        contests.Settle(moves, Arrivals, new Contest(Random(Purpose.Conflict), friction));
        var nearer = MakeMoves();
        Tally.Retentions += Tally.Inside - nearer;
        if (trail is not null)
        {
            LayTrail(trail, vectors);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private ReadOnlySpan<int> FindOpenMoves()
    {
        var (offsets, legal, open, occupied, vectors, count) = (Grid.Offsets, map.Legal, moves, Occupied, restless, 0);
        foreach (var block in crowd.FirstCells)
        {
            var (people, any) = (occupied.Block<T>(block), default(T));
            for (var direction = 0; direction < TMoves.Count; direction++)
            {
                var able = T.AndNot(people & legal[direction].Block<T>(block), occupied.From<T>(block + offsets[direction]));
                open[direction].SetBlock(block, able);
                any |= able;
            }

            for (var groups = T.NonZeroGroups(any); groups != 0; groups &= groups - 1)
            {
                for (var lane = 0; lane < GroupCells; lane += T.Count)
                {
                    vectors[count++] = block + (BitOperations.TrailingZeroCount(groups) * GroupCells) + lane;
                }
            }
        }

        return vectors.AsSpan(0, count);
    }

    [MethodImpl(AggressiveOptimization)]
    private void FindArrivals()
    {
        var (offsets, chosen, arrivals) = (Grid.Offsets, moves, Arrivals);
        reach.Clear();
        reach.AddAround(crowd);
        foreach (var block in reach.FirstCells)
        {
            var (once, twice) = (default(T), default(T));
            for (var direction = 0; direction < TMoves.Count; direction++)
            {
                var entering = chosen[direction].From<T>(block - offsets[direction]);
                twice |= once & entering;
                once |= entering;
            }

            arrivals.SetBlock(block, once);
            contests.Cells.SetBlock(block, twice);
            contests.Enqueue(block, BlockCells);
        }
    }

    /// <summary>Also lets out those who stood on an exit cell. Returns how many came nearer to an exit.</summary>
    [MethodImpl(AggressiveOptimization)]
    private int MakeMoves()
    {
        var (granted, nearer, exits, occupied, count) = (moves, map.Nearer, map.Exits[0], Occupied, 0);
        crowd.Clear();
        foreach (var block in reach.FirstCells)
        {
            var (moving, advancing) = (default(T), default(T));
            for (var direction = 0; direction < TMoves.Count; direction++)
            {
                var going = granted[direction].Block<T>(block);
                granted[direction].SetBlock(block, default(T));
                moving |= going;
                advancing |= going & nearer[direction].Block<T>(block);
            }

            count += CountBits(advancing);
            Movers.SetBlock(block, moving);
            var leaving = occupied.Block<T>(block) & exits.Block<T>(block);
            if (!T.IsZero(leaving))
            {
                LetOut(block);
            }

            var people = T.AndNot(occupied.Block<T>(block), moving | leaving) | Arrivals.Block<T>(block);
            occupied.SetBlock(block, people);
            if (!T.IsZero(people))
            {
                crowd.Add((int)((uint)block / BlockCells));
            }
        }

        return count;
    }

    [MethodImpl(AggressiveInlining)]
    private static unsafe int CountBits(T bits)
    {
        var count = 0;
        for (var word = 0; word < T.Count / 2; word++)
        {
            count += BitOperations.PopCount(((ulong*)&bits)[word]);
        }

        return count;
    }

    [MethodImpl(AggressiveOptimization)]
    private void LetOut(int block)
    {
        for (var word = block; word < block + BlockCells; word += 64)
        {
            for (var leaving = Occupied.Word(word) & map.Exits[0].Word(word); leaving != 0; leaving &= leaving - 1)
            {
                Tally.Leave(Grid.ExitAt[word + BitOperations.TrailingZeroCount(leaving)]);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void LayTrail(Trail trail, ReadOnlySpan<int> vectors)
    {
        var movers = Movers;
        foreach (var cell in vectors)
        {
            trail.Add(cell, movers.Mask<T>(cell));
        }

        trail.Spread();
    }
}
