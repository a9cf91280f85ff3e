namespace EvacCluster.Model.Fields;

/// <summary>Ascending indices of exits, compared by value, as the key of a cache.</summary>
internal readonly record struct ExitSet(int[] Exits)
{
    public bool Equals(ExitSet other) => Exits.AsSpan().SequenceEqual(other.Exits);

    public override int GetHashCode() => Exits.Aggregate(Exits.Length, HashCode.Combine);
}
