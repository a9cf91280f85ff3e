using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Laws;

internal sealed record Calibration
{
    public static Calibration Fitted { get; } = new();

    public double Headroom { get; init; } = 1.1;
    public double Creep { get; init; } = 0.03;
    public double Sidestep { get; init; } = 0.7;
    public double LeastCosine { get; init; } = 0.05;
    public double Openness { get; init; } = 0.0;
    public double Readiness { get; init; } = 0.3;
    public double Grace { get; init; } = 2;
    public double LookInterval { get; init; } = 0.5;
    public double SwapHeadways { get; init; } = 1;
    public double Heed { get; init; } = 6;
    public double CornerRoom { get; init; } = 0.8;
    public double CrowdInView { get; init; } = 3;
    public double X1 { get; init; } = 10;
    public double X2 { get; init; }
    public double X3 { get; init; } = 1;

    public static Calibration Of(Scenario scenario) => ((IHasCalibration)scenario.Model).Calibration;
}

/// <summary>A model that carries its fitted numbers, so that the fitting command can try others.</summary>
internal interface IHasCalibration
{
    Calibration Calibration { get; }
}
