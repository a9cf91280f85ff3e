using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.RouteChange;

/// <summary>A step: the trails spread; then, in one shuffled order, people change routes, claim cells and move.</summary>
internal sealed class RouteChangeSimulation : ObservableSimulation
{
    private const Purpose FirstRoute = Purpose.Own;
    private const Purpose Founders = Purpose.Own + 1;
    private const Purpose Changes = Purpose.Own + 2;
    private const Purpose Quitting = Purpose.Own + 3;
    private const int NoCell = -1;

    private readonly ShuffledOrder order;
    private readonly ExitRoute[] routes;
    private readonly Walkers walkers;
    private readonly Groups groups;
    private readonly RouteChoice routeChoice;
    private readonly Anticipation anticipation;
    private readonly MoveChoice moveChoice;
    private readonly int[] lastLeft;
    private long routeChanges;

    public RouteChangeSimulation(Scenario scenario)
        : base(scenario)
    {
        order = new ShuffledOrder(scenario.HeadCount);
        routes = ExitRoute.AllOf(scenario);
        walkers = new Walkers(Grid, routes, scenario.HeadCount);
        groups = new Groups(scenario, walkers);
        routeChoice = new RouteChoice(scenario, routes, walkers);
        anticipation = new Anticipation(Grid, scenario.HeadCount);
        moveChoice = new MoveChoice(scenario, walkers, anticipation);
        lastLeft = new int[scenario.HeadCount];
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
        Anticipate(people);
        Move(people);
    }

    protected override double[] OwnMetrics() => [routeChanges];

    [MethodImpl(Compile.HotLoop)]
    private void ChangeRoutes(ReadOnlySpan<int> people)
    {
        var random = Random(Changes);
        foreach (var person in routes.Length > 1 ? people : [])
        {
            var (cell, own, group) = (walkers.CellOf[person], walkers.RouteOf(person), groups.GroupOf(person));
            var wanted = routeChoice.Reconsider(person, cell, own, random);
            if (wanted != own && Grid.ExitAt[cell] < 0 && (group == Groups.None || person == groups.Foremost(group)))
            {
                foreach (var member in group == Groups.None ? [person] : groups.MembersOf(group))
                {
                    routeChanges += walkers.TrySwitch(member, wanted) ? 1 : 0;
                }
            }
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private void Anticipate(ReadOnlySpan<int> people)
    {
        anticipation.Clear();
        foreach (var person in people)
        {
            var cell = walkers.CellOf[person];
            anticipation.Claim(cell, walkers.RouteOf(person).Headings[cell]);
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private void Move(ReadOnlySpan<int> people)
    {
        var (choices, quitting) = (Random(Purpose.Choice), Random(Quitting));
        foreach (var person in people)
        {
            var (from, route) = (walkers.CellOf[person], walkers.RouteOf(person));
            if (Grid.ExitAt[from] >= 0)
            {
                walkers.Lift(person);
                groups.Quit(person);
                order.Remove(person);
                Leave(person, from);
                continue;
            }

            var to = moveChoice.Choose(from, route, lastLeft[person], choices.Bits(person));
            if (groups.GroupOf(person) != Groups.None && !groups.LetsGo(person, to, quitting))
            {
                to = from;
            }

            Tally.Retentions += StaticField.IsNearer(route.Distances[to], route.Distances[from]) ? 0 : 1;
            if (to != from)
            {
                walkers.Lift(person);
                walkers.Put(person, to, route);
                route.Trail.Add(from);
                lastLeft[person] = from;
            }
        }
    }
}
