using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.FloorField.Rule;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// <see cref="FloorFieldSimulation"/> without a list of people: they are bits in a <see cref="BitPlane"/>, and so are their
/// moves. Empty blocks, and people who are hemmed in, are skipped; random numbers belong to cells, so that changes nothing.
/// </summary>
internal sealed unsafe class FloorFieldKernel<T, TMoves> : IKernel
    where T : unmanaged, ILanes<T>
    where TMoves : struct, INeighbourhood
{
    private readonly Grid grid;
    private readonly Tally tally;
    private readonly double friction;
    private readonly Trail? trail;
    private readonly BitCrowd<T, TMoves> crowd;
    private readonly MoveLottery<T, TMoves> lottery;
    private readonly ContestQueue<TMoves> contests;
    private readonly GroupList<T> restless;
    private readonly LaneTables tables = LaneTables.Shared;

    // The blocks with people, and those within a move of them.
    private readonly BlockSet crowded;
    private readonly BlockSet reached;

    public FloorFieldKernel(Grid grid, FloorFieldRule rule, Tally tally, int people)
    {
        (this.grid, this.tally) = (grid, tally);
        (friction, trail) = (rule.Friction, rule.CreateTrail(grid, (VectorWidth)(32 * T.Count)));
        crowd = new BitCrowd<T, TMoves>(grid, rule.Distance);
        lottery = new MoveLottery<T, TMoves>(grid, rule, trail, crowd.Moves, people);
        contests = new ContestQueue<TMoves>(grid, people);
        (crowded, reached) = (new BlockSet(grid, BlockCells, TMoves.Count), new BlockSet(grid, BlockCells, TMoves.Count));
        restless = new GroupList<T>(people);
    }

    private static int BlockCells => BitCrowd<T, TMoves>.BlockCells;

    [MethodImpl(Compile.HotLoop)]
    public void Begin(ReadOnlySpan<int> startCells)
    {
        foreach (var word in crowded.UsedWords)
        {
            for (var blocks = crowded[word]; blocks != 0; blocks &= blocks - 1)
            {
                crowd.Occupied.TakeBlock<T>(BitCrowd<T, TMoves>.FirstCell(word, blocks));
            }
        }

        crowded.Clear();
        trail?.Clear();
        foreach (var cell in startCells)
        {
            crowd.Occupied.Set(cell);
            crowded.Add(cell / BlockCells);
        }
    }

    [MethodImpl(Compile.HotLoop)]
    public void Advance(RandomStream choices, RandomStream conflicts)
    {
        var groups = FindOpenMoves();
        lottery.Draw(groups, new CellRandom(choices));
        FindArrivals();
        contests.Settle(crowd.Moves, crowd.Arrivals, new Contest(conflicts, friction));
        MakeMoves();
        if (trail is not null)
        {
            LayTrail(trail, groups);
            trail.Spread();
        }
    }

    [MethodImpl(AggressiveInlining)]
    private ReadOnlySpan<int> FindOpenMoves()
    {
        restless.Clear();
        foreach (var word in crowded.UsedWords)
        {
            crowd.FindOpenMoves(word, crowded[word], restless);
        }

        return restless.FirstCells;
    }

    [MethodImpl(AggressiveInlining)]
    private void FindArrivals()
    {
        reached.Clear();
        reached.AddAround(crowded);
        foreach (var word in reached.UsedWords)
        {
            crowd.FindArrivals(word, reached[word], contests);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void MakeMoves()
    {
        crowded.Clear();
        foreach (var word in reached.UsedWords)
        {
            var (holdingPeople, exited, nearer) = crowd.MakeMoves(word, reached[word]);
            crowded.AddWord(word, holdingPeople);
            tally.Retentions -= nearer;
            for (; exited != 0; exited &= exited - 1)
            {
                CountOut(BitCrowd<T, TMoves>.FirstCell(word, exited));
            }
        }

        tally.Retentions += tally.Inside;
    }

    [MethodImpl(Compile.HotLoop)]
    private void CountOut(nint block)
    {
        for (var first = block; first < block + BlockCells; first += 64)
        {
            for (var gone = crowd.Departures.Word(first) & crowd.Exits(first); gone != 0; gone &= gone - 1)
            {
                tally.Leave(grid.ExitAt[first + BitOperations.TrailingZeroCount(gone)]);
                crowd.Departures.Take(first + BitOperations.TrailingZeroCount(gone));
            }
        }
    }

    /// <summary>Those who left the plan are no longer among the departures, and leave no trail.</summary>
    [MethodImpl(Compile.HotLoop)]
    private void LayTrail(Trail trail, ReadOnlySpan<int> groups)
    {
        var (departures, rows) = (crowd.Departures, tables);
        var values = trail.Values;
        foreach (var group in groups)
        {
            T.Store(T.AddWhere(T.Load(values + group), T.Of(1), departures.Group<T>(group, rows)), values + group);
        }

        trail.Touch(groups);
    }
}
