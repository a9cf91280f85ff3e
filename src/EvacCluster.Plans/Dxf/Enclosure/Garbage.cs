namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>
/// Each stage of finding a large floor leaves a graph behind that has lived long enough to be spared by the usual collections.
/// Left alone, those of all stages would add up in the process's peak memory.
/// </summary>
internal static class Garbage
{
    private const int ManyLines = 50_000;

    public static void CollectAfter(int lines)
    {
        if (lines > ManyLines)
        {
            GC.Collect();
        }
    }
}
