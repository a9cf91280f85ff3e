using EvacCluster.Input.Settings;

namespace EvacCluster.Studies.Definition;

/// <summary>
/// Every key of a study file. A <c>$ref</c> names a part that <see cref="StudySchema"/> makes from these lists.
/// </summary>
internal static class StudyKeys
{
    private const string Text = """{"type": ["string", "number"]}""";
    private const string Positive = """{"type": "number", "exclusiveMinimum": 0}""";
    private const string Count = """{"type": "integer", "minimum": 0}""";
    private const string PositiveCount = """{"type": "integer", "minimum": 1}""";
    private const string Share = """{"type": ["number", "string"], "minimum": 0, "maximum": 1, "pattern": "%$"}""";
    private const string Pair = """{"type": "array", "items": {"type": "number"}, "minItems": 2, "maxItems": 2}""";

    /// <summary>The ways to say how many people there are. One replaces another.</summary>
    public static string[] Crowd { get; } = ["people", "density", "occupancy", "populations"];

    /// <summary>The keys that hold for the whole study, and so cannot be swept or set by a case.</summary>
    public static KeySet Study { get; } = new(
        new("name", "The study's name; by default the file's", Text),
        new("sweep", "Names and the values that each takes; every combination is a point", Ref("sweep")),
        new("cases", "Named sets of overrides, crossed with the sweep", MapOf("case")),
        new("replications", "Runs at each point: a count, or a rule that stops at a precision",
            AnyOf(PositiveCount, Ref("replications"))),
        new("seed", "The number from which every replication's seed is derived", Count),
        new("$schema", "This schema, for editors", Text));

    public static KeySet Scenario { get; } = new(
        new("map", "The plan: a file relative to this one, or a table of options", AnyOf(Text, Ref("map"))),
        new("model", "The automaton", Ref("model")),
        new("parameters", "The model's parameters; 'evac models' lists them", """{"type": "object"}"""),
        new("people", "People placed at random, beside those drawn in the plan", Count),
        new("density", "Persons per m² of floor, drawn ones included", """{"type": "number", "minimum": 0}"""),
        new("occupancy", "The share of floor cells with a person, drawn ones included", Share),
        new("populations", "Kinds of people; as a table by name, changes to those that the plan's file brings", AnyOf(
            $$"""{"type": "array", "items": {{Ref("population")}}}""", MapOf("population"))),
        new("open_exits", "The exits that are open; the others become wall",
            AnyOf(Text, $$"""{"type": "array", "items": {{Text}}}""")),
        new("exits", "Settings of exits, by name", MapOf("exit")),
        new("zones", "Settings of zones, by name", MapOf("zone")),
        new("doors", "The zones that are inner doors, by name", MapOf("door")),
        new("fire", "A spreading fire", AnyOf(Ref("fire"), """{"const": "none"}""")),
        new("max_steps", "The step after which a run counts as unfinished", PositiveCount),
        new("duration_steps", "Run this many steps instead of until the plan is empty", PositiveCount),
        new("warmup_steps", "Steps that measurements leave out", Count),
        new("boundary", "With 'periodic', whoever leaves comes back in", """{"enum": ["open", "periodic"]}"""));

    public static KeySet Replications { get; } = new(
        new("min", "The fewest runs", PositiveCount),
        new("max", "The most runs", PositiveCount),
        new("precision", "The wanted half-width of the 95 % interval, as a share of the estimate", Share),
        new("of", "The estimate of the evacuation time", """{"enum": ["mean", "p95"]}"""));

    public static KeySet Range { get; } = new(
        new("from", "The first value, or the names to choose from", """{"type": ["number", "array"]}"""),
        new("to", "The last value, inclusive", """{"type": "number"}"""),
        new("step", "What is added to each value", """{"type": "number", "not": {"const": 0}}"""),
        new("factor", "What each value is multiplied by", Positive),
        new("count", "How many values", PositiveCount),
        new("choose", "Take every set of this many of the names in 'from'", PositiveCount));

    public static KeySet Fire { get; } = new(
        new("spread", "The chance that one burning neighbour lights a cell within 0.6 s", Share),
        new("origin", "Where it starts, if the plan has no *", """{"const": "random"}"""));

    public static KeySet Door { get; } = new(
        new("width", "The true width in metres", Positive),
        new("max_flow", "The most persons per second", Positive));

    public static KeySet Exit { get; } = new([.. Door.Keys, new("familiarity", "Divides the distance to this exit", Positive)]);

    public static KeySet Zone { get; } = new(
        new("speed_factor", "Multiplies the speed of people in it, as on stairs", Positive),
        new("measure", "Report density, speed and flow in it", """{"type": "boolean"}"""));

    public static KeySet Population { get; } = new(
        new("name", "Its name in results", Text),
        new("people", "How many", Count),
        new("zone", "The zone they start in", Text),
        new("exit", "The only exit they use", Text),
        new("speed", "Free walking speed in m/s", AnyOf(Positive, Ref("distribution"))),
        new("premovement", "Seconds before they set off", AnyOf("""{"type": "number", "minimum": 0}""", Ref("distribution"))));

    /// <summary>The keys of a normal or log-normal distribution.</summary>
    public static KeySet Moments { get; } = new(
        new("mean", "The mean of the quantity itself", Positive),
        new("sd", "Its standard deviation", """{"type": "number", "minimum": 0}"""),
        new("min", "No value is lower", """{"type": "number", "minimum": 0}"""),
        new("max", "No value is higher", Positive));

    public static KeySet Distribution { get; } = new(
    [
        .. Moments.Keys,
        new("constant", "The same value for all", """{"type": "number", "minimum": 0}"""),
        new("uniform", "Evenly between two values", Pair),
        new("normal", "Normal, by mean and sd", AnyOf(Ref("moments"), Pair)),
        new("lognormal", "Log-normal, by the mean and sd of the quantity itself", AnyOf(Ref("moments"), Pair)),
    ]);

    public static string Ref(string part) => $$"""{"$ref": "#/definitions/{{part}}"}""";

    private static string MapOf(string part) => $$"""{"type": "object", "additionalProperties": {{Ref(part)}}}""";

    private static string AnyOf(string first, string second) => $$"""{"anyOf": [{{first}}, {{second}}]}""";
}
