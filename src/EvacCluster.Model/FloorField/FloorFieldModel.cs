using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.FloorField.Kernel;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;
using static EvacCluster.Model.FloorField.Rule.FloorFieldParameters;

namespace EvacCluster.Model.FloorField;

internal sealed class FloorFieldModel : EvacuationModel
{
    public override string Name => "floor-field";

    public override string Summary =>
        "The textbook automaton, with a static field, a trail and friction (Kirchner and Schadschneider 2002).";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Ks, Kd, Alpha, Delta, Friction, Neighbourhood,
        CommonParameters.Distance, CommonParameters.CellSize, CommonParameters.StepSeconds,
    ];

    public override long EstimateMemory(Scenario scenario) =>
        GridMemory.Estimate(scenario.Plan.Cells.Length, scenario.HeadCount);

    public override ObservableSimulation CreateObservable(Scenario scenario) => new FloorFieldSimulation(scenario);

    public override Simulation Create(Scenario scenario) =>
        VectorHardware.Widest == VectorWidth.None ? new FloorFieldSimulation(scenario) : new KernelSimulation(scenario);

    public static Simulation Create(Scenario scenario, VectorWidth width) => width == VectorWidth.None
        ? new FloorFieldSimulation(scenario, width)
        : new KernelSimulation(scenario, new WidthRace(width, width));
}
