using EvacCluster.Model.Scenarios;

namespace EvacCluster.Reports.Replays;

/// <summary>One replication, run step by step for somebody who watches. All cells that it gives are plan cells.</summary>
internal sealed class Playback
{
    private readonly List<PersonState> people = [];
    private readonly List<Departure> departures = [];

    public Playback(Scenario scenario, ulong seed)
    {
        Simulation = scenario.Model.CreateObservable(scenario);
        Simulation.Departed += departure => departures.Add(departure with { Cell = Simulation.Grid.ToPlan(departure.Cell) });
        Simulation.Start(seed);
    }

    public ObservableSimulation Simulation { get; }

    public int Step => Simulation.Tally.Steps;

    /// <summary>Everybody who has left or died so far, in that order.</summary>
    public IReadOnlyList<Departure> Departures => departures;

    /// <summary>Those inside, by id. The list is reused by the next call.</summary>
    public IReadOnlyList<PersonState> People()
    {
        people.Clear();
        Simulation.CapturePeople(people);
        for (var index = 0; index < people.Count; index++)
        {
            people[index] = people[index] with { Cell = Simulation.Grid.ToPlan(people[index].Cell) };
        }

        people.Sort((first, second) => first.Id.CompareTo(second.Id));
        return people;
    }

    public IEnumerable<int> Burning() =>
        Enumerable.Range(0, Simulation.Grid.Plan.Cells.Length)
            .Where(cell => Simulation.IsBurning(Simulation.Grid.FromPlan(cell)));

    /// <summary>Runs to the end. Yields the step at the start, after every so many, and after the last.</summary>
    public IEnumerable<int> Frames(int every, CancellationToken cancellation)
    {
        yield return Step;
        while (Simulation.IsRunning)
        {
            cancellation.ThrowIfCancellationRequested();
            Simulation.Step();
            if (Step % every == 0 || !Simulation.IsRunning)
            {
                yield return Step;
            }
        }
    }
}
