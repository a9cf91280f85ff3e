using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Studies.Definition;
using Json.Schema;

namespace EvacCluster.Studies.Tests.Definition;

public class SchemaTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(StudySchema.Text());

    [Fact]
    public void The_shipped_file_is_what_evac_schema_prints() =>
        Assert.Equal(StudySchema.Text(), File.ReadAllText(Checkout.PathOf("docs/study.schema.json")));

    [Fact]
    public void Every_example_fits()
    {
        var examples = Directory.GetFiles(Checkout.PathOf("examples"), "*.yaml");

        Assert.NotEmpty(examples);
        Assert.All(examples, path => Assert.True(Fits(File.ReadAllText(path)), path));
    }

    [Theory]
    [InlineData("{model: floor-field, parameters: {ks: 2, neighbourhood: moore}}", true)]
    [InlineData("{parameters: {preset: laboratory}, replications: {precision: 1%}}", true)]
    [InlineData("{model: floor-field, parameters: {friction: 2}}", false)]
    [InlineData("{model: boson, parameters: {friction: 0}}", false)]
    [InlineData("{parameters: {friction: 0}}", false)]
    [InlineData("{peple: 5}", false)]
    [InlineData("{sweep: {ks: []}}", false)]
    [InlineData("{populations: [{people: 2, speed: {unifrom: [1, 2]}}]}", false)]
    public void It_knows_each_models_parameters_and_every_key(string study, bool fits) => Assert.Equal(fits, Fits(study));

    private static bool Fits(string yaml) =>
        Schema.Evaluate(
            JsonSerializer.SerializeToElement(AsJson(YamlReader.Read(yaml, new Location("study", 1), new ProblemList()))))
                .IsValid;

    private static JsonNode? AsJson(Setting setting) => setting switch
    {
        SettingTable table => new JsonObject(table.Entries.Select(entry => KeyValuePair.Create(entry.Key, AsJson(entry.Value)))),
        SettingList list => new JsonArray([.. list.Items.Select(AsJson)]),
        Scalar { Text: "" } => null,
        Scalar { Text: "true" or "false" } flag => flag.Text == "true",
        _ => double.TryParse(setting.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : setting.ToString(),
    };
}
