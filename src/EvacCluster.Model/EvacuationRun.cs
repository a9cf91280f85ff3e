using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model;

/// <summary>
/// One replication, a step at a time. Looking at it changes nothing, so unless a way is closed it ends as
/// <see cref="Evacuation.Run"/> does. It is for one thread at a time.
/// </summary>
public sealed class EvacuationRun
{
    private readonly ObservableSimulation simulation;
    private readonly PeopleLog log;
    private readonly IEnumerable<(string, double)> drawn;

    internal EvacuationRun(DrawnSettings settings, ulong seed)
    {
        (simulation, drawn) = (settings.Scenario.Model.CreateObservable(settings.Scenario), settings.Values);
        simulation.Start(seed);
        log = new PeopleLog(simulation);
    }

    /// <summary>False once everybody is out, nobody can move again, or the step limit is reached.</summary>
    public bool IsRunning => simulation.IsRunning;

    /// <summary>The time since the alarm.</summary>
    public double Seconds => EvacuationResult.SecondsOf(simulation.Tally.Steps, Scenario);

    private Scenario Scenario => simulation.Scenario;

    /// <summary>Lets one step of the model pass.</summary>
    /// <exception cref="InvalidOperationException">The run has ended.</exception>
    public void Step()
    {
        if (!IsRunning)
        {
            throw new InvalidOperationException($"The run has ended. Check {nameof(IsRunning)} before each step.");
        }

        simulation.Step();
        log.Look();
    }

    /// <summary>Runs the steps that are left.</summary>
    /// <param name="cancellation">Stops it between two steps.</param>
    public EvacuationResult Finish(CancellationToken cancellation = default)
    {
        while (IsRunning)
        {
            cancellation.ThrowIfCancellationRequested();
            Step();
        }

        return new EvacuationResult(Scenario, simulation.Outcome(), drawn);
    }

    /// <summary>
    /// Everybody as the run stands, in the order of their ids: those who are inside, have left, or have yet to come.
    /// </summary>
    public IReadOnlyList<Person> People() => Array.ConvertAll(log.Records(), record => new Person(Scenario, record));

    /// <summary>Closes an exit, a door or a stair from now on, as an entry of <c>events</c> would.</summary>
    /// <exception cref="ArgumentException">The study has no such way. A zone is a door once it is listed in
    /// <c>doors</c>.</exception>
    /// <exception cref="NotSupportedException">The model is not <c>calibrated</c>.</exception>
    public void Close(string name) => SetWay(name, isOpen: false);

    /// <summary>
    /// Opens an exit, a door or a stair again. People who were trapped go on, even if the run had ended for them.
    /// </summary>
    /// <inheritdoc cref="Close" path="/exception"/>
    public void Open(string name) => SetWay(name, isOpen: true);

    private void SetWay(string name, bool isOpen)
    {
        ArgumentNullException.ThrowIfNull(name);
        string[] ways =
        [
            .. (Scenario.Plan.Building?.Stairs ?? []).Select(stair => stair.Name),
            .. Scenario.OpenExits.Select(exit => Scenario.Plan.Exits[exit].Name),
            .. Scenario.Doors.Select(door => door.Name),
        ];
        var closable = simulation as IClosableWays
            ?? throw new NotSupportedException(
                $"Model '{Scenario.Model.Name}' cannot close a way during a run. Use 'calibrated'.");
        closable.SetWay(
            Array.Find(ways, way => string.Equals(way, name, StringComparison.OrdinalIgnoreCase)) ?? throw new ArgumentException(
                $"There is no exit, door or stair '{name}'. Use one of: {string.Join(", ", ways.Distinct())}. "
                + "To close a zone, list it in 'doors'.",
                nameof(name)),
            isOpen);
    }
}
