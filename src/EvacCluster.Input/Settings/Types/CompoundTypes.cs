using System.Text.Json.Nodes;
using EvacCluster.Model.Declarations;

namespace EvacCluster.Input.Settings.Types;

/// <summary>A list. A dotted path finds an item by its <c>name</c>.</summary>
internal sealed class ListType(SettingType item, int? length = null) : SettingType
{
    public override bool TakesList => true;

    public override SettingType Inner(string part) => item;

    public override JsonObject Schema(SchemaParts parts)
    {
        var schema = new JsonObject { ["type"] = "array", ["items"] = item.Schema(parts) };
        if (length is { } exactly)
        {
            (schema["minItems"], schema["maxItems"]) = (exactly, exactly);
        }

        return schema;
    }
}

/// <summary>A table whose keys are the user's own names, such as those of exits.</summary>
internal sealed class ByNameType(SettingType item) : SettingType
{
    public override SettingType Inner(string part) => item;

    public override JsonObject Schema(SchemaParts parts) =>
        new() { ["type"] = "object", ["additionalProperties"] = item.Schema(parts) };
}

/// <summary>A value that can be written in several forms.</summary>
internal sealed class EitherType(params SettingType[] forms) : SettingType
{
    public override ValueRange? Range => forms.Select(form => form.Range).FirstOrDefault(range => range is not null);

    public override bool TakesList => Array.Exists(forms, form => form.TakesList);

    public override Key? KeyNamed(string name) =>
        forms.Select(form => form.KeyNamed(name)).FirstOrDefault(key => key is not null);

    public override SettingType? Inner(string part) =>
        KeyNamed(part)?.Type ?? forms.Select(form => form.Inner(part)).FirstOrDefault(inner => inner is not null);

    public override JsonObject Schema(SchemaParts parts) =>
        new() { ["anyOf"] = new JsonArray([.. forms.Select(form => form.Schema(parts))]) };
}

/// <summary>A value with a reader of its own, whose schema the other types cannot express.</summary>
internal sealed class CustomType(Func<SchemaParts, JsonObject> schema) : SettingType
{
    public override JsonObject Schema(SchemaParts parts) => schema(parts);
}
