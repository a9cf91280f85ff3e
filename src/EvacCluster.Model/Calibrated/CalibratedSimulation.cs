using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Calibrated.Walking;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated;

/// <summary>A step lets the fire spread, and then lets everybody act who is due before its end.</summary>
internal sealed class CalibratedSimulation : ObservableSimulation, IEditableSimulation
{
    private readonly Terrain terrain;
    private readonly Floor floor;
    private readonly Records records;
    private readonly Walker[] walkers;
    private readonly Roster roster;
    private readonly ExitChoice exits;
    private readonly Hazard hazard;
    private readonly Crowd crowd;
    private readonly Steering steering;
    private readonly Prefetcher prefetcher;
    private readonly Calendar calendar;
    private readonly Column[] columns;
    private RandomStream order;
    private RandomStream choices;
    private long decisions;
    private int trapped;

    public CalibratedSimulation(Scenario scenario)
        : base(scenario)
    {
        terrain = Terrain.Of(scenario);
        floor = new Floor(Grid);
        records = new Records(scenario, Tally);
        walkers = records.Walkers;
        roster = new Roster(scenario, floor, walkers);
        exits = new ExitChoice(scenario, floor);
        calendar = new Calendar(walkers.Length);
        hazard = new Hazard(scenario, floor, exits, calendar, walkers);
        crowd = new Crowd(scenario, terrain, floor, calendar, records);
        steering = new Steering(terrain, floor, exits, crowd);
        prefetcher = new Prefetcher(terrain, floor, exits, walkers);
        columns = [.. Columns.Of(scenario)];
        Array.Fill(walkers, new Walker { Place = Queues.NoPlace });
    }

    protected override bool IsStuck => trapped == Tally.Inside && hazard.IsSettled;

    public override void CapturePeople(List<PersonState> people)
    {
        foreach (var (population, first, end) in roster.Ranges)
        {
            for (var person = first; person < end; person++)
            {
                if (walkers[person] is { IsInside: true } walker)
                {
                    var route = walker.Route == Walker.NoRoute ? walker.OwnRoute : walker.Route;
                    var isBound = route != Walker.NoRoute && exits.Routes[route].Reaches(walker.Cell);
                    people.Add(new(
                        person, walker.Cell, isBound ? exits.Routes[route].BottleneckFrom(walker.Cell).Exit : -1, population));
                }
            }
        }
    }

    public override double StaticFieldAt(int cell) =>
        exits.Routes.Length == 0 ? 0 : exits.Routes.Min(route => route.Distances[cell]);

    public override bool IsBurning(int cell) => hazard.IsBurning(cell);

    public void Ignite(int cell) => hazard.Ignite(cell);

    public void OpenExit(int cell)
    {
        hazard.OpenExit(cell);
        for (var person = 0; person < walkers.Length; person++)
        {
            if (walkers[person].Fate == Fate.Trapped)
            {
                (walkers[person].Fate, trapped) = (Fate.Inside, trapped - 1);
                calendar.Add(person, records.Now);
            }
        }
    }

    protected override void Begin()
    {
        hazard.Clear();
        roster.Fill(Seed);
        hazard.Start(Seed);
        records.Clear();
        crowd.Meters.Clear();
        calendar.Clear();
        (order, choices, decisions, trapped) = (Random(Purpose.Order), Random(Purpose.Choice), 0, 0);
        for (var person = 0; person < walkers.Length; person++)
        {
            records.Walk([], terrain[walkers[person].Cell].Zones, 0, 0);
            calendar.Add(person, walkers[person].ReadyAt);
        }
    }

    protected override void Advance()
    {
        var now = (double)calendar.Tick / Calendar.TicksPerSecond;
        foreach (var cell in hazard.Spread(Tally.Steps, now))
        {
            Burn(cell, now);
        }

        for (var end = (long)((records.Now * Calendar.TicksPerSecond) + 1e-6); calendar.Tick < end; calendar.NextTick())
        {
            while (calendar.IsAnybodyDue)
            {
                Wake(calendar.TakeDue(order));
            }
        }
    }

    // Nine decimals, so that 302 steps of 0.1 s read 30.2; and one NaN for all, since CPUs differ in the sign of theirs.
    protected override double[] OwnMetrics() =>
        Array.ConvertAll(
            columns, column => column.Read(records) is not double.NaN and var value ? Math.Round(value, 9) : double.NaN);

    private void Wake(ReadOnlySpan<int> due)
    {
        for (var first = 0; first < due.Length; first += Prefetcher.People)
        {
            var few = due.Slice(first, Math.Min(Prefetcher.People, due.Length - first));
            prefetcher.Fetch(few);
            foreach (var person in few)
            {
                Wake(person, calendar.TimeOf(person));
            }
        }
    }

    private void Wake(int person, double now)
    {
        ref var walker = ref walkers[person];
        if (walker.Fate == Fate.Dead)
        {
            return;
        }

        if (walker.ReadyAt > now)
        {
            // Somebody changed places with them meanwhile.
            calendar.Add(person, walker.ReadyAt);
            return;
        }

        if (now >= walker.ReviewAt)
        {
            exits.Review(ref walker, now);
        }

        if (walker.Route == Walker.NoRoute)
        {
            (walker.Fate, trapped) = (Fate.Trapped, trapped + 1);
        }
        else if (Moves.Leaves(walker, terrain[walker.Cell], exits.Routes[walker.Route].Distances[walker.Cell]))
        {
            GoOut(person, now);
        }
        else
        {
            calendar.Add(person, steering.Act(person, now, choices.Bits(decisions++)));
        }
    }

    private void GoOut(int person, double now)
    {
        var cell = walkers[person].Cell;
        Remove(ref walkers[person], Fate.Out);
        crowd.Vacate(cell, now + terrain[cell].Gap);
        records.Walk(terrain[cell].Zones, [], 0, now);
        if (Grid.ExitAt[cell] >= 0)
        {
            records.LeaveBy(Grid.ExitAt[cell]);
        }

        Leave(person, cell);
    }

    private void Burn(int cell, double now)
    {
        if (floor.OccupantOf(cell) is >= 0 and var person)
        {
            trapped -= walkers[person].Fate == Fate.Trapped ? 1 : 0;
            Remove(ref walkers[person], Fate.Dead);
            records.Die(terrain[cell].Zones, now);
            Die(person, cell);
        }

        floor.Burn(cell);
    }

    private void Remove(ref Walker walker, Fate fate)
    {
        exits.Forget(ref walker);
        (walker.Fate, walker.GoneAt) = (fate, records.Now);
    }
}
