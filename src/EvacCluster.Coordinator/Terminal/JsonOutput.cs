using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>What <c>--json</c> prints.</summary>
internal static class JsonOutput
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static byte[] ToBytes(object value) => [.. JsonSerializer.SerializeToUtf8Bytes(value, Layout), (byte)'\n'];

    public static void Write(object value) => Write(ToBytes(value));

    /// <summary>JSON is UTF-8, whatever the console's encoding is.</summary>
    public static void Write(byte[] utf8)
    {
        using var output = Console.OpenStandardOutput();
        output.Write(utf8);
    }
}
