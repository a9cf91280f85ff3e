using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.SigmaCa;

internal sealed class SigmaCaModel : EvacuationModel
{
    public static readonly Parameter Ks = new("ks", 4, 0, 1000, "Pull of the static field: the wish for the shortest way");

    public static readonly Parameter Kp =
        new("kp", 2, 0, 1000, "Dislike of people ahead: from ks up, the quickest way is preferred");

    public static readonly Parameter Kw = new("kw", 4, 0, 1000, "Dislike of walking towards a wall");

    public static readonly Parameter R = new("r", 10, 1, 100, "How far people see") { Unit = "cells", IsWhole = true };

    private static readonly Metric Flow =
        new("flow", "persons/s", "People who pass the exits of a periodic plan after the warm-up");

    public override string Name => "sigma-ca";

    public override string Summary => "Patient people who look ahead for crowds and walls (SIgMA.CA, by Vitova and Kirik).";

    public override IReadOnlyList<Parameter> Parameters { get; } =
        [Ks, Kp, Kw, R, CommonParameters.Distance, CommonParameters.CellSize, CommonParameters.StepSeconds];

    public override ModelFeatures Features => ModelFeatures.PeriodicBoundary;

    public override IReadOnlyList<Metric> MetricsOf(Scenario scenario) => scenario.IsPeriodic ? [Flow] : [];

    public override long EstimateMemory(Scenario scenario) =>
        GridMemory.Estimate(scenario.Plan.Cells.Length, scenario.HeadCount);

    public override ObservableSimulation CreateObservable(Scenario scenario) =>
        scenario.IsPeriodic ? new PeriodicSimulation(scenario) : new SigmaCaSimulation(scenario);
}
