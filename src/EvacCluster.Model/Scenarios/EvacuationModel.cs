using EvacCluster.Model.Declarations;
using EvacCluster.Model.Outcomes;

namespace EvacCluster.Model.Scenarios;

/// <summary>What a model declares about itself, and the way to its rule.</summary>
internal abstract class EvacuationModel
{
    public abstract string Name { get; }

    /// <summary>One sentence: what it is for, and its source.</summary>
    public abstract string Summary { get; }

    /// <summary>
    /// Raise it whenever a result changes, so that stored results are not reused and older nodes are turned away.
    /// </summary>
    public virtual int Revision => 1;

    /// <summary>Includes a <c>cell_size</c> and a <c>step_seconds</c>.</summary>
    public abstract IReadOnlyList<Parameter> Parameters { get; }

    public virtual ModelFeatures Features => ModelFeatures.None;

    public virtual int DefaultMaxSteps => 100_000;

    /// <summary>Whether its seconds were fitted to measurements of people.</summary>
    public virtual bool IsCalibrated => false;

    /// <summary>False where steps are too short for a retention to mean anything.</summary>
    public virtual bool CountsRetentions => true;

    /// <summary>
    /// The model's own result columns for a scenario, in the order of <see cref="ReplicationOutcome.Metrics"/>.
    /// </summary>
    public virtual IReadOnlyList<Metric> MetricsOf(Scenario scenario) => [];

    /// <summary>Null where the model walks on the plan's square cells.</summary>
    public virtual ITrueFloor? TrueFloorOf(Scenario scenario) => null;

    /// <summary>What only this model can find wrong, in a scenario that passed the common checks.</summary>
    public virtual IEnumerable<Finding> Check(Scenario scenario) => [];

    /// <summary>
    /// About how many bytes one simulation takes, with the tables that it shares with others. A node gets only as many as fit.
    /// It is asked for every point, so it must not build anything. The default is cautious.
    /// </summary>
    public virtual long EstimateMemory(Scenario scenario) => (192L * scenario.Plan.Cells.Length) + (512L * scenario.HeadCount);

    /// <summary>The fastest way to results. It gives the same bits as <see cref="CreateObservable"/>.</summary>
    public virtual Simulation Create(Scenario scenario) => CreateObservable(scenario);

    public abstract ObservableSimulation CreateObservable(Scenario scenario);

    public bool Has(ModelFeatures feature) => (Features & feature) == feature;

    /// <summary>Completes the given values with the defaults.</summary>
    public ParameterValues Resolve(IReadOnlyDictionary<string, double> given) =>
        new(Parameters, [.. Parameters.Select(parameter =>
            given.TryGetValue(parameter.Name, out var value) ? value : DefaultOf(parameter, given))]);

    /// <summary>Lets one parameter, such as a preset, choose the defaults of others.</summary>
    protected virtual double DefaultOf(Parameter parameter, IReadOnlyDictionary<string, double> given) => parameter.Default;
}
