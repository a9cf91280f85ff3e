using System.Buffers.Binary;
using System.Security.Cryptography;
using Google.Protobuf;

namespace EvacCluster.Protocol.Codecs;

/// <summary>Names things by their content. Stores keep these names, so the recipes must never change.</summary>
internal static class ContentHash
{
    public static string Of(IMessage message) => Of(message.ToByteArray());

    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 16);

    /// <summary>64 bits: among a million points, two share an id about once in 40 million studies.</summary>
    public static string PointId(ScenarioData scenario, ulong studySeed)
    {
        var bytes = new byte[sizeof(ulong) + scenario.CalculateSize()];
        BinaryPrimitives.WriteUInt64LittleEndian(bytes, studySeed);
        scenario.WriteTo(bytes.AsSpan(sizeof(ulong)));
        return Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 8);
    }
}
