namespace EvacCluster.Model.Calibrated.Ground;

/// <summary>A list that equals any other with the same items, for the keys of caches.</summary>
internal sealed record ValueList<T>(IReadOnlyList<T> Items)
{
    public bool Equals(ValueList<T>? other) => other is not null && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Aggregate(0, HashCode.Combine);
}
