using EvacCluster.Model.Geometry;
using EvacCluster.Model.Graphs;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Report.Queues;

/// <summary>
/// For a model that knows only cells. A queue is a patch of cells on which people often stand still, and its head is the cell
/// nearest to an exit.
/// </summary>
internal sealed class CellQueues(ObservableSimulation simulation) : QueueWatch
{
    private const int LooksPerRun = 200;

    // Of the standing on the busiest cell. Cells with less would join all queues into one.
    private const double LeastOfBusiest = 0.1;

    private readonly double[] stood = new double[simulation.Grid.CellCount];
    private readonly List<PersonState> people = [];
    private readonly Dictionary<int, int> cellBefore = [];
    private int every;
    private int runs;

    public override double LostSeconds => stood.Sum() / runs;

    public override string Method => "In a model that knows only cells, a queue is a patch of them on which people often "
        + "stood still. It is marked at its head, and the time lost is the time stood in it.";

    public override void Begin(int steps)
    {
        (every, runs) = (Math.Max(1, steps / LooksPerRun), runs + 1);
        cellBefore.Clear();
        Look();
    }

    // It compares two steps in a row, and lets them stand for all until the next two.
    public override void Look()
    {
        var isFirstOfTwo = simulation.Tally.Steps % every == 0;
        if (!isFirstOfTwo && cellBefore.Count == 0)
        {
            return;
        }

        people.Clear();
        simulation.CapturePeople(people);
        foreach (var person in people.Where(person => cellBefore.GetValueOrDefault(person.Id, -1) == person.Cell))
        {
            stood[person.Cell] += every * simulation.Scenario.StepSeconds;
        }

        cellBefore.Clear();
        people.ForEach(person => _ = isFirstOfTwo && cellBefore.TryAdd(person.Id, person.Cell));
    }

    public override List<QueuePlace> Places()
    {
        var (grid, least, seen) = (simulation.Grid, LeastOfBusiest * stood.Max(), new HashSet<int>());
        void Beside(int cell, List<int> next) => next.AddRange(
            Enumerable.Range(0, grid.Offsets.Length).Where(way => grid.CanMove(cell, way))
                .Select(way => cell + grid.Offsets[way]));
        return [.. Enumerable.Range(0, stood.Length).Where(cell => stood[cell] > least)
            .Select(start => FloodFill.From([start], Beside, cell => stood[cell] > least && seen.Add(cell)).ToList())
            .Where(patch => patch.Count > 0).Select(Describe).OrderByDescending(place => place.LostSeconds)];
    }

    private QueuePlace Describe(List<int> patch)
    {
        var (grid, head) = (simulation.Grid, patch.MinBy(cell => (simulation.StaticFieldAt(cell), -stood[cell])));
        var exits = patch.SelectMany(cell => grid.Offsets.Append(0).Select(offset => (int)grid.ExitAt[cell + offset]))
            .Where(exit => exit >= 0).Distinct().Order().Select(exit => grid.Plan.Exits[exit].Name).ToList();
        var middle = new PlanLook(simulation.Scenario).CentreOf(grid.ToPlan(head));
        return new QueuePlace(
            exits.Count > 0 ? $"exit {string.Join("+", exits)}" : "floor",
            grid.Plan.Describe(grid.ToPlan(head)),
            new Segment(middle, middle),
            patch.Sum(cell => stood[cell]) / runs);
    }
}
