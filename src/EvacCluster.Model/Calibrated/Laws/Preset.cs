namespace EvacCluster.Model.Calibrated.Laws;

/// <summary>A kind of crowd, as the defaults of the parameters that describe it.</summary>
/// <param name="Name">The value of <c>preset</c>.</param>
/// <param name="SpecificFlow">In persons per second and metre.</param>
/// <param name="FlowSd">The deviation of that flow between runs, as a share of it.</param>
/// <param name="Speed">The mean free speed in m/s.</param>
/// <param name="SpeedSd">Its deviation between people.</param>
internal sealed record Preset(string Name, double SpecificFlow, double FlowSd, double Speed, double SpeedSd)
{
    /// <summary>Weidmann's pedestrians (1993), at a flow that stays below the 1.33 persons/(m·s) of IMO's guideline.</summary>
    public static Preset Design { get; } = new("design", 1.25, 0.025, 1.34, 0.26);

    /// <summary>The fit young adults of experiments, with the door flow of Kretz (2006) and the speeds of Zhang (2011).</summary>
    public static Preset Laboratory { get; } = new("laboratory", 1.8, 0.04, 1.55, 0.18);

    /// <summary>The hydraulic model of the SFPE handbook, which has no spread.</summary>
    public static Preset Sfpe { get; } = new("sfpe", 1.3, 0, 1.19, 0);

    /// <summary>In the order of their stored numbers.</summary>
    public static IReadOnlyList<Preset> All { get; } = [Design, Laboratory, Sfpe];
}
