using System.Text.Json.Nodes;
using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Studies.Definition.Keys;

/// <summary>The table <c>parameters</c>, whose keys the models declare.</summary>
internal sealed class ParametersType : SettingType
{
    /// <summary>The parameters of all models. Where several have one name, the first stands for them.</summary>
    public static readonly KeySet OfAllModels = new(
        "parameters",
        ModelCatalog.All.SelectMany(model => model.Parameters).DistinctBy(parameter => parameter.Name).Select(KeyOf));

    /// <summary>A condition for each model, which gives <c>parameters</c> that model's keys.</summary>
    public static JsonArray SchemaByModel(SchemaParts parts, bool orByDefault) =>
    [
        .. ModelCatalog.All.Select(model => new JsonObject
        {
            ["if"] = new JsonObject
            {
                ["properties"] = new JsonObject { ["model"] = new JsonObject { ["const"] = model.Name } },
                ["required"] = orByDefault && model.Name == ModelCatalog.DefaultName ? [] : SchemaParts.Words("model"),
            },
            ["then"] = new JsonObject
            {
                ["properties"] = new JsonObject
                {
                    ["parameters"] = parts.Refer($"parameters-{model.Name}", () => SchemaOf(model, parts)),
                },
            },
        }),
    ];

    public override Key? KeyNamed(string name) => OfAllModels.KeyNamed(name);

    public override JsonObject Schema(SchemaParts parts) => new() { ["type"] = "object" };

    private static Key KeyOf(Parameter parameter) => new(
        parameter.Name,
        parameter.Meaning,
        parameter.Choices.Count > 0 ? new ChoiceType(parameter.Choices) : new NumberType(parameter.Values));

    private static JsonObject SchemaOf(EvacuationModel model, SchemaParts parts)
    {
        var table = parts.Table(model.Parameters.Select(KeyOf));
        foreach (var parameter in model.Parameters)
        {
            table["properties"]![parameter.Name]!["default"] =
                parameter.Choices.Count > 0 ? parameter.Format(parameter.Default) : (JsonNode)parameter.Default;
        }

        return table;
    }
}
