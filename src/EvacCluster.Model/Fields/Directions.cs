namespace EvacCluster.Model.Fields;

/// <summary>The eight moves, in the order E, S, W, N, SE, SW, NW, NE. Rows grow southwards.</summary>
internal static class Directions
{
    public const int Straight = 4;
    public const int All = 8;

    public static ReadOnlySpan<int> Dx => [1, 0, -1, 0, 1, -1, -1, 1];

    public static ReadOnlySpan<int> Dy => [0, 1, 0, -1, 1, 1, -1, -1];

    public static int Opposite(int direction) => direction ^ 2;
}
