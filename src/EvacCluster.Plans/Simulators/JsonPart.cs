using System.Globalization;
using System.Text.Json;
using EvacCluster.Input;
using EvacCluster.Model.Buildings;

namespace EvacCluster.Plans.Simulators;

/// <summary>
/// A value in another program's JSON, with its path for messages. Absent and null are the same: a missing value.
/// </summary>
internal readonly record struct JsonPart(JsonElement Value, string Path, Location File)
{
    public bool IsMissing => Value.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;

    public bool IsList => Value.ValueKind == JsonValueKind.Array;

    /// <summary>Whether it is missing, or an empty list or table.</summary>
    public bool IsEmpty => IsMissing || (IsList && Value.GetArrayLength() == 0) || (IsTable && Value.GetPropertyCount() == 0);

    public string? Text => IsMissing ? null : Value.ValueKind == JsonValueKind.String ? Value.GetString() : Value.GetRawText();

    public bool? Flag => Text?.ToLowerInvariant() switch
    {
        null => null,
        "true" or "1" or "yes" => true,
        "false" or "0" or "no" or "" => false,
        _ => throw Error("must be true or false"),
    };

    /// <summary>The items of a list, named by their <c>id</c> or number, or the entries of a table.</summary>
    public IEnumerable<(string Name, JsonPart Part)> Entries
    {
        get
        {
            var (path, file) = (Path, File);
            return IsMissing ? []
                : IsTable
                    ? Value.EnumerateObject()
                        .Select(entry => (entry.Name, new JsonPart(entry.Value, Below(path, entry.Name), file)))
                : Items.Select((item, index) => (item["id"].Text ?? $"{index + 1}", item));
        }
    }

    public IEnumerable<JsonPart> Items
    {
        get
        {
            var (path, file) = (Path, File);
            return IsMissing ? []
                : IsList ? Value.EnumerateArray().Select((item, index) => new JsonPart(item, $"{path}[{index}]", file))
                : throw Error("must be a list");
        }
    }

    private bool IsTable => Value.ValueKind == JsonValueKind.Object;

    public JsonPart this[string key] =>
        new(IsTable && Value.TryGetProperty(key, out var found) ? found : default, Below(Path, key), File);

    public static JsonPart Parse(string text, Location file)
    {
        try
        {
            var options = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            var root = JsonElement.Parse(text, options);
            if (text.Contains(@"\u", StringComparison.Ordinal))
            {
                // Finds half of a surrogate pair now, rather than wherever the text is first needed.
                using var writer = new Utf8JsonWriter(Stream.Null);
                root.WriteTo(writer);
            }

            return new JsonPart(root, "", file);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InputException(
                file with { Line = (int)((fault as JsonException)?.LineNumber + 1 ?? 0) },
                $"The file is not valid JSON: {fault.Message.Split(" LineNumber")[0]}",
                "Export it again.");
        }
    }

    /// <summary>This value, or the other if it is missing: releases differ in where they keep things.</summary>
    public JsonPart Or(JsonPart other) => IsMissing ? other : this;

    public double? Number(double min = -Building.Furthest, double max = Building.Furthest) =>
        IsMissing ? null
        : !double.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? throw Error($"must be a number, not {Excerpt.Of(Text)}")
        : number >= min && number <= max ? number
        : throw Error(FormattableString.Invariant($"is {number}, but must be from {min} to {max}"));

    public double Required(double min = -Building.Furthest, double max = Building.Furthest) =>
        Number(min, max) ?? throw Error("is missing");

    public InputException Error(string cause) =>
        new(File, $"'{Path}' {cause}.", "Correct it in the program that wrote the file.");

    private static string Below(string path, string key) => path == "" ? key : $"{path}.{key}";
}
