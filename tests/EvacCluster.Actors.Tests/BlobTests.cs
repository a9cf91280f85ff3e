using System.Security.Cryptography;
using EvacCluster.Actors.Transfer;
using EvacCluster.Protocol;

namespace EvacCluster.Actors.Tests;

public sealed class BlobTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(BlobPacking.BlockBytes)]
    [InlineData(5_000_001)]
    public void A_blob_arrives_whole_in_small_compressed_chunks_though_the_transfer_is_broken_off(int length)
    {
        var random = new Random(length);
        byte[] blob = [.. Enumerable.Range(0, length).Select(_ => (byte)random.Next(4))];
        var (source, download, requests, sent) = (new BlobSource(_ => blob), new BlobDownload(), 0, 0L);
        BlobChunk Ask(BlobRequest request)
        {
            var chunk = ++requests == 5 ? new BlobChunk() : source.Answer(request, isLocal: false);
            Assert.InRange(chunk.CalculateSize(), 0, request.WantedBytes + BlobPacking.BlockBytes);
            sent += chunk.CalculateSize();
            return chunk;
        }

        if (length > 1_000_000)
        {
            Assert.Throws<OperationCanceledException>(() => download.Fetch(HashOf(blob), Ask));
        }

        Assert.True(blob.AsSpan().SequenceEqual(download.Fetch(HashOf(blob), Ask)));
        Assert.InRange(sent, 0, 20 + (length / 2));
    }

    [Fact]
    public void A_blob_that_does_not_match_its_hash_is_refused() => Assert.Throws<InvalidDataException>(
        () => new BlobDownload().Fetch(HashOf([1]), request => new BlobSource(_ => [2]).Answer(request, isLocal: false)));

    private static string HashOf(byte[] blob) => Convert.ToHexStringLower(SHA256.HashData(blob), 0, 16);
}
