using EvacCluster.Model.Calibrated.Conditions;
using EvacCluster.Model.Calibrated.Exposure;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Walking;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated;

/// <summary>
/// A step lets conditions change, renews the routes if they have, and then lets everybody act who is due before its end.
/// </summary>
internal sealed class CalibratedSimulation : ObservableSimulation, IEditableSimulation, IClosableWays
{
    private readonly Terrain terrain;
    private readonly Occupancy occupancy;
    private readonly Records records;
    private readonly Walker[] walkers;
    private readonly Roster roster;
    private readonly Knowledge knowledge;
    private readonly RunFlow runFlow;
    private readonly Pace pace;
    private readonly ExitChoice exits;
    private readonly EventQueue events;
    private readonly Arrivals arrivals;
    private readonly Crowd crowd;
    private readonly Steering steering;
    private readonly Leaving leaving;
    private readonly Prefetcher prefetcher;
    private readonly ChangingFloor floor;
    private readonly List<ICondition> conditions = [];
    private readonly ResultColumn[] columns;
    private readonly int[] refuges;
    private SiteCells? cells;
    private FireCondition? fire;
    private EventCondition? ways;
    private RandomStream order;
    private RandomStream choices;
    private long decisions;
    private int trapped;

    public CalibratedSimulation(Scenario scenario)
        : base(scenario)
    {
        terrain = Terrain.Of(scenario);
        records = new Records(scenario, terrain, Tally);
        walkers = records.Walkers;
        occupancy = new Occupancy(terrain.Sites, walkers, scenario.Populations.Any(population => population.Size > 1));
        roster = new Roster(scenario, occupancy, walkers, terrain.Sites.Layout.Count);
        (knowledge, runFlow) = (new Knowledge(scenario, roster), new RunFlow(scenario));
        exits = new ExitChoice(scenario, occupancy, knowledge);
        pace = new Pace(terrain, occupancy, exits, walkers);
        events = new EventQueue(walkers.Length);
        arrivals = new Arrivals(roster, occupancy, events, records);
        crowd = new Crowd(terrain, occupancy, events, records);
        steering = new Steering(terrain, occupancy, exits, crowd, pace);
        leaving = new Leaving(terrain, scenario.IsPeriodic ? Seam.Of(scenario) : null, occupancy, exits, crowd);
        prefetcher = new Prefetcher(terrain, occupancy, exits, walkers);
        floor = new ChangingFloor(scenario, exits, walkers, Destroy);
        (columns, refuges) = ([.. ResultColumns.Of(scenario)], [.. scenario.Refuges]);
        if (scenario.Smoke is not null)
        {
            conditions.Add(Smoke = new SmokeCondition(scenario, walkers, Incapacitate));
        }

        if (scenario.Fire is not null)
        {
            conditions.Add(fire = new FireCondition(scenario, occupancy));
        }

        if (scenario.Events.Count > 0)
        {
            conditions.Add(ways = new EventCondition(scenario));
        }
    }

    /// <summary>Null without smoke.</summary>
    public SmokeCondition? Smoke { get; }

    /// <summary>For whoever watches a run between its steps. Never write to them.</summary>
    public Records Records => records;

    protected override bool IsStuck => arrivals.AreShutOut(Tally.Inside - trapped) && !floor.AreRoutesStale
        && conditions.TrueForAll(condition => condition.IsSettled);

    private SiteCells Cells => cells ??= SiteCells.Of(Scenario);

    private double TickTime => (double)events.Tick / EventQueue.TicksPerSecond;

    public override void CapturePeople(List<PersonState> people)
    {
        foreach (var group in roster.Groups)
        {
            for (var person = group.First; person < group.First + group.Count; person++)
            {
                if (walkers[person] is { IsInside: true } walker)
                {
                    var route = walker.Route == Walker.NoRoute ? walker.OwnRoute : walker.Route;
                    var exit = route == Walker.NoRoute ? -1 : exits.Routes[route].BottleneckFrom(walker.Site).Exit;
                    people.Add(new(person, Cells.CellOf(walker.Site), exit, group.Population) { Position = PositionOf(person) });
                }
            }
        }
    }

    public override double StaticFieldAt(int cell) => exits.Routes.Length == 0 ? 0 : Cells.In(cell)
        .SelectMany(site => exits.Routes.Select(route => route.Distances[site] / Scenario.CellSize))
        .DefaultIfEmpty(double.PositiveInfinity).Min();

    public override bool IsBurning(int cell) => fire?.IsBurning(cell) == true;

    public override void Retire() => occupancy.Retire();

    public override PersonRecord Complete(PersonRecord seen) =>
        PersonRecords.Complete(seen, records, roster, Seed, Smoke?.DosesOf(seen.Id, records.Now));

    public void Ignite(int cell) => EditFire().Ignite(cell);

    public void OpenExit(int cell)
    {
        if (!EditFire().Open(cell))
        {
            return;
        }

        // An exit in a wall is left from the floor beside it.
        var own = Cells.FirstIn(cell) >= 0 ? [cell] : Grid.Offsets.Take(Directions.Straight).Select(offset => cell + offset);
        foreach (var site in own.SelectMany(Cells.In))
        {
            floor.OpenExitAt(site);
        }

        FreeTheTrapped(records.Now);
    }

    public void SetWay(string way, bool isOpen)
    {
        if (ways is null)
        {
            conditions.Add(ways = new EventCondition(Scenario));
        }

        ways.Add(new WayEvent(records.Now, way, isOpen));
    }

    protected override void Begin()
    {
        floor.Clear();
        roster.Fill(Seed);
        conditions.ForEach(condition => condition.Start(Seed));
        records.Clear();
        knowledge.Start(Seed);
        pace.RunFlow = (float)runFlow.Of(Seed);
        crowd.Limiter.Start(Seed, pace.RunFlow);
        crowd.Stairs?.Clear();
        events.Clear();
        arrivals.Clear();
        (order, choices, decisions, trapped) = (Random(Purpose.Order), Random(Purpose.Choice), 0, 0);
        for (var person = 0; person < walkers.Length; person++)
        {
            if (walkers[person].IsInside)
            {
                records.Appear(walkers[person].Site, 0);
            }

            if (walkers[person] is { Fate: Fate.Expected, ReadyAt: 0 })
            {
                arrivals.Admit(person, 0);
            }
            else
            {
                events.Add(person, walkers[person].ReadyAt);
            }
        }
    }

    protected override void Advance()
    {
        foreach (var condition in conditions)
        {
            condition.Advance(Tally.Steps, floor);
        }

        if (floor.RenewRoutes(TickTime))
        {
            WakeEverybody();
            if (ways is not null)
            {
                FreeTheTrapped(TickTime);
            }
        }

        for (var end = (long)((records.Now * EventQueue.TicksPerSecond) + 1e-6); events.Tick < end; events.NextTick())
        {
            while (events.IsAnybodyDue)
            {
                for (var due = events.TakeDue(order); due is [var person, ..]; due = due[1..])
                {
                    prefetcher.For(due);
                    Wake(person, events.TimeOf(person));
                }
            }
        }
    }

    // Nine decimals, so that 302 steps of 0.1 s read 30.2; and one NaN for all, since CPUs differ in the sign of theirs.
    protected override double[] OwnMetrics()
    {
        records.Smoke = Smoke?.Record(records.Now);
        return Array.ConvertAll(
            columns, column => column.Read(records) is not double.NaN and var value ? Math.Round(value, 9) : double.NaN);
    }

    private void WakeEverybody()
    {
        for (var person = 0; person < walkers.Length; person++)
        {
            if (walkers[person].Fate == Fate.Inside)
            {
                events.BringForward(person, Math.Max(TickTime, walkers[person].ReadyAt));
            }
        }
    }

    // Those who still have no way out are trapped again when they act.
    private void FreeTheTrapped(double now)
    {
        for (var person = 0; person < walkers.Length; person++)
        {
            if (walkers[person].Fate == Fate.Trapped)
            {
                (walkers[person].Fate, trapped) = (Fate.Inside, trapped - 1);
                events.Add(person, now);
            }
        }
    }

    private void Wake(int person, double now)
    {
        ref var walker = ref walkers[person];
        if (walker.Fate != Fate.Inside)
        {
            if (walker.Fate == Fate.Expected)
            {
                arrivals.Admit(person, now);
            }

            return;
        }

        if (walker.ReadyAt > now)
        {
            // Somebody changed places with them meanwhile.
            events.Add(person, walker.ReadyAt);
            return;
        }

        walker.Gather(now);
        if (Smoke?.Meet(person, now) == false)
        {
            return;
        }

        if (now >= walker.ReviewAt)
        {
            exits.Review(person, ref walker, now);
        }

        if (walker.Route == Walker.NoRoute)
        {
            (walker.Fate, walker.Speed, trapped) = (Fate.Trapped, 0, trapped + 1);
        }
        else if (Act(person, now) is { } due)
        {
            events.Add(person, due);
        }
    }

    // Returns when they are next due, or null once they have left.
    private double? Act(int person, double now)
    {
        ref var walker = ref walkers[person];
        var route = exits.Routes[walker.Route];
        var move = route.Leads[walker.Site].CanStepOut ? route.ExitMoveFrom(terrain.Sites.Gates.OfSite[walker.Site]) : null;
        if (move is not null && floor.IsClosed(move))
        {
            return walker.ReviewAt;
        }

        if ((move?.Length ?? 0) - walker.Progress is > Steering.Rounding and var wayLeft)
        {
            walker.FirstMoveAt = double.IsNaN(walker.FirstMoveAt) ? now : walker.FirstMoveAt;
            return steering.Walk(ref walker, move is null ? walker.Site : leaving.SiteAhead(walker.Site, move), wayLeft, now);
        }

        if (move is null && route.Distances[walker.Site] > 0)
        {
            return steering.Act(person, now, choices.Bits(decisions++));
        }

        if (move is null)
        {
            records.Zones.Vanish(walker.Site, now);
            records.Storeys?.StepOut(walker.Site, now);
            crowd.Vacate(walker.Site, now);
        }
        else if (leaving.Act(person, move, now, choices.Bits(decisions++)) is { } due)
        {
            return due;
        }

        GoOut(person, move);
        return null;
    }

    private void GoOut(int person, ExitMove? move)
    {
        var exit = move is null ? -1 : terrain.Sites.Gates.All[move.Mouth].Owner;
        Remove(ref walkers[person], Fate.Out);
        walkers[person].Exit = (short)exit;
        Tally.Sheltered += refuges.Contains(exit) ? 1 : 0;
        Leave(!IsWatched ? new Departure(person, 0, Died: false, exit)
            : move is null
            ? new Departure(person, Cells.CellOf(walkers[person].Site), Died: false, exit) { Position = PositionOf(person) }
            : new Departure(person, Cells.CellBeyond(move), Died: false, exit)
            {
                Position = terrain.Sites.Lattice.ToPlan(move.Beyond),
            });
    }

    private void Destroy(int site)
    {
        if (occupancy.OccupantOf(site) is >= 0 and var person)
        {
            Kill(person);
        }

        occupancy.Block(site);
    }

    // Others get past somebody who has fallen.
    private void Incapacitate(int person)
    {
        Kill(person);
        crowd.Vacate(walkers[person].Site, TickTime);
    }

    private void Kill(int person)
    {
        var site = walkers[person].Site;
        trapped -= walkers[person].Fate == Fate.Trapped ? 1 : 0;
        Remove(ref walkers[person], Fate.Dead);
        records.Zones.Vanish(site, TickTime);
        records.Storeys?.Fall(site);
        Die(person, Cells.CellOf(site), IsWatched ? PositionOf(person) : null);
    }

    private void Remove(ref Walker walker, Fate fate)
    {
        exits.Forget(ref walker);
        (walker.Fate, walker.GoneAt) = (fate, records.Now);
    }

    private Vector2 PositionOf(int person)
    {
        var (sites, site) = (terrain.Sites, walkers[person].Site);
        var point = walkers[person].HasMoved ? sites.Layout.PositionOf(site) : roster.StartPointOf(person);
        return sites.Lattice.ToPlan(sites.CanStandFor(point, site) ? point : sites.Layout.PositionOf(site));
    }

    private FireCondition EditFire()
    {
        if (fire is null)
        {
            conditions.Add(fire = new FireCondition(Scenario, occupancy));
            fire.Start(Seed);
        }

        floor.Hurry();
        return fire;
    }
}
