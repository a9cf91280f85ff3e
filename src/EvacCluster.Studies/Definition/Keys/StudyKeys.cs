using System.Text.Json.Nodes;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;

namespace EvacCluster.Studies.Definition.Keys;

/// <summary>The keys that hold for the whole study, and so cannot be swept or set by a case.</summary>
internal static class StudyKeys
{
    public static readonly DistributionType UncertainNumber = new("uncertain", RangeKeys.Number.Range);

    public static readonly KeySet All = new("study");

    public static readonly Key<string> Name = All.Add("name", new TextType(), "The study's name; by default the file's");

    public static readonly Key About = All.Add(
        "about",
        new ByNameType(new CustomType(_ => new JsonObject { ["type"] = SchemaParts.Words("string", "number", "array", "null") })),
        "The lines that head the report, such as project, author, checked_by, revision and date");

    public static readonly Key Sweep = All.Add(
        "sweep", new CustomType(SweepSchema), "Names and the values that each takes; every combination is a point");

    public static readonly Key Cases = All.Add(
        "cases", new ByNameType(new CustomType(CaseSchema)), "Named sets of overrides, crossed with the sweep");

    public static readonly Key Replications = All.Add(
        "replications",
        new EitherType(new WholeType(1, Limits.Replications), ReplicationKeys.All),
        "Runs at each point: a count, or a rule that says when to stop");

    public static readonly Key Uncertain = All.Add(
        "uncertain",
        new ByNameType(new EitherType(UncertainNumber, ChoiceKeys.All)),
        "Settings that are drawn anew for each replication, each by its dotted path");

    public static readonly Key Sensitivity = All.Add(
        "sensitivity", SensitivityKeys.All, "Find how much of the result's variance each uncertain setting causes");

    public static readonly Key Solve = All.Add("solve", SolveKeys.All, "Find the value at which 'time_limit' is just met");

    public static readonly Key Seed = All.Add(
        "seed",
        new CustomType(_ => new JsonObject { ["type"] = "integer", ["minimum"] = 0 }),
        "The number from which every replication's seed is derived");

    public static readonly Key SchemaAddress = All.Add("$schema", new TextType(), "This schema, for editors");

    /// <summary>Every key at the top of a study file. It stands last, because it copies the keys above.</summary>
    public static readonly KeySet TopLevel = new("top", [.. ScenarioKeys.All.Keys, .. All.Keys]);

    // A case and the sweep also take bare parameter names and dotted paths.
    private static JsonObject CaseSchema(SchemaParts parts) => parts.Refer("case", () =>
    {
        var table = parts.Table(ScenarioKeys.All.Keys);
        table["type"] = SchemaParts.Words("object", "null");
        table["additionalProperties"] = true;
        table["allOf"] = ParametersType.SchemaByModel(parts, orByDefault: false);
        return table;
    });

    private static JsonObject SweepSchema(SchemaParts parts) => parts.Refer("sweep", () =>
    {
        var list = new CustomType(_ => new JsonObject { ["type"] = "array", ["minItems"] = 1 });
        var forms = new EitherType(list, RangeKeys.All, AlongKeys.All);
        var values = new CustomType(_ => parts.Refer("values", () => forms.Schema(parts)));
        var names = ParametersType.OfAllModels.Keys.Concat(ScenarioKeys.All.Keys.Except([ScenarioKeys.Model]))
            .Select(key => key.Name).Distinct();
        var table = parts.Table(names.Select(name => new Key(name, $"The values of {name}", values)));
        table["additionalProperties"] = values.Schema(parts);
        return table;
    });
}
