namespace EvacCluster.Model.Randomness;

/// <summary>Draws distinct items of a shared list, in time and memory that grow with the sample and not with the list.</summary>
internal sealed class Sampler
{
    // The entries that a Fisher-Yates shuffle of the list would have changed.
    private readonly Dictionary<int, int> swapped = [];

    public void Fill(Span<int> sample, ReadOnlySpan<int> items, RandomStream random)
    {
        swapped.Clear();
        swapped.EnsureCapacity(sample.Length);
        for (var drawn = 0; drawn < sample.Length; drawn++)
        {
            var pick = drawn + random.Below(drawn, items.Length - drawn);
            sample[drawn] = swapped.TryGetValue(pick, out var picked) ? picked : items[pick];
            swapped[pick] = swapped.TryGetValue(drawn, out var first) ? first : items[drawn];
        }
    }
}
