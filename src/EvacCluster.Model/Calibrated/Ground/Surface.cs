namespace EvacCluster.Model.Calibrated.Ground;

/// <summary>The share of a site that lies in a measured zone, which is counted among the measured ones alone.</summary>
internal readonly record struct ZoneShare(int Zone, double Share);

/// <summary>What a site does to those who walk on it. Sites that are alike share one.</summary>
internal sealed record Surface
{
    public float SpeedFactor { get; private init; } = 1;

    /// <summary>The root of the speed factor.</summary>
    public float Stride { get; private init; } = 1;

    /// <summary>Multiplies the area in view, in and before an opening that is set wider than it is drawn.</summary>
    public float Widening { get; init; } = 1;

    /// <summary>Whether it is a flight or a landing.</summary>
    public bool IsOnStair { get; init; }

    /// <summary>The flight that it lies on, if any.</summary>
    public Incline? Incline { get; init; }

    /// <summary>The share of it that lies on flights.</summary>
    public float InclinedShare { get; init; }

    public ZoneShare[] Zones { get; init; } = [];

    public Surface WithSpeed(double factor) => this with { SpeedFactor = (float)factor, Stride = (float)Math.Sqrt(factor) };
}
