using EvacCluster.Model.Fields;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Randomness;

namespace EvacCluster.Model.Scenarios;

/// <summary>
/// Runs replications of one checked scenario, one after another, on one thread. Its memory is reused: a step allocates
/// nothing, and a replication depends on its seed alone, never on those run before it.
/// </summary>
internal abstract class Simulation
{
    private readonly Sampler sampler = new();
    private readonly int headCount;
    private readonly int lastStep;
    private readonly bool runsUntilEmpty;

    protected Simulation(Scenario scenario)
    {
        Scenario = scenario;
        Grid = scenario.Grid;
        Tally = new Tally(scenario.Plan.Exits.Count);
        headCount = scenario.HeadCount;
        lastStep = scenario.DurationSteps ?? scenario.MaxSteps;
        runsUntilEmpty = scenario.DurationSteps is null;
    }

    public Scenario Scenario { get; }

    public Grid Grid { get; }

    public Tally Tally { get; }

    public bool IsRunning => Tally.Steps < lastStep && (!runsUntilEmpty || (Tally.Inside > 0 && !IsStuck));

    protected ulong Seed { get; private set; }

    /// <summary>True once it is certain that nobody will move, leave or die again.</summary>
    protected virtual bool IsStuck => false;

    public virtual ReplicationOutcome Run(ulong seed, CancellationToken cancellation = default)
    {
        Start(seed);
        while (IsRunning)
        {
            cancellation.ThrowIfCancellationRequested();
            Step();
        }

        return Outcome();
    }

    public void Start(ulong seed)
    {
        Seed = seed;
        Tally.Reset(headCount);
        Begin();
    }

    public void Step()
    {
        Tally.BeginStep();
        Advance();
    }

    public ReplicationOutcome Outcome() => new()
    {
        Ending = Tally.Deaths > 0 ? Ending.Fatal : runsUntilEmpty && Tally.Inside > 0 ? Ending.Unfinished : Ending.Complete,
        Steps = Tally.Steps,
        People = Tally.People,
        Evacuated = Tally.Evacuated - Tally.Sheltered,
        Sheltered = Tally.Sheltered,
        Deaths = Tally.Deaths,
        Retentions = Scenario.Model.CountsRetentions ? Tally.Retentions : null,
        PersonSteps = Tally.PersonSteps,
        EgressSteps = Tally.EgressSteps.ToArray(),
        ExitCounts = Tally.ExitCounts.ToArray(),
        Metrics = OwnMetrics(),
    };

    /// <summary>
    /// Hands its memory to the next simulation, which saves time where each replication draws another scenario. It must not be
    /// used again.
    /// </summary>
    public virtual void Retire()
    {
    }

    /// <summary>Clears what the last replication left, even an abandoned one, and places the people.</summary>
    protected abstract void Begin();

    /// <summary>One step of the model's rule.</summary>
    protected abstract void Advance();

    protected virtual double[] OwnMetrics() => [];

    /// <summary>The random numbers of the present step.</summary>
    protected RandomStream Random(Purpose purpose) => new(Seed, Tally.Steps, purpose);

    /// <summary>Gives each person a cell of their own: first the drawn people, then the others at random.</summary>
    protected void PlaceOnFloor(Span<int> cells)
    {
        var drawn = Scenario.Plan.People;
        for (var person = 0; person < drawn.Length; person++)
        {
            cells[person] = Grid.FromPlan(drawn[person]);
        }

        sampler.Fill(cells[drawn.Length..], StartCells.Free(Grid), Random(Purpose.Placement));
    }
}
