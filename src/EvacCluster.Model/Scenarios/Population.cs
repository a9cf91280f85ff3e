namespace EvacCluster.Model.Scenarios;

/// <summary>People who share a place, an exit, a speed and a pre-movement time. What is null is left to the model.</summary>
internal sealed record Population(string Name, int People)
{
    /// <summary>The zone they start in.</summary>
    public string? Zone { get; init; }

    /// <summary>The only exit they use.</summary>
    public string? Exit { get; init; }

    /// <summary>Free walking speed in m/s.</summary>
    public Distribution? Speed { get; init; }

    /// <summary>Seconds before they set off.</summary>
    public Distribution? Premovement { get; init; }
}
