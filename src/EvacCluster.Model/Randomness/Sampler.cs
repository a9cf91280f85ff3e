namespace EvacCluster.Model.Randomness;

/// <summary>Draws distinct items of a shared list, in time and memory that grow with the sample and not with the list.</summary>
internal sealed class Sampler
{
    // A list up to this many times the sample is copied, which is faster than noting the changes.
    private const int LongestCopy = 32;

    // The entries that a Fisher-Yates shuffle of the list would have changed.
    private readonly Dictionary<int, int> swapped = [];
    private int[] copy = [];

    public void Fill(Span<int> sample, ReadOnlySpan<int> items, RandomStream random)
    {
        if (items.Length <= LongestCopy * sample.Length)
        {
            FillFromCopy(sample, items, random);
            return;
        }

        swapped.Clear();
        swapped.EnsureCapacity(sample.Length);
        for (var drawn = 0; drawn < sample.Length; drawn++)
        {
            var pick = drawn + random.Below(drawn, items.Length - drawn);
            sample[drawn] = swapped.TryGetValue(pick, out var picked) ? picked : items[pick];
            swapped[pick] = swapped.TryGetValue(drawn, out var first) ? first : items[drawn];
        }
    }

    private void FillFromCopy(Span<int> sample, ReadOnlySpan<int> items, RandomStream random)
    {
        var rest = copy.Length < items.Length ? copy = new int[items.Length] : copy;
        items.CopyTo(rest);
        for (var drawn = 0; drawn < sample.Length; drawn++)
        {
            var pick = drawn + random.Below(drawn, items.Length - drawn);
            (sample[drawn], rest[pick]) = (rest[pick], rest[drawn]);
        }
    }
}
