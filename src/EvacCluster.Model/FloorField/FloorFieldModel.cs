using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.FloorField.Kernel;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Simulations;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.FloorField;

internal sealed class FloorFieldModel : EvacuationModel
{
    public static readonly Parameter Ks = new("ks", 3, 0, 1000, "Pull of the static field: how well people know the way");

    public static readonly Parameter Kd = new("kd", 0, -1000, 1000, "Pull of the trail: how much people follow others");

    public static readonly Parameter Alpha = new("alpha", 0.3, 0, 1, "Share of the trail that spreads in a step");

    public static readonly Parameter Delta = new("delta", 0.3, 0, 1, "Share of the trail that fades in a step");

    public static readonly Parameter Friction = new("friction", 0, 0, 1, "Chance that nobody wins a contested cell");

    public static readonly Parameter Neighbourhood = Parameter.Choice(
        "neighbourhood", "von-neumann", ["von-neumann", "moore"], "Four moves, or eight with the diagonals");

    public override string Name => "floor-field";

    public override string Summary =>
        "The textbook automaton, with a static field, a trail and friction (Kirchner and Schadschneider 2002).";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Ks, Kd, Alpha, Delta, Friction, Neighbourhood,
        CommonParameters.Distance, CommonParameters.CellSize, CommonParameters.StepSeconds,
    ];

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
