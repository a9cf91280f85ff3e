namespace EvacCluster.Model.Smoke;

/// <summary>How smoke slows people down. The order is that of the choices of the parameter <c>smoke_speed</c>.</summary>
internal enum SmokeSpeedLaw
{
    FrantzichNilsson,
    Fridolf,
    None,
}

internal static class SpeedInSmoke
{
    /// <summary>The free speed in smoke, in m/s.</summary>
    /// <param name="law">The law.</param>
    /// <param name="speed">The free speed in clear air.</param>
    /// <param name="extinction">In 1/m.</param>
    public static float Of(SmokeSpeedLaw law, float speed, float extinction) => !(extinction > 0) ? speed : law switch
    {
        SmokeSpeedLaw.FrantzichNilsson => speed * float.MaxNative(0.1f, 1 - (extinction * (0.057f / 0.706f))),
        SmokeSpeedLaw.Fridolf => float.MinNative(speed, float.MaxNative(0.2f, speed - (0.34f * (3 - (2 / extinction))))),
        _ => speed,
    };
}
