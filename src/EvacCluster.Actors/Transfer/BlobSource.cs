using EvacCluster.Protocol;

namespace EvacCluster.Actors.Transfer;

/// <summary>Answers requests for a study's blobs, and keeps those that nodes are in the middle of fetching.</summary>
internal sealed class BlobSource(Func<string, byte[]> read)
{
    private const long MostBytesKept = 64 << 20;

    private readonly OrderedDictionary<string, byte[]> kept = [];

    public BlobChunk Answer(BlobRequest request, bool isLocal)
    {
        if (isLocal)
        {
            return BlobPacking.Whole(read(request.Hash));
        }

        var blob = kept.Remove(request.Hash, out var known) ? known : read(request.Hash);
        kept.Add(request.Hash, blob);
        while (kept.Count > 16 || (kept.Count > 2 && kept.Values.Sum(other => other.LongLength) > MostBytesKept))
        {
            kept.RemoveAt(0);
        }

        return BlobPacking.Pack(blob, request.Offset, request.WantedBytes);
    }
}
