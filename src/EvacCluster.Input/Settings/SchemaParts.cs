using System.Text.Json.Nodes;

namespace EvacCluster.Input.Settings;

/// <summary>Collects the named definitions of a JSON Schema while its types describe themselves.</summary>
internal sealed class SchemaParts
{
    public JsonObject Definitions { get; } = [];

    public static JsonArray Words(params IEnumerable<string> words) => [.. words.Select(word => JsonValue.Create(word))];

    /// <summary>A reference to a definition, which is made when it is first asked for.</summary>
    public JsonObject Refer(string title, Func<JsonObject> define)
    {
        if (Definitions.TryAdd(title, null))
        {
            Definitions[title] = define();
        }

        return new JsonObject { ["$ref"] = $"#/definitions/{title}" };
    }

    public JsonObject Table(IEnumerable<Key> keys)
    {
        var properties = new JsonObject();
        foreach (var key in keys)
        {
            var schema = key.Type.Schema(this);
            schema["description"] = key.Type.Range is { Unit: not "" and var unit } ? $"{key.Meaning} ({unit})" : key.Meaning;
            properties[key.Name] = schema;
        }

        return new JsonObject { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };
    }
}
