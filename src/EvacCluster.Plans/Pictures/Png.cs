using System.Buffers.Binary;
using System.IO.Compression;
using EvacCluster.Input;
using StbImageSharp;

namespace EvacCluster.Plans.Pictures;

/// <summary>
/// Decodes a PNG once it is certain that it is whole and stays within the limit, which the library does not check.
/// </summary>
internal static class Png
{
    private const int SignatureLength = 8;

    /// <summary>Four bytes a pixel: red, green, blue and opacity.</summary>
    public static ImageResult Decode(byte[] content, PlanSource source)
    {
        var damaged = source.Error("The PNG file is damaged or cut short.", "Export it again.");
        if (content.Length < 33 || !content.AsSpan(12).StartsWith("IHDR"u8))
        {
            throw damaged;
        }

        var (width, height) = (
            BinaryPrimitives.ReadUInt32BigEndian(content.AsSpan(16)),
            BinaryPrimitives.ReadUInt32BigEndian(content.AsSpan(20)));
        var bytes = (double)width * height * (content[24] == 16 ? 8 : 4);
        if (bytes > Limits.FileBytes)
        {
            throw source.Error(
                $"The picture has {width} × {height} pixels, "
                + $"which unpack to {Math.Ceiling(bytes / (1 << 20))} MB; the limit is 64 MB.",
                "Scale it down, to pixels of about 5 cm.");
        }

        try
        {
            // Each row of each of the seven passes of an interlaced picture starts with one more byte.
            return Unpacks(content, (long)bytes + (7L * height))
                ? ImageResult.FromMemory(content, ColorComponents.RedGreenBlueAlpha)
                : throw damaged;
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            // The library reports damage by whatever exception its decoding runs into.
            throw damaged;
        }
    }

    private static bool Unpacks(byte[] content, long most)
    {
        using var packed = new MemoryStream();
        for (var rest = content.AsSpan(SignatureLength); !rest[4..].StartsWith("IEND"u8);)
        {
            var length = BinaryPrimitives.ReadInt32BigEndian(rest);
            var data = rest.Slice(8, length);
            packed.Write(rest[4..].StartsWith("IDAT"u8) ? data : []);
            rest = rest[(length + 12)..];
        }

        packed.Position = 0;
        using var unpacked = new ZLibStream(packed, CompressionMode.Decompress);
        var buffer = new byte[1 << 16];
        while (most >= 0 && unpacked.Read(buffer) is > 0 and var count)
        {
            most -= count;
        }

        return most >= 0;
    }
}
