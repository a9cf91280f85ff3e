using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Scenarios;

/// <summary>Watches one run of any model, to say what became of each person.</summary>
internal sealed class PeopleLog
{
    private readonly ObservableSimulation simulation;
    private readonly PersonRecord[] records;
    private readonly List<PersonState> inside = [];
    private int unseen;

    /// <param name="simulation">It has started, and taken no step.</param>
    public PeopleLog(ObservableSimulation simulation)
    {
        (this.simulation, unseen) = (simulation, simulation.Tally.People);
        records = [.. Enumerable.Range(0, unseen).Select(id => new PersonRecord(id))];
        simulation.Departed += Note;
        Look();
    }

    /// <summary>Call it after each step, so that those who come in later get their start.</summary>
    public void Look()
    {
        foreach (var person in unseen > 0 ? Capture() : [])
        {
            See(person.Id, PointOf(person.Position, person.Cell));
        }
    }

    /// <summary>Everybody, by id, as the run stands.</summary>
    public PersonRecord[] Records()
    {
        var all = records.ToArray();
        foreach (var person in Capture())
        {
            all[person.Id] = all[person.Id] with { End = PointOf(person.Position, person.Cell) };
        }

        return Array.ConvertAll(all, simulation.Complete);
    }

    private List<PersonState> Capture()
    {
        inside.Clear();
        simulation.CapturePeople(inside);
        return inside;
    }

    private Vector2 PointOf(Vector2? position, int cell)
    {
        var (x, y) = simulation.Grid.Plan.CentreOf(simulation.Grid.ToPlan(cell), simulation.Scenario.CellSize);
        return position ?? new(x, y);
    }

    private void See(int id, Vector2 at)
    {
        if (records[id].Start is null)
        {
            (records[id], unseen) = (records[id] with { Start = at, Fate = PersonFate.Inside }, unseen - 1);
        }
    }

    private void Note(Departure departure)
    {
        var (scenario, at) = (simulation.Scenario, PointOf(departure.Position, departure.Cell));
        See(departure.Id, at);
        records[departure.Id] = records[departure.Id] with
        {
            Fate = departure.Died ? PersonFate.Dead
                : scenario.Refuges.Contains(departure.Exit) ? PersonFate.Sheltered : PersonFate.Evacuated,
            End = departure.Died ? at : null,
            Exit = departure.Exit >= 0 ? departure.Exit : null,
            Time = simulation.Tally.Steps * scenario.StepSeconds,
        };
    }
}
