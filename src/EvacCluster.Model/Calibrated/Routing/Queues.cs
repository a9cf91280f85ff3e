namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>Counts the people bound for each bottleneck, in bands of distance that grow wider further away.</summary>
internal sealed class Queues
{
    /// <summary>No place is 0, so that a new person stands in no queue.</summary>
    public const int NoPlace = 0;

    // The first count of each queue is its total, and its bands follow.
    private const int Counts = 32;

    private int[] counts = [];

    public static int PlaceOf(in Bottleneck bottleneck, float distance) => (bottleneck.Queue * Counts) + 1
        + Math.Min(Counts - 2, (int)(3 * MathF.Sqrt(Math.Max(0, distance - bottleneck.Distance))));

    /// <summary>Only while nobody is in any queue.</summary>
    public void MakeRoomFor(int queues)
    {
        if (counts.Length < queues * Counts)
        {
            counts = new int[2 * queues * Counts];
        }
    }

    public void Join(int place)
    {
        counts[place]++;
        counts[place & ~(Counts - 1)]++;
    }

    public void Leave(ref int place)
    {
        if (place != NoPlace)
        {
            counts[place]--;
            counts[place & ~(Counts - 1)]--;
            place = NoPlace;
        }
    }

    /// <summary>The people in nearer bands, those in the same band, and all who are bound for that bottleneck.</summary>
    public (int Nearer, int Beside, int All) Around(int place)
    {
        var (first, nearer) = (place & ~(Counts - 1), 0);
        foreach (var count in counts.AsSpan((first + 1)..place))
        {
            nearer += count;
        }

        return (nearer, counts[place], counts[first]);
    }
}
