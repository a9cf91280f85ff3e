using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Metro;

/// <summary>A step: everybody intends a move along a cheapest path; then, one at a time, they make it if there is room.</summary>
internal sealed class MetroSimulation : ObservableSimulation
{
    private const int PushersNeeded = 2;

    private readonly int comfortable;
    private readonly int capacity;
    private readonly ShuffledOrder order;
    private readonly CellCrowds crowds;
    private readonly Journeys journeys;
    private readonly int[] cellOf;
    private readonly int[] intendedCell;
    private readonly int[] pushers;
    private double[]? nearestExit;
    private long dangerous;
    private bool isLockedUp;

    public MetroSimulation(Scenario scenario)
        : base(scenario)
    {
        comfortable = (int)scenario.Parameters[MetroModel.Comfortable];
        capacity = (int)scenario.Parameters[MetroModel.Capacity];
        order = new ShuffledOrder(scenario.HeadCount);
        crowds = new CellCrowds(scenario);
        journeys = new Journeys(Grid, crowds, scenario.HeadCount);
        (cellOf, intendedCell, pushers) = (new int[scenario.HeadCount], new int[scenario.HeadCount], new int[Grid.CellCount]);
    }

    protected override bool IsStuck => isLockedUp;

    public override void CapturePeople(List<PersonState> people)
    {
        foreach (var person in order.Inside)
        {
            people.Add(new PersonState(person, cellOf[person], journeys.DestinationOf(person).Exit));
        }
    }

    public override double StaticFieldAt(int cell) => (nearestExit ??= StaticField.Of(Grid, Distance.Manhattan))[cell];

    protected override void Begin()
    {
        foreach (var person in order.Inside)
        {
            crowds.Leave(cellOf[person]);
        }

        order.Reset();
        var (drawn, entrances, random) = (Scenario.Plan.People, StartCells.Entrances(Grid), Random(Purpose.Placement));
        foreach (var person in order.Inside)
        {
            cellOf[person] =
                person < drawn.Length ? Grid.FromPlan(drawn[person]) : entrances[random.Below(person, entrances.Length)];
            crowds.Enter(cellOf[person]);
        }

        journeys.Start(cellOf, Seed);
        (dangerous, isLockedUp) = (0, false);
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Advance()
    {
        var people = order.Shuffle(Random(Purpose.Order));
        Intend(people);
        var anybodyMoved = Move(people);
        foreach (var person in people)
        {
            pushers.At(intendedCell.At(person)) = 0;
        }

        dangerous += crowds.DangerousCells;
        isLockedUp = !anybodyMoved && !CouldAnyTieFreeSomebody(people);
    }

    protected override double[] OwnMetrics() => [dangerous];

    [MethodImpl(Compile.HotLoop)]
    private void Intend(ReadOnlySpan<int> people)
    {
        journeys.FindWays(people, cellOf);
        var ties = Random(Purpose.Choice);
        foreach (var person in people)
        {
            var move = journeys.WaysOf(person) == 0 ? 0 : Grid.Offsets.At(journeys.DrawWay(person, ties));
            intendedCell.At(person) = cellOf.At(person) + move;
            pushers.At(intendedCell.At(person))++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayEnter(int from, int to) =>
        crowds[to] < comfortable + ((capacity - comfortable) & ((PushersNeeded - 1 - pushers.At(from)) >> 31));

    // Whether somebody moves is a number and no branch, since no CPU could predict it.
    [MethodImpl(Compile.HotLoop)]
    private bool Move(ReadOnlySpan<int> people)
    {
        var (exitAt, cells, crowded, moved, retentions) = (Grid.ExitAt, cellOf, crowds, 0, 0);
        foreach (var person in people)
        {
            var (from, to, moves) = (cells.At(person), intendedCell.At(person), journeys.DestinationOf(person).Moves);
            var movesOn = to != from & MayEnter(from, to) ? 1 : 0;
            retentions += (exitAt.At(from) < 0 ? 1 : 0) & ~(movesOn & (moves.At(to) < moves.At(from) ? 1 : 0));
            crowded.Change(from, -movesOn);
            crowded.Change(to, movesOn);
            (cells.At(person), moved) = (from + ((to - from) & -movesOn), moved | movesOn);
            if (moves.At(to) == 0 && movesOn != 0)
            {
                order.Remove(person);
                Leave(person, to);
            }
        }

        Tally.Retentions += retentions;
        return moved != 0;
    }

    // After a step without a move, only the ties can fall otherwise. So let everybody take all of their ways at once.
    private bool CouldAnyTieFreeSomebody(ReadOnlySpan<int> people)
    {
        PushAlongEveryWay(people, 1);
        var could = false;
        foreach (var person in people)
        {
            for (var ways = journeys.WaysOf(person); ways != 0; ways &= ways - 1)
            {
                could |= MayEnter(cellOf[person], cellOf[person] + Grid.Offsets[BitOperations.TrailingZeroCount(ways)]);
            }
        }

        PushAlongEveryWay(people, -1);
        return could;
    }

    private void PushAlongEveryWay(ReadOnlySpan<int> people, int change)
    {
        foreach (var person in people)
        {
            for (var ways = journeys.WaysOf(person); ways != 0; ways &= ways - 1)
            {
                pushers[cellOf[person] + Grid.Offsets[BitOperations.TrailingZeroCount(ways)]] += change;
            }
        }
    }
}
