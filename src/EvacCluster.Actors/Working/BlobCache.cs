namespace EvacCluster.Actors.Working;

/// <summary>What a node fetched and used last, by content hash. Its workers share each, and what is computed from it.</summary>
internal class BlobCache<T>(int most, long mostSize, Func<T, long> sizeOf)
    where T : class
{
    private readonly OrderedDictionary<string, T> kept = [];
    private readonly Lock fetching = new();

    public T Get(string hash, Func<T> fetch)
    {
        if (Find(hash) is { } cached)
        {
            return cached;
        }

        // One fetch at a time, so that each travels once however many workers want it.
        lock (fetching)
        {
            return Find(hash) ?? Keep(hash, fetch());
        }
    }

    public void Clear()
    {
        lock (kept)
        {
            kept.Clear();
        }
    }

    private T? Find(string hash)
    {
        lock (kept)
        {
            if (kept.Remove(hash, out var item))
            {
                kept.Add(hash, item);
            }

            return item;
        }
    }

    private T Keep(string hash, T item)
    {
        lock (kept)
        {
            kept.Add(hash, item);
            while (kept.Count > 1 && (kept.Count > most || kept.Values.Sum(sizeOf) > mostSize))
            {
                kept.RemoveAt(0);
            }

            return item;
        }
    }
}
