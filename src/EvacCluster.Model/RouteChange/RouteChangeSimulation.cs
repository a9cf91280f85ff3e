using System.Runtime.CompilerServices;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.RouteChange;

/// <summary>A step: the trails spread; then, in one shuffled order, people change routes, claim cells and move.</summary>
internal sealed unsafe class RouteChangeSimulation : ObservableSimulation
{
    private const Purpose FirstRoute = Purpose.Own;
    private const Purpose Founders = Purpose.Own + 1;
    private const Purpose Changes = Purpose.Own + 2;
    private const Purpose Quitting = Purpose.Own + 3;
    private const int NoCell = -1;
    private const int NoPlace = -1;

    private readonly ShuffledOrder order;
    private readonly ExitRoute[] routes;
    private readonly Walkers walkers;
    private readonly Groups groups;
    private readonly RouteChoice routeChoice;
    private readonly Anticipation anticipation;
    private readonly MoveChoice moveChoice;
    private readonly int[] lastLeft;
    private readonly Turn[] turns;

    // The turns of those who leave, or whom a group may hold back.
    private readonly int[] specialTurns;
    private long routeChanges;

    public RouteChangeSimulation(Scenario scenario)
        : base(scenario)
    {
        order = new ShuffledOrder(scenario.HeadCount);
        routes = ExitRoute.AllOf(scenario);
        walkers = new Walkers(Grid, routes, scenario.HeadCount);
        groups = new Groups(scenario, walkers);
        routeChoice = new RouteChoice(scenario, routes, walkers);
        anticipation = new Anticipation(Grid);
        moveChoice = new MoveChoice(scenario, walkers, anticipation);
        (lastLeft, turns, specialTurns) =
            (new int[scenario.HeadCount], new Turn[scenario.HeadCount], new int[scenario.HeadCount]);
    }

    public override bool HasTrail => true;

    public override void CapturePeople(List<PersonState> people)
    {
        foreach (var person in order.Inside)
        {
            people.Add(new PersonState(person, walkers.CellOf[person], walkers.RouteOf(person).Exit, groups.GroupOf(person)));
        }
    }

    public override double StaticFieldAt(int cell) => routes.Min(route => route.Distances[cell]);

    /// <summary>The trails of all routes together.</summary>
    public override double TrailAt(int cell) => routes.Sum(route => route.Trail[cell]);

    protected override void Begin()
    {
        foreach (var person in order.Inside)
        {
            walkers.Lift(person);
        }

        Array.ForEach(routes, route => route.Trail.Clear());
        Array.Fill(lastLeft, NoCell);
        routeChanges = 0;
        order.Reset();
        PlaceOnFloor(walkers.CellOf);
        var random = Random(FirstRoute);
        foreach (var person in order.Inside)
        {
            walkers.Put(person, walkers.CellOf[person], routeChoice.First(walkers.CellOf[person], random.Uniform(person)));
        }

        groups.Form(Random(Founders));
    }

    protected override void Advance()
    {
        var people = order.Shuffle(Random(Purpose.Order));
        foreach (var route in routes)
        {
            route.Trail.Spread();
        }

        ChangeRoutes(people);
        Move(people, Prepare(people));
        RecordMoves(people);
    }

    protected override double[] OwnMetrics() => [routeChanges];

    [MethodImpl(Compile.HotLoop)]
    private void ChangeRoutes(ReadOnlySpan<int> people)
    {
        var random = Random(Changes);
        foreach (var person in routes.Length > 1 ? people : [])
        {
            var (cell, own) = (walkers.CellOf.At(person), walkers.RouteOf(person));
            if (routeChoice.Reconsider(person, cell, own, random) is var wanted && wanted != own && Grid.ExitAt[cell] < 0)
            {
                Switch(person, wanted);
            }
        }
    }

    /// <summary>In a group the foremost decides for all.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Switch(int person, ExitRoute route)
    {
        var group = groups.GroupOf(person);
        if (group == Groups.None || person == groups.Foremost(group))
        {
            foreach (var member in group == Groups.None ? [person] : groups.MembersOf(group))
            {
                routeChanges += walkers.TrySwitch(member, route) ? 1 : 0;
            }
        }
    }

    /// <summary>
    /// Each move waits for those near it. All that need not wait is done before or after, so that more moves overlap in the CPU.
    /// </summary>
    /// <returns>The special turns.</returns>
    [MethodImpl(Compile.HotLoop)]
    private ReadOnlySpan<int> Prepare(ReadOnlySpan<int> people)
    {
        var (choices, exitAt, specials) = (Random(Purpose.Choice), Grid.ExitAt, 0);
        for (var index = 0; index < people.Length; index++)
        {
            var person = people[index];
            var cell = walkers.CellOf.At(person);
            ref var turn = ref turns.At(index);
            moveChoice.Prepare(ref turn, cell, walkers.RouteOf(person), lastLeft.At(person), choices.Bits(person));
            anticipation.Claim(cell, turn.Bearing->Heading);
            if (exitAt.At(cell) >= 0 || groups.GroupOf(person) != Groups.None)
            {
                specialTurns[specials++] = index;
            }
        }

        return specialTurns.AsSpan(0, specials);
    }

    [MethodImpl(Compile.HotLoop)]
    private void Move(ReadOnlySpan<int> people, ReadOnlySpan<int> specials)
    {
        var (next, quitting) = (0, Random(Quitting));
        foreach (var index in specials)
        {
            moveChoice.TakeTurns(turns.AsSpan(next..index));
            TakeSpecialTurn(people[index], ref turns.At(index), quitting);
            next = index + 1;
        }

        moveChoice.TakeTurns(turns.AsSpan(next..people.Length));
    }

    [MethodImpl(Compile.HotLoop)]
    private void TakeSpecialTurn(int person, ref Turn turn, RandomStream quitting)
    {
        if (Grid.ExitAt[turn.From] >= 0)
        {
            turn.Place = NoPlace;
            walkers.Lift(person);
            groups.Quit(person);
            order.Remove(person);
            Leave(person, turn.From);
            return;
        }

        turn.Place = moveChoice.Choose(turn);
        moveChoice.Go(ref turn, groups.LetsGo(person, turn.To, quitting) ? turn.Place : turn.Bearing->OwnPlace);

        // The rest of the group minds where they are.
        walkers.CellOf.At(person) = turn.To;
    }

    [MethodImpl(Compile.HotLoop)]
    private void RecordMoves(ReadOnlySpan<int> people)
    {
        var retentions = 0;
        for (var index = 0; index < people.Length; index++)
        {
            ref var turn = ref turns.At(index);
            anticipation.Clear(turn.From, turn.Bearing->Heading);
            if (turn.Place != NoPlace)
            {
                var (person, from, to) = (people[index], turn.From, turn.To);
                var route = walkers.RouteOf(person);
                retentions += ~(route.Nearer.At(from) >> turn.Place) & 1;
                walkers.Arrive(person, route, from, to);
                route.Trail.Touch(from);
                lastLeft.At(person) = from + (turn.Back * (to == from ? 1 : 0));
            }
        }

        Tally.Retentions += retentions;
    }
}
