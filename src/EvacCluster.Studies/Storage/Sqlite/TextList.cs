using System.Text;
using System.Text.Json;

namespace EvacCluster.Studies.Storage.Sqlite;

/// <summary>A list of texts in one column, as a JSON array, which SQLite's own functions can take apart.</summary>
internal static class TextList
{
    public static string Encode(IEnumerable<string> texts) => $"[{string.Join(',', texts.Select(Quote))}]";

    public static IReadOnlyList<string> Decode(ReadOnlySpan<byte> json)
    {
        var texts = new List<string>();
        var reader = new Utf8JsonReader(json);
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.String)
            {
                texts.Add(reader.GetString()!);
            }
        }

        return texts;
    }

    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"", text.Length + 2);
        foreach (var character in text)
        {
            _ = character is < ' ' or '"' or '\\' ? quoted.Append($"\\u{(int)character:x4}") : quoted.Append(character);
        }

        return quoted.Append('"').ToString();
    }
}
