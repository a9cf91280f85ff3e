using System.Diagnostics;
using System.Security.Cryptography;
using EvacCluster.Protocol;

namespace EvacCluster.Actors.Transfer;

/// <summary>
/// A node's downloads, one at a time. One that is broken off goes on from there when the same blob is wanted again.
/// </summary>
internal sealed class BlobDownload
{
    private const int SmallestChunk = 16 << 10;

    /// <summary>Chunks grow while they take less than this, and shrink when they take over four times as long.</summary>
    private static readonly TimeSpan QuickChunk = TimeSpan.FromMilliseconds(250);

    private readonly Lock downloading = new();
    private string partialHash = "";
    private byte[] partial = [];
    private int filled;

    /// <param name="hash">The start of the blob's SHA-256, in hexadecimal digits.</param>
    /// <param name="ask">Sends a request and waits for its answer.</param>
    /// <exception cref="OperationCanceledException">The coordinator no longer has the blob, or did not answer.</exception>
    public byte[] Fetch(string hash, Func<BlobRequest, BlobChunk> ask)
    {
        lock (downloading)
        {
            if (hash != partialHash)
            {
                (partialHash, partial, filled) = (hash, [], 0);
            }

            var wanted = SmallestChunk;
            do
            {
                var started = Stopwatch.GetTimestamp();
                Take(ask(new BlobRequest { Hash = hash, Offset = filled, WantedBytes = wanted }));
                var time = Stopwatch.GetElapsedTime(started);
                wanted = time < QuickChunk ? 2 * wanted : time > 4 * QuickChunk ? wanted / 2 : wanted;
                wanted = Math.Clamp(wanted, SmallestChunk, BlobPacking.LargestChunk);
            }
            while (filled < partial.Length);

            (var whole, partialHash, partial) = (partial, "", []);
            return Convert.ToHexStringLower(SHA256.HashData(whole)).StartsWith(hash, StringComparison.Ordinal)
                ? whole
                : throw new InvalidDataException($"The data {hash} from the coordinator does not match its hash.");
        }
    }

    private void Take(BlobChunk chunk)
    {
        if (!chunk.HasTotalBytes)
        {
            throw new OperationCanceledException();
        }

        partial = filled == 0 ? new byte[chunk.TotalBytes] : partial;
        var count = BlobPacking.Unpack(chunk, partial.AsSpan(filled));
        filled += count > 0 || partial.Length == 0
            ? count
            : throw new InvalidDataException("The coordinator sent an empty chunk.");
    }
}
