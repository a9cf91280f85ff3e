using System.IO.Compression;
using EvacCluster.Protocol;
using Google.Protobuf;

namespace EvacCluster.Actors.Transfer;

/// <summary>
/// Cuts a blob, such as a plan, into chunks that are small enough to let heartbeats through between them. Each block of a chunk
/// is compressed by itself, so a transfer can go on from any offset, and the sender keeps no state.
/// </summary>
internal static class BlobPacking
{
    public const int BlockBytes = 32 << 10;
    public const int LargestChunk = 1 << 20;

    /// <summary>However well they shrink, more blocks than this would keep the sender's thread from its store.</summary>
    private const int MostBlocks = 256;
    private const int Quality = 4;
    private const int WindowBits = 16;

    /// <summary>Blocks from the offset on, until they fill about so many bytes.</summary>
    public static BlobChunk Pack(byte[] blob, long offset, int wantedBytes)
    {
        var chunk = new BlobChunk { TotalBytes = blob.Length };
        var rest = blob.AsSpan((int)Math.Clamp(offset, 0, blob.Length));
        var packed = new byte[BrotliEncoder.GetMaxCompressedLength(BlockBytes)];
        for (var room = Math.Clamp(wantedBytes, 1, LargestChunk); room > 0 && !rest.IsEmpty && chunk.Blocks.Count < MostBlocks;)
        {
            var length = Math.Min(rest.Length, BlockBytes);
            BrotliEncoder.TryCompress(rest[..length], packed, out var written, Quality, WindowBits);
            chunk.Blocks.Add(ByteString.CopyFrom(packed, 0, written));
            rest = rest[length..];
            room -= written;
        }

        return chunk;
    }

    /// <summary>For a worker in the sender's own process.</summary>
    public static BlobChunk Whole(byte[] blob) =>
        new() { TotalBytes = blob.Length, Plain = UnsafeByteOperations.UnsafeWrap(blob) };

    /// <summary>Returns how many bytes of the target it filled.</summary>
    public static int Unpack(BlobChunk chunk, Span<byte> target)
    {
        var filled = chunk.Plain.Span.TryCopyTo(target) ? chunk.Plain.Length : 0;
        foreach (var block in chunk.Blocks)
        {
            filled += BrotliDecoder.TryDecompress(block.Span, target[filled..], out var written)
                ? written
                : throw new InvalidDataException("A chunk from the coordinator is damaged.");
        }

        return filled;
    }
}
