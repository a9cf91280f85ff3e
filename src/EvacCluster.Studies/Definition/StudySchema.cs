using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using EvacCluster.Input.Settings;
using EvacCluster.Model;
using EvacCluster.Model.Declarations;
using EvacCluster.Plans;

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
        var schema = Table([.. StudyKeys.Scenario.Keys, .. StudyKeys.Study.Keys]);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "EvacCluster study");
        schema["allOf"] = ParametersByModel(orByDefault: true);
        schema["definitions"] = Definitions();
        return schema.ToJsonString(Layout) + "\n";
    }

    private static JsonObject Definitions()
    {
        // A case and the sweep also take bare parameter names and dotted paths.
        var studyCase = Table(StudyKeys.Scenario.Keys);
        studyCase["type"] = new JsonArray("object", "null");
        studyCase["additionalProperties"] = true;
        studyCase["allOf"] = ParametersByModel(orByDefault: false);
        var sweepable = ParameterReader.AllNames().Concat(["people", "density", "occupancy", "map", "open_exits"]).Distinct();
        var sweep = Table([.. sweepable.Select(name => new Key(name, $"The values of {name}", StudyKeys.Ref("values")))]);
        sweep["additionalProperties"] = JsonNode.Parse(StudyKeys.Ref("values"));

        var list = JsonNode.Parse("""{"type": "array", "minItems": 1}""");
        var definitions = new JsonObject
        {
            ["model"] = new JsonObject
            {
                ["enum"] = Words(ModelCatalog.All.Select(model => model.Name)),
                ["default"] = ModelCatalog.DefaultName,
            },
            ["map"] = Table(PlanReader.Keys),
            ["case"] = studyCase,
            ["sweep"] = sweep,
            ["values"] = new JsonObject { ["anyOf"] = new JsonArray(list, Table(StudyKeys.Range.Keys)) },
            ["replications"] = Table(StudyKeys.Replications.Keys),
            ["fire"] = Table(StudyKeys.Fire.Keys),
            ["exit"] = Table(StudyKeys.Exit.Keys),
            ["zone"] = Table(StudyKeys.Zone.Keys),
            ["door"] = Table(StudyKeys.Door.Keys),
            ["population"] = Table(StudyKeys.Population.Keys),
            ["distribution"] = Table(StudyKeys.Distribution.Keys),
            ["moments"] = Table(StudyKeys.Moments.Keys),
        };
        foreach (var model in ModelCatalog.All)
        {
            definitions[$"parameters-{model.Name}"] = Table([.. model.Parameters.Select(Declare)]);
        }

        return definitions;
    }

    private static JsonArray ParametersByModel(bool orByDefault) => [.. ModelCatalog.All.Select(model => JsonNode.Parse($$"""
        {
          "if": {
            "properties": { "model": { "const": "{{model.Name}}" } },
            "required": [{{(orByDefault && model.Name == ModelCatalog.DefaultName ? "" : "\"model\"")}}]
          },
          "then": { "properties": { "parameters": {{StudyKeys.Ref($"parameters-{model.Name}")}} } }
        }
        """))];

    private static Key Declare(Parameter parameter)
    {
        var schema = parameter.Choices.Count > 0
            ? new JsonObject { ["enum"] = Words(parameter.Choices), ["default"] = parameter.Format(parameter.Default) }
            : new JsonObject
            {
                ["type"] = parameter.IsWhole ? "integer" : "number",
                ["minimum"] = parameter.Min,
                ["maximum"] = parameter.Max,
                ["default"] = parameter.Default,
            };
        var meaning = parameter.Unit is "" ? parameter.Meaning : $"{parameter.Meaning} ({parameter.Unit})";
        return new Key(parameter.Name, meaning, schema.ToJsonString());
    }

    private static JsonObject Table(IReadOnlyList<Key> keys)
    {
        var properties = new JsonObject();
        foreach (var key in keys)
        {
            var schema = JsonNode.Parse(key.Schema)!.AsObject();
            schema["description"] = key.Meaning;
            properties[key.Name] = schema;
        }

        return new JsonObject { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };
    }

    private static JsonArray Words(IEnumerable<string> words) => [.. words.Select(word => JsonValue.Create(word))];
}
