using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.FloorField.Rule;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// <see cref="FloorFieldSimulation"/> without a list of people: they are bits in a <see cref="BitPlane"/>, and so are their
/// moves. Empty blocks, and people who are hemmed in, are skipped; random numbers belong to cells, so that changes nothing.
/// </summary>
internal sealed unsafe class FloorFieldKernel<T, TMoves> : Simulation
    where T : unmanaged, ILanes<T>
    where TMoves : struct, INeighbourhood
{
    private readonly double friction;
    private readonly Trail? trail;
    private readonly BitCrowd<T, TMoves> crowd;
    private readonly MoveLottery<T, TMoves> lottery;
    private readonly ContestQueue<TMoves> contests;
    private readonly GroupList<T> restless;
    private readonly int[] startCells;

    // The blocks with people, and those within a move of them.
    private readonly BlockSet crowded;
    private readonly BlockSet reached;

    public FloorFieldKernel(Scenario scenario, FloorFieldRule rule)
        : base(scenario)
    {
        var people = scenario.HeadCount;
        (friction, trail) = (rule.Friction, rule.CreateTrail(Grid, (VectorWidth)(32 * T.Count)));
        crowd = new BitCrowd<T, TMoves>(Grid, rule.Distance);
        lottery = new MoveLottery<T, TMoves>(Grid, rule, trail, crowd.Moves, people);
        contests = new ContestQueue<TMoves>(Grid, people);
        (crowded, reached) = (new BlockSet(Grid, BlockCells, TMoves.Count), new BlockSet(Grid, BlockCells, TMoves.Count));
        (startCells, restless) = (new int[people], new GroupList<T>(people));
    }

    private static int BlockCells => BitCrowd<T, TMoves>.BlockCells;

    protected override void Begin()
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
        PlaceOnFloor(startCells);
        foreach (var cell in startCells)
        {
            crowd.Occupied.Set(cell);
            crowded.Add(cell / BlockCells);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    protected override void Advance()
    {
        var groups = FindOpenMoves();
        lottery.Draw(groups, new CellRandom(Random(Purpose.Choice)));
        FindArrivals();
        contests.Settle(crowd.Moves, crowd.Arrivals, new Contest(Random(Purpose.Conflict), friction));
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
            Tally.Retentions -= nearer;
            for (; exited != 0; exited &= exited - 1)
            {
                CountOut(BitCrowd<T, TMoves>.FirstCell(word, exited));
            }
        }

        Tally.Retentions += Tally.Inside;
    }

    [MethodImpl(AggressiveOptimization)]
    private void CountOut(nint block)
    {
        for (var first = block; first < block + BlockCells; first += 64)
        {
            for (var gone = crowd.Departures.Word(first) & crowd.Exits(first); gone != 0; gone &= gone - 1)
            {
                Tally.Leave(Grid.ExitAt[first + BitOperations.TrailingZeroCount(gone)]);
                crowd.Departures.Take(first + BitOperations.TrailingZeroCount(gone));
            }
        }
    }

    /// <summary>Those who left the plan are no longer among the departures, and leave no trail.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void LayTrail(Trail trail, ReadOnlySpan<int> groups)
    {
        var (departures, masks) = (crowd.Departures, MaskTable.Shared);
        var values = trail.Values;
        foreach (var group in groups)
        {
            T.Store(T.Load(values + group) + (departures.Group<T>(group, masks) & T.Of(1)), values + group);
        }

        trail.Touch(groups);
    }
}
