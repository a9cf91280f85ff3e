using EvacCluster.Model.Declarations;

namespace EvacCluster.Model.Calibrated.Laws;

/// <summary>The parameters of the <c>calibrated</c> model.</summary>
internal static class CalibratedParameters
{
    public static readonly Parameter Preset = Parameter.Choice(
        "preset", "design", ["design", "laboratory"], "Sets specific_flow: 1.25 for guidelines, or 1.8 as in experiments");

    public static readonly Parameter SpecificFlow =
        new("specific_flow", 1.25, 0.3, 2.5, "What a metre of door or corridor passes at most") { Unit = "persons/(m·s)" };

    public static readonly Parameter Speed =
        new("speed", SpeedLaw.UsualSpeed, SpeedLaw.MinSpeed, SpeedLaw.MaxSpeed, "Mean free speed, where no population sets one")
        {
            Unit = "m/s",
        };

    public static readonly Parameter SpeedSd =
        new("speed_sd", 0.26, 0, 2, "Standard deviation of that speed, which is cut off at three of them") { Unit = "m/s" };

    public static readonly Parameter QueueWeight =
        new("queue_weight", 0.25, 0, 10, "Seconds that people will walk to save a second in a queue; 0 takes the nearest exit");
}
