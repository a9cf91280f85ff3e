using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Boson;

internal sealed class BosonModel : EvacuationModel
{
    public static readonly Parameter Beta =
        new("beta", 10, 0, 1000, "Inverse temperature: how strictly people follow the fields");

    public static readonly Parameter Js = new("js", 2, 0, 1000, "Pull of the static field");

    public static readonly Parameter Jd = new("jd", 1, -1000, 1000, "Pull of the bosons that others left");

    public static readonly Parameter J0 = new("j0", 1, -1000, 1000, "Pull of repeating the last move");

    public static readonly Parameter Alpha = new("alpha", 0.5, 0, 1, "Chance that a cell loses a boson in a step");

    public static readonly Parameter StaticSlope = new("static_slope", 0.01, 0, 1000, "Fall of the static field over one cell");

    public static readonly Parameter BosonWeight = new("boson_weight", 0.4, 0, 1000, "What one boson counts in the score");

    public static readonly Parameter Bias =
        new("bias", 1.5, 0.001, 1000, "Factor on the chance of a move that leads nearer to an exit");

    public override string Name => "boson";

    public override string Summary =>
        "People in the dark who follow each other's tracks (Burstedde, Klauck, Schadschneider and Zittartz 2001).";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Beta, Js, Jd, J0, Alpha, StaticSlope, BosonWeight, Bias,
        CommonParameters.Distance with { Default = (int)Distance.Manhattan },
        CommonParameters.CellSize, CommonParameters.StepSeconds,
    ];

    public override long EstimateMemory(Scenario scenario) =>
        GridMemory.Estimate(scenario.Plan.Cells.Length, scenario.HeadCount);

    public override ObservableSimulation CreateObservable(Scenario scenario) => new BosonSimulation(scenario);
}
