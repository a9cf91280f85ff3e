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
    private readonly int[] lastMove;

    // How many have no path to an exit. It changes only with the fire and the exits.
    private int? cutOff;

    public AttractionSimulation(Scenario scenario)
        : base(scenario)
    {
        order = new ShuffledOrder(scenario.HeadCount);
        occupancy = new Occupancy(Grid, scenario.HeadCount);
        fire = new SpreadingFire(scenario);
        fireDistance = new FireDistance(Grid, fire);
        exits = new FamiliarExits(scenario, fire);
        crowd = new CrowdHeadings(Grid, (int)scenario.Parameters[AttractionModel.Sight]);
        rule = new AttractionRule(scenario, occupancy, fire, fireDistance, exits);
        lastMove = new int[scenario.HeadCount];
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

    public void Ignite(int cell) => fire.Ignite(cell);

    public void OpenExit(int cell)
    {
        exits.Open(cell);
        cutOff = null;
    }

    protected override void Begin()
    {
        occupancy.BeginStep();
        foreach (var person in order.Inside)
        {
            Lift(person);
        }

        order.Reset();
        PlaceOnFloor(occupancy.CellOf);
        foreach (var person in order.Inside)
        {
            occupancy.Put(person, occupancy.CellOf[person]);
            lastMove[person] = AttractionRule.Stay;
        }

        fire.Start(Seed, cell => occupancy.Occupied[cell]);
        fireDistance.Clear();
        exits.Reset();
        cutOff = null;
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Advance()
    {
        occupancy.BeginStep();
        SpreadFire();
        var choices = Random(Purpose.Choice);
        foreach (var person in order.Shuffle(Random(Purpose.Order)))
        {
            Move(person, choices.Bits(person));
        }
    }

    private void SpreadFire()
    {
        var caught = fire.Spread(Tally.Steps);
        if (caught.IsEmpty)
        {
            return;
        }

        foreach (var cell in caught)
        {
            exits.Burn(cell);
            if (occupancy.Occupied[cell])
            {
                var person = occupancy.PersonAt(cell);
                Lift(person);
                order.Remove(person);
                Die(person, cell);
            }
        }

        fireDistance.Add(caught);
        cutOff = null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(int person, ulong randomBits)
    {
        var from = occupancy.CellOf[person];
        Lift(person);

        // Only somebody under whom the sandbox opened an exit begins a step on one.
        var move = exits.IsExit[from] ? AttractionRule.Stay : rule.Choose(from, crowd.SeenFrom(from), randomBits);
        var to = move == AttractionRule.Stay ? from : from + Grid.Offsets[move];
        if (exits.IsExit[to])
        {
            order.Remove(person);
            Leave(person, to);
            return;
        }

        Tally.Retentions += StaticField.IsNearer(exits.Field[to], exits.Field[from]) ? 0 : 1;
        occupancy.Put(person, to);
        lastMove[person] = move;
        if (move != AttractionRule.Stay)
        {
            crowd.Add(to, move);
        }
    }

    // Takes a person off their cell, and their last move out of everybody's sight.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Lift(int person)
    {
        var cell = occupancy.CellOf[person];
        occupancy.Vacate(cell);
        if (lastMove[person] != AttractionRule.Stay)
        {
            crowd.Remove(cell, lastMove[person]);
        }
    }
}
