using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Laws;

/// <summary>
/// Every fitted number of the model, with its unit and the validation cases that it is fitted to. The benchmarks' command
/// <c>fit</c> fits them again, and prints the values to put here.
/// </summary>
internal sealed record Calibration
{
    public static Calibration Fitted { get; } = new();

    /// <summary>Under <c>design</c>: the peak of the speed law, as a multiple of the specific flow.</summary>
    [FittedTo(0.02, "calibrated-weidmann", "rimea-04", "calibrated-corridors")]
    public double DesignPeak { get; init; } = 1.04;

    /// <summary>Under <c>design</c>: the density in view at which people stand, in persons/m².</summary>
    [FittedTo(0.2, "calibrated-weidmann", "rimea-04", "calibrated-corridors")]
    public double DesignJam { get; init; } = 4;

    /// <summary>Under <c>laboratory</c>: the peak of the speed law at its usual specific flow, in persons/(m·s).</summary>
    [FittedTo(0.04, "calibrated-zhang-speeds", "calibrated-zhang-corridor")]
    public double LaboratoryPeak { get; init; } = 1.22;

    /// <summary>Under <c>laboratory</c>: the density in view at which people stand, in persons/m².</summary>
    [FittedTo(0.1, "calibrated-zhang-speeds", "calibrated-zhang-corridor")]
    public double LaboratoryJam { get; init; } = 3.6;

    /// <summary>Under <c>laboratory</c>: how many times as densely people stand right before a bottleneck.</summary>
    [FittedTo(0.1, "calibrated-liao")]
    public double Pressing { get; init; } = 1.8;

    /// <summary>Under <c>laboratory</c>: the width in metres below which people turn sideways in a door.</summary>
    [FittedTo(0.02, "calibrated-kretz")]
    public double NarrowDoor { get; init; } = 0.8;

    /// <summary>Under <c>laboratory</c>: the share of the missing width that turning sideways makes up for.</summary>
    [FittedTo(0.03, "calibrated-kretz")]
    public double SidewaysGain { get; init; } = 0.36;

    /// <summary>Under <c>laboratory</c>: the width in metres that a single file has, however narrow its lane is drawn.</summary>
    [FittedTo(0.03, "calibrated-single-file")]
    public double FileWidth { get; init; } = 0.5;

    /// <summary>The density in persons/m² that slows somebody who walks alone against a stream.</summary>
    [FittedTo(0.1, "calibrated-zhang-counterflow", "calibrated-counterflow", "calibrated-two-way")]
    public double AgainstStream { get; init; } = 0.25;

    /// <summary>The least share of a way that another stream leaves to one that it meets.</summary>
    [FittedTo(0.03, "calibrated-zhang-counterflow", "calibrated-counterflow", "calibrated-two-way")]
    public double LaneShare { get; init; } = 0.4;

    /// <summary>What changing places with somebody costs on a full floor, as a multiple of the move's length.</summary>
    [FittedTo(0.3, "calibrated-counterflow", "calibrated-two-way")]
    public double Squeeze { get; init; } = 1.5;

    /// <summary>How late somebody may take their turn at a gate, in headways.</summary>
    [FittedTo(0.1, "calibrated-spread")]
    public double Hesitation { get; init; } = 1.5;

    /// <summary>The length over which a crowd evens out its way, as a share of the width of its bottleneck.</summary>
    [FittedTo(0.1, "calibrated-corner", "rimea-15")]
    public double CornerRoom { get; init; } = 0.8;

    public static Calibration Of(Scenario scenario) => ((IHasCalibration)scenario.Model).Calibration;
}

/// <summary>Marks a number of the <see cref="Calibration"/> for the fitting command.</summary>
/// <param name="step">What the search changes it by.</param>
/// <param name="cases">The validation cases that hold its data.</param>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class FittedToAttribute(double step, params string[] cases) : Attribute
{
    public double Step => step;

    public string[] Cases => cases;
}

/// <summary>A model that carries its fitted numbers, so that the fitting command can try others.</summary>
internal interface IHasCalibration
{
    Calibration Calibration { get; }
}
