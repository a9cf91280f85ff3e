using EvacCluster.Model.Declarations;

namespace EvacCluster.Model.Calibrated.Laws;

/// <summary>The parameters of the <c>calibrated</c> model.</summary>
internal static class CalibratedParameters
{
    public static readonly Parameter PresetName = Parameter.Choice(
        "preset",
        Preset.Design.Name,
        [.. Preset.All.Select(preset => preset.Name)],
        "Sets the defaults of flow and speed: for guidelines, as in experiments, or as in the SFPE handbook");

    public static readonly Parameter SpecificFlow =
        new("specific_flow", Preset.Design.SpecificFlow, 0.3, 2.5, "What a metre of door or corridor passes at most, on average")
        {
            Unit = "persons/(m·s)",
        };

    public static readonly Parameter FlowSd =
        new("flow_sd", Preset.Design.FlowSd, 0, 0.2, "Standard deviation of that flow between runs, as a share of it");

    public static readonly Parameter Speed = new(
        "speed", Preset.Design.Speed, SettingRanges.Speed.Min, SettingRanges.Speed.Max,
        "Mean free speed, where no population sets one")
    {
        Unit = "m/s",
    };

    public static readonly Parameter SpeedSd =
        new("speed_sd", Preset.Design.SpeedSd, 0, 2, "Standard deviation of that speed, which is cut off at three of them")
        {
            Unit = "m/s",
        };

    public static readonly Parameter QueueWeight =
        new("queue_weight", 0.25, 0, 10, "Seconds that people will walk to save a second in a queue; 0 takes the nearest exit");

    public static readonly Parameter SmokeSpeed = Parameter
        .Choice("smoke_speed", "frantzich-nilsson", ["frantzich-nilsson", "fridolf", "none"], "How smoke slows people down")
        .AddedLater();

    /// <summary>A parameter's default under a preset.</summary>
    public static double DefaultOf(Parameter parameter, Preset preset) =>
        parameter == SpecificFlow ? preset.SpecificFlow
        : parameter == FlowSd ? preset.FlowSd
        : parameter == Speed ? preset.Speed
        : parameter == SpeedSd ? preset.SpeedSd
        : parameter.Default;
}
