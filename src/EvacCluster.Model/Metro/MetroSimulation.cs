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
    private readonly CellCrowds.Attempt[] attempts;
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
        (cellOf, pushers) = (new int[scenario.HeadCount], new int[Grid.CellCount]);
        attempts = new CellCrowds.Attempt[scenario.HeadCount];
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
        var moves = attempts.AsSpan(0, people.Length);
        journeys.FindWays(people, cellOf);
        Intend(people);
        foreach (ref var move in moves)
        {
            // Somebody who intends no move has no room for it.
            move.Limit = LimitFrom(move.From) * (move.To != move.From ? 1 : 0);
        }

        crowds.MakeMoves(moves);
        var anybodyMoved = Record(people);
        dangerous += crowds.DangerousCells;
        isLockedUp = !anybodyMoved && !CouldAnyTieFreeSomebody(people);
    }

    protected override double[] OwnMetrics() => [dangerous];

    [MethodImpl(Compile.HotLoop)]
    private void Intend(ReadOnlySpan<int> people)
    {
        var (ties, offsets, cells, pushing) = (Random(Purpose.Choice), Grid.Offsets, cellOf, pushers);
        for (var turn = 0; turn < people.Length; turn++)
        {
            var person = people[turn];
            ref var attempt = ref attempts.At(turn);
            var from = cells.At(person);
            var to = journeys.WaysOf(person) == 0 ? from : from + offsets.At(journeys.DrawWay(person, ties));
            (attempt.From, attempt.To) = (from, to);
            pushing.At(to)++;
        }
    }

    /// <summary>The people in a cell from which nobody enters it from this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LimitFrom(int cell) => comfortable + ((capacity - comfortable) * (pushers.At(cell) >= PushersNeeded ? 1 : 0));

    /// <summary>Returns whether anybody moved.</summary>
    [MethodImpl(Compile.HotLoop)]
    private bool Record(ReadOnlySpan<int> people)
    {
        var (exitAt, moved, retentions) = (Grid.ExitAt, 0, 0);
        for (var turn = 0; turn < people.Length; turn++)
        {
            var person = people[turn];
            var (from, intended, _, made) = attempts.At(turn);
            var (to, moves) = (from + ((intended - from) * made), journeys.DestinationOf(person).Moves);
            retentions += (exitAt.At(from) >>> 31) & (moves.At(to) < moves.At(from) ? 0 : 1);
            (cellOf.At(person), pushers.At(intended), moved) = (to, 0, moved | made);
            if (moves.At(to) == 0 && made != 0)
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
                could |= crowds[cellOf[person] + Grid.Offsets[BitOperations.TrailingZeroCount(ways)]] < LimitFrom(cellOf[person]);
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
