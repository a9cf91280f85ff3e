using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Fire;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Attraction;

/// <summary>A step: the fire spreads, then people move one at a time.</summary>
internal sealed class AttractionSimulation : ObservableSimulation, IEditableSimulation
{
    private readonly ShuffledOrder order;
    private readonly Occupancy occupancy;
    private readonly SpreadingFire fire;
    private readonly FireDistance fireDistance;
    private readonly FamiliarExits exits;
    private readonly CrowdHeadings crowd;
    private readonly AttractionRule rule;
    private readonly Outlooks outlooks;
    private readonly int[] offsets;
    private readonly Turn[] turns;

    // Up to date only while the fire kills.
    private readonly int[] personAt;

    // How many have no path to an exit. It changes only with the fire and the exits.
    private int? cutOff;
    private bool isAsAtStart = true;

    public AttractionSimulation(Scenario scenario)
        : base(scenario)
    {
        order = new ShuffledOrder(scenario.HeadCount);
        occupancy = new Occupancy(Grid, scenario.HeadCount);
        fire = new SpreadingFire(scenario);
        fireDistance = new FireDistance(Grid, fire);
        exits = new FamiliarExits(scenario, fire);
        crowd = new CrowdHeadings(Grid, (int)scenario.Parameters[AttractionModel.Sight]);
        (rule, outlooks) = (new AttractionRule(scenario, occupancy), new Outlooks(scenario, fire, fireDistance, exits));
        turns = new Turn[scenario.HeadCount];
        (offsets, personAt) = ([.. Grid.Offsets, 0], new int[Grid.CellCount]);
    }

    protected override bool IsStuck =>
        !fire.CanSpread && (cutOff ??= exits.CountCutOff(order.Inside, occupancy.CellOf)) == Tally.Inside;

    public override void CapturePeople(List<PersonState> people)
    {
        foreach (var person in order.Inside)
        {
            people.Add(new PersonState(person, occupancy.CellOf[person]));
        }
    }

    public override double StaticFieldAt(int cell) => exits.Field[cell];

    public override bool IsBurning(int cell) => fire.IsBurning(cell);

    public override void Retire() => outlooks.Retire();

    public void Ignite(int cell) => fire.Ignite(cell);

    public void OpenExit(int cell)
    {
        exits.Open(cell);
        NoteChange();
    }

    protected override void Begin()
    {
        foreach (var person in order.Inside)
        {
            Lift(person);
        }

        order.Reset();
        PlaceOnFloor(occupancy.CellOf);
        foreach (var person in order.Inside)
        {
            occupancy.Put(person, occupancy.CellOf[person]);
        }

        fire.Start(Seed, occupancy.IsTaken);
        fireDistance.Clear();
        exits.Reset();
        if (!isAsAtStart)
        {
            outlooks.Forget();
        }

        (cutOff, isAsAtStart) = (null, true);
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Advance()
    {
        SpreadFire();
        var people = order.Shuffle(Random(Purpose.Order));
        Prepare(people, Random(Purpose.Choice));
        Move(turns.AsSpan(0, people.Length));
        Record(people);
    }

    private void SpreadFire()
    {
        var caught = fire.Spread(Tally.Steps);
        if (caught.IsEmpty)
        {
            return;
        }

        var isAnybodyCaught = false;
        foreach (var cell in caught)
        {
            exits.Burn(cell);
            isAnybodyCaught |= occupancy.IsTaken(cell);
        }

        if (isAnybodyCaught)
        {
            Kill(caught);
        }

        fireDistance.Add(caught);
        NoteChange();
    }

    private void Kill(ReadOnlySpan<int> caught)
    {
        foreach (var person in order.Inside)
        {
            personAt[occupancy.CellOf[person]] = person;
        }

        foreach (var cell in caught)
        {
            if (occupancy.IsTaken(cell))
            {
                Lift(personAt[cell]);
                order.Remove(personAt[cell]);
                Die(personAt[cell], cell);
            }
        }
    }

    private void NoteChange()
    {
        outlooks.Forget();
        (cutOff, isAsAtStart) = (null, false);
    }

    // Each move waits for those near it. All that need not wait is done before or after, so that more moves overlap in the CPU.
    [MethodImpl(Compile.HotLoop)]
    private void Prepare(ReadOnlySpan<int> people, RandomStream choices)
    {
        var (cellOf, all, views) = (occupancy.CellOf, turns, outlooks);
        for (var index = 0; index < people.Length; index++)
        {
            ref var turn = ref all.At(index);
            turn.Outlook = views.At(turn.From = cellOf.At(people[index]));
            turn.RandomBits = choices.Bits(people[index]);
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private void Move(Span<Turn> inOrder)
    {
        var (choice, places, headings) = (rule, occupancy, crowd);
        foreach (ref var turn in inOrder)
        {
            var from = turn.From;
            var move = turn.Move = choice.Choose(from, turn.Outlook, headings.SeenFrom(from), turn.RandomBits);
            if (turn.Leaves)
            {
                places.Vacate(from);
                headings.Remove(from);
            }
            else
            {
                places.Move(from, move);
                headings.Move(from, move);
            }
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private void Record(ReadOnlySpan<int> people)
    {
        var (places, all, retentions) = (occupancy, turns, 0u);
        for (var index = 0; index < people.Length; index++)
        {
            ref var turn = ref all.At(index);
            var to = places.CellOf.At(people[index]) = turn.From + offsets.At(turn.Move);
            places.Settle(turn.From);
            if (turn.Leaves)
            {
                order.Remove(people[index]);
                Leave(people[index], to);
            }
            else
            {
                retentions += ~(turn.Outlook.Nearer >> turn.Move) & 1;
            }
        }

        Tally.Retentions += retentions;
    }

    // Between moves: takes a person off their cell, and their last move out of everybody's sight.
    private void Lift(int person)
    {
        var cell = occupancy.CellOf[person];
        occupancy.Vacate(cell);
        occupancy.Settle(cell);
        crowd.Remove(cell);
    }

    private struct Turn
    {
        public Outlook Outlook;
        public int From;
        public ulong RandomBits;
        public int Move;

        public readonly bool Leaves => ((Outlook.Exits >> Move) & 1) != 0;
    }
}
