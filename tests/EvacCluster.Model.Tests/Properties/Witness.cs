using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Properties;

/// <summary>Watches a run step by step, and fails at anything that no model may do.</summary>
internal sealed class Witness
{
    private readonly ObservableSimulation simulation;
    private readonly Scenario scenario;
    private readonly Grid grid;
    private readonly List<Departure> departures = [];
    private Dictionary<int, int> cellOf;
    private long personSteps;

    public Witness(Scenario scenario, ulong seed)
    {
        (this.scenario, grid, simulation) = (scenario, scenario.Grid, scenario.Started(seed));
        simulation.Departed += departures.Add;
        cellOf = Look();
        Assert.Equal(Enumerable.Range(0, scenario.HeadCount), cellOf.Keys.Order());
    }

    public ReplicationOutcome WatchToTheEnd()
    {
        while (simulation.IsRunning)
        {
            WatchStep();
        }

        var outcome = simulation.Outcome();
        Assert.Equal((cellOf.Count, personSteps), (outcome.Remaining, outcome.PersonSteps));
        Assert.Equal(departures.Count(departure => departure.Died), outcome.Deaths);
        Assert.Equal(
            Enumerable.Range(0, scenario.Plan.Exits.Count)
                .Select(exit => departures.Count(gone => !gone.Died && grid.ExitAt[gone.Cell] == exit)),
            outcome.ExitCounts);
        Assert.InRange(outcome.Retentions ?? 0, 0, personSteps);
        Assert.Equal(scenario.Model.MetricsOf(scenario).Count, outcome.Metrics.Length);

        // The calibrated model has times that are never reached, and others that an unused exit does not have.
        Assert.All(outcome.Metrics, value => Assert.True(
            double.IsFinite(value)
                || (scenario.Model.IsCalibrated && (double.IsNaN(value) || outcome.Evacuated < outcome.People))));
        Assert.All(Enumerable.Range(0, grid.CellCount).Where(cell => !grid.Solid[cell]), cell =>
            Assert.True(
                simulation.StaticFieldAt(cell) >= 0 && double.IsFinite(simulation.TrailAt(cell)), "A field is not a number."));
        return outcome;
    }

    private void WatchStep()
    {
        var (before, goneBefore) = (cellOf, departures.Count);
        personSteps += before.Count;
        simulation.Step();
        cellOf = Look();
        var gone = departures[goneBefore..];
        var ends = cellOf.Select(person => (Id: person.Key, Cell: person.Value))
            .Concat(gone.Select(one => (one.Id, one.Cell))).ToList();
        Assert.True(before.Keys.Order().SequenceEqual(ends.Select(end => end.Id).Order()), "Somebody was lost or doubled.");
        Assert.True(ends.TrueForAll(end => CanWalk(before[end.Id], end.Cell)), "Somebody crossed a wall.");
        Assert.True(
            gone.TrueForAll(one => one.Died ? simulation.IsBurning(one.Cell) : grid.ExitAt[one.Cell] >= 0), "Somebody vanished.");
        Assert.True(gone.TrueForAll(one => one.Died || !simulation.IsBurning(one.Cell)), "Somebody left by a burning exit.");
        Assert.False(cellOf.Values.Any(simulation.IsBurning), "Somebody lives in the fire.");
    }

    private Dictionary<int, int> Look()
    {
        var people = simulation.People();
        Assert.True(people.CountBy(person => person.Cell).All(cell => cell.Value <= RoomIn(cell.Key)), "A cell is overfull.");
        return people.ToDictionary(person => person.Id, person => person.Cell);
    }

    private double RoomIn(int cell) =>
        grid.Solid[cell] ? 0
        : !scenario.Model.Has(ModelFeatures.StartsAtEntrances) ? 1
        : grid.Kinds[cell] is CellKind.Entrance or CellKind.Exit ? double.PositiveInfinity
        : scenario.Parameters.Find("capacity") ?? 1;

    // Where a step is long enough for several moves, they can lead round a wall.
    private bool CanWalk(int from, int to)
    {
        var topSpeed = scenario.Parameters.Find("speed") + (3 * scenario.Parameters.Find("speed_sd")) ?? 0;
        var moves = Math.Ceiling(topSpeed * scenario.StepSeconds / scenario.CellSize);
        return IsClearWay(from, to)
            || (moves > 1 && StaticField.Compute(grid, grid.Solid, [from], Distance.Manhattan)[to] <= 2 * moves);
    }

    // A chain of cells that are not solid, each beside the last and nearer the end.
    private bool IsClearWay(int from, int to)
    {
        var (across, down) =
            (Math.Sign((to % grid.Stride) - (from % grid.Stride)), Math.Sign((to / grid.Stride) - (from / grid.Stride)));
        return !grid.Solid[from]
            && (from == to || (across != 0 && IsClearWay(from + across, to))
                || (down != 0 && IsClearWay(from + (down * grid.Stride), to)));
    }
}
