using System.Text.Encodings.Web;
using System.Text.Json;
using EvacCluster.Input.Settings;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>
/// The JSON Schema of a study file, for completion in editors, made from the declarations that the reader uses.
/// </summary>
internal static class StudySchema
{
    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Text()
    {
        var parts = new SchemaParts();
        var schema = parts.Table(StudyKeys.TopLevel.Keys);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "EvacCluster study");
        schema["allOf"] = ParametersType.SchemaByModel(parts, orByDefault: true);
        schema["definitions"] = parts.Definitions;
        return schema.ToJsonString(Layout) + "\n";
    }
}
