namespace EvacCluster.Model.Fields;

/// <summary>Keeps the most recently used values for all threads, and computes each only once while it is kept.</summary>
internal sealed class SharedCache<TKey, TValue>(int capacity)
    where TKey : notnull
{
    private readonly Dictionary<TKey, (Lazy<TValue> Value, long LastUse)> entries = [];
    private readonly Lock gate = new();
    private long uses;

    public TValue Get(TKey key, Func<TValue> compute)
    {
        Lazy<TValue> value;
        lock (gate)
        {
            value = entries.TryGetValue(key, out var entry) ? entry.Value : new Lazy<TValue>(compute);
            entries[key] = (value, ++uses);
            if (entries.Count > capacity)
            {
                entries.Remove(entries.MinBy(pair => pair.Value.LastUse).Key);
            }
        }

        return value.Value;
    }
}
