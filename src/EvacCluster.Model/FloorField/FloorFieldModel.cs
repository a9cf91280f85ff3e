using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.FloorField.Kernel;
using EvacCluster.Model.FloorField.Rule;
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

    public override Simulation Create(Scenario scenario) => Create(scenario, VectorHardware.Widest);

    public static Simulation Create(Scenario scenario, VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => CreateKernel<Lanes512>(scenario),
        VectorWidth.Bits256 => CreateKernel<Lanes256>(scenario),
        VectorWidth.Bits128 => CreateKernel<Lanes128>(scenario),
        _ => new FloorFieldSimulation(scenario, width),
    };

    private static Simulation CreateKernel<T>(Scenario scenario)
        where T : unmanaged, ILanes<T>
    {
        var rule = new FloorFieldRule(scenario.Parameters);
        return rule.DirectionCount == Directions.All
            ? new FloorFieldKernel<T, Moore>(scenario, rule)
            : new FloorFieldKernel<T, VonNeumann>(scenario, rule);
    }
}
