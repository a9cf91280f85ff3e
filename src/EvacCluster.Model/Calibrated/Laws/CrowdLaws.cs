using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Laws;

/// <summary>How a preset's crowd walks, and what it makes of a width.</summary>
/// <param name="Preset">The kind of crowd.</param>
/// <param name="SpecificFlow">In persons per second and metre.</param>
/// <param name="Calibration">The fitted numbers.</param>
internal sealed record CrowdLaws(Preset Preset, double SpecificFlow, Calibration Calibration)
{
    // In metres: the handbook's boundary layers, which nobody uses, along each side of a door and of a corridor.
    private const double LayerOfDoor = 0.15;
    private const double LayerOfCorridor = 0.2;

    // In m/s. A population that is slower than this on average also passes a door more slowly.
    private const double SlowSpeed = 1;

    /// <summary>How late somebody may take their turn at a gate, in headways.</summary>
    public double Hesitation => Preset == Preset.Sfpe ? 0 : Calibration.Hesitation;

    /// <summary>How many times as densely people stand right before a bottleneck.</summary>
    public double Pressing => Preset == Preset.Laboratory ? Calibration.Pressing : 1;

    /// <summary>In metres: the width that a single file has, however narrow its lane is drawn.</summary>
    public double FileWidth => Preset == Preset.Laboratory ? Calibration.FileWidth : 0;

    public bool HasBoundaryLayers => Preset == Preset.Sfpe;

    public static CrowdLaws Of(Scenario scenario) => new(
        Preset.All[(int)scenario.Parameters[CalibratedParameters.PresetName]],
        scenario.Parameters[CalibratedParameters.SpecificFlow],
        Calibration.Of(scenario));

    /// <summary>How many ordinary people's turns one person takes at a gate.</summary>
    /// <param name="size">They take the room of so many.</param>
    /// <param name="meanSpeed">
    /// Of their population, in m/s. The specific flow already allows for the spread within a crowd.
    /// </param>
    public static double TurnsOf(double size, double meanSpeed) => size * Math.Sqrt(Math.Max(1, SlowSpeed / meanSpeed));

    /// <summary>
    /// Under <c>design</c> a corridor carries the specific flow, so the gates decide. Measured corridors carry less than doors,
    /// and differ less from one group of people to another.
    /// </summary>
    public SpeedLaw ToSpeedLaw() =>
        Preset == Preset.Sfpe ? SpeedLaw.Handbook(SpecificFlow / Preset.SpecificFlow)
        : Preset == Preset.Design ? SpeedLaw.Weidmann(Preset.Speed, Calibration.DesignJam, Calibration.DesignPeak * SpecificFlow)
        : SpeedLaw.Weidmann(
            Preset.Speed, Calibration.LaboratoryJam, Calibration.LaboratoryPeak * Math.Sqrt(SpecificFlow / Preset.SpecificFlow));

    /// <summary>
    /// The width that the specific flow applies to. Boundary layers leave at least a third, so that no way is closed.
    /// </summary>
    public double EffectiveWidth(double clearWidth, bool isCorridor) =>
        HasBoundaryLayers ? Math.Max(clearWidth / 3, clearWidth - (2 * (isCorridor ? LayerOfCorridor : LayerOfDoor)))
        : Preset == Preset.Design ? clearWidth
        : Math.Min(1.5 * clearWidth, clearWidth + (Calibration.SidewaysGain * Math.Max(0, Calibration.NarrowDoor - clearWidth)));

    /// <summary>The handbook gives a stair the layers of a door. Nobody turns sideways on one.</summary>
    public double EffectiveWidthOfStair(double clearWidth) => Math.Min(clearWidth, EffectiveWidth(clearWidth, isCorridor: false));
}
