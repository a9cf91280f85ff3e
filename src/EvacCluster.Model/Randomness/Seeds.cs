namespace EvacCluster.Model.Randomness;

internal static class Seeds
{
    private const ulong Mask = (1UL << 48) - 1;

    /// <summary>
    /// The seed of a replication at every point of a study. It has 48 bits, so that spreadsheets and JavaScript keep all
    /// its digits, and each stage is one-to-one, so no two replications of a study share one.
    /// </summary>
    public static ulong Of(ulong studySeed, int replication)
    {
        var bits = (RandomStream.Mix(studySeed + 1) + (ulong)replication) & Mask;
        bits = ((bits ^ (bits >> 24)) * 0x476D1CE4E5B9) & Mask;
        bits = ((bits ^ (bits >> 23)) * 0x49BB133111EB) & Mask;
        return bits ^ (bits >> 24);
    }
}
