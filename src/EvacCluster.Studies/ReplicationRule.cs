namespace EvacCluster.Studies;

/// <summary>The estimate of the evacuation time whose precision ends a point.</summary>
internal enum Estimate
{
    Mean,
    P95,
}

/// <summary>How many replications each point gets.</summary>
/// <param name="Min">The fewest.</param>
/// <param name="Max">The most; equal to the fewest for a fixed count.</param>
/// <param name="Precision">The wanted half-width of the 95 % interval as a share of the estimate; null if there is none.</param>
/// <param name="Of">The estimate.</param>
internal sealed record ReplicationRule(int Min, int Max, double? Precision = null, Estimate Of = Estimate.P95)
{
    /// <summary>Whether the results decide how many runs a point gets.</summary>
    public bool IsAdaptive => Precision is not null || Min < Max;

    public static ReplicationRule Fixed(int count) => new(count, count);
}
