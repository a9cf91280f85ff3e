using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Attraction;

internal sealed class AttractionModel : EvacuationModel
{
    public static readonly Parameter Ks = new("ks", 1, 0, 100, "Weight of a cell's own attraction: exit, aisle and fire");

    public static readonly Parameter Kr = new("kr", 1, 0, 100, "Repulsion from a cell that somebody left in this step");

    public static readonly Parameter Kd = new("kd", 1, 0, 100, "Pull to move the way that most people in sight moved");

    public static readonly Parameter Aisle =
        new("aisle", 1, 0, 100, "How much nearer an aisle or exit cell seems") { Unit = "cells" };

    public static readonly Parameter FireFear =
        new("fire_fear", 1, 0, 100, "Weight of the distance to the fire against that to the exit");

    public static readonly Parameter Sight =
        new("sight", 3, 0, CrowdHeadings.MaxSight, "How far a person sees the moves of others")
        {
            Unit = "cells",
            IsWhole = true,
        };

    public override string Name => "attraction";

    public override string Summary =>
        "Rooms with seats and aisles, familiar exits and a spreading fire (Yang, Zhu and Liu; fire by Vašíček and Kočica 2018).";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Ks, Kr, Kd, Aisle, FireFear, Sight,
        CommonParameters.Distance with { Default = (int)Distance.Straight },
        CommonParameters.CellSize with { Default = 0.5 },
        CommonParameters.StepSeconds with { Default = 0.6 },
    ];

    public override ModelFeatures Features => ModelFeatures.Fire | ModelFeatures.Familiarity;

    public override long EstimateMemory(Scenario scenario) =>
        GridMemory.Estimate(scenario.Plan.Cells.Length, scenario.HeadCount);

    public override ObservableSimulation CreateObservable(Scenario scenario) => new AttractionSimulation(scenario);
}
