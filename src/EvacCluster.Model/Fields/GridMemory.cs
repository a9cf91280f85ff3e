namespace EvacCluster.Model.Fields;

/// <summary>The memory of a model that walks on the square grid and keeps a few fields, rounded up from measurements.</summary>
internal static class GridMemory
{
    public static long Estimate(int cells, int people) => (64L * cells) + (256L * people);
}
