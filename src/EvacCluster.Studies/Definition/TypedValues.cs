using System.Globalization;
using System.Text.Json.Nodes;
using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>A point's swept values as JSON: numbers, flags, lists and tables, where results otherwise have text.</summary>
internal static class TypedValues
{
    /// <summary>What a store must keep, as a JSON array. It is empty where the values' text says it all.</summary>
    public static string Of(IReadOnlyList<Axis> axes, int[] positions, IEnumerable<string> openExits)
    {
        bool IsPlain(Axis axis, int at) => IsExits(axis.Path.Name)
            ? !openExits.Any(name => name.Contains('+'))
            : axis.IsRange || (axis.ValueAt(positions[at]) is Scalar scalar && !scalar.Text.Contains('\n'));

        return axes.Select(IsPlain).All(isPlain => isPlain) ? "" : new JsonArray(
        [
            .. axes.Select((axis, at) =>
                IsExits(axis.Path.Name) ? SchemaParts.Words(openExits) : Typed(axis.ValueAt(positions[at]), axis.Path.Type)),
        ]).ToJsonString();
    }

    /// <summary>The values by name, from their text and from what <see cref="Of"/> gave.</summary>
    public static JsonObject ByName(IEnumerable<string> names, IEnumerable<string> texts, string stored)
    {
        var (values, kept) = (new JsonObject(), stored.Length > 0 ? JsonNode.Parse(stored)!.AsArray() : null);
        foreach (var (index, (name, text)) in names.Zip(texts).Index())
        {
            values[name] = kept is not null ? kept[index]?.DeepClone()
                : IsExits(name) ? SchemaParts.Words(text.Split('+', StringSplitOptions.RemoveEmptyEntries))
                : Typed(text, SettingPath.TypeOf(name));
        }

        return values;
    }

    private static bool IsExits(string name) => name == ScenarioKeys.OpenExits.Name;

    private static JsonNode Typed(Setting value, SettingType? type) => value switch
    {
        SettingList list => new JsonArray([.. list.Items.Select(item => Typed(item, type?.Inner("")))]),
        SettingTable table => new JsonObject(
            table.Entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)Typed(entry.Value, type?.Inner(entry.Key))))),
        _ => Typed(value.ToString()!, type),
    };

    private static JsonNode Typed(string text, SettingType? type)
    {
        if (type is FlagType)
        {
            return text.Trim().ToLowerInvariant() is "true" or "yes" or "on";
        }

        var isPercent = text.EndsWith('%');
        return type?.Range is not null
            && double.TryParse(isPercent ? text[..^1] : text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) < 1e20
                ? isPercent ? (double)((decimal)number / 100) : number
                : (JsonNode)text;
    }
}
