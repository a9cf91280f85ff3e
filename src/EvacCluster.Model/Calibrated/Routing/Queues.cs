namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>Counts the people bound for each bottleneck, in bands of distance that grow wider further away.</summary>
internal sealed class Queues
{
    public const int NoPlace = -1;

    private const int Bands = 32;

    private int[] counts = [];

    public static int PlaceOf(Bottleneck bottleneck, float distance) =>
        (bottleneck.Queue * Bands) + Math.Min(Bands - 1, (int)(2 * MathF.Sqrt(Math.Max(0, distance - bottleneck.Distance))));

    /// <summary>Only while nobody is in any queue.</summary>
    public void MakeRoomFor(int queues)
    {
        if (counts.Length < queues * Bands)
        {
            counts = new int[2 * queues * Bands];
        }
    }

    public void Join(int place) => counts[place]++;

    public void Leave(ref int place)
    {
        if (place != NoPlace)
        {
            counts[place]--;
            place = NoPlace;
        }
    }

    /// <summary>Those in nearer bands, and half of those in the same one.</summary>
    public double Ahead(int place)
    {
        var nearer = 0;
        foreach (var count in counts.AsSpan(place - (place % Bands), place % Bands))
        {
            nearer += count;
        }

        return nearer + (counts[place] / 2.0);
    }
}
