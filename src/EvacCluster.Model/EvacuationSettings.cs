using EvacCluster.Model.Declarations;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model;

/// <summary>What to simulate. Each property means what the key of that name means in a study file.</summary>
public sealed class EvacuationSettings
{
    /// <summary>A text map: <c>#</c> wall, <c>.</c> floor, a letter for an exit, <c>@</c> a person, and so on.</summary>
    public required string Map { get; init; }

    /// <summary>The model's name, as <c>evac models</c> lists it.</summary>
    public string Model { get; init; } = ModelCatalog.DefaultName;

    /// <summary>People placed at random, beside those drawn in the map.</summary>
    public int People { get; init; }

    /// <summary>The model's numeric parameters that differ from their defaults, such as <c>ks</c>.</summary>
    public IDictionary<string, double> Parameters { get; } = new Dictionary<string, double>();

    /// <summary>The model's parameters that take a word, such as <c>neighbourhood</c> or <c>preset</c>.</summary>
    public IDictionary<string, string> Choices { get; } = new Dictionary<string, string>();

    /// <summary>The exits that are open; null for all. The others become wall.</summary>
    public IReadOnlyList<string>? OpenExits { get; init; }

    /// <summary>The step after which a run is unfinished; null for the model's default.</summary>
    public int? MaxSteps { get; init; }

    internal Scenario ToScenario()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(People);
        ArgumentOutOfRangeException.ThrowIfLessThan(MaxSteps ?? 1, 1, nameof(MaxSteps));
        var model = ModelCatalog.Find(Model) ?? throw Unknown("model", Model, ModelCatalog.All.Select(known => known.Name));
        var plan = ReadMap();
        var given = Parameters.Select(
            pair => Check(model, pair.Key, parameter => parameter.Choices.Count == 0 ? pair.Value : null))
            .Concat(Choices.Select(pair => Check(model, pair.Key, parameter => parameter.FindChoice(pair.Value))));
        var scenario = Scenario.Of(plan, model, given.ToDictionary());
        var open = OpenExits?.Select(name => plan.IndexOfExit(name) is >= 0 and var exit
            ? exit
            : throw Unknown("exit", name, plan.Exits.Select(known => known.Name)));
        return scenario with
        {
            People = People,
            MaxSteps = MaxSteps ?? scenario.MaxSteps,
            OpenExits = open is null ? scenario.OpenExits : [.. open.Distinct().Order()],
        };
    }

    private static (string Name, double Value) Check(EvacuationModel model, string name, Func<Parameter, double?> valueFor)
    {
        var parameter = model.Parameters.FirstOrDefault(declared => declared.Name == name)
            ?? throw Unknown("parameter", name, model.Parameters.Select(declared => declared.Name));
        return valueFor(parameter) is { } value && parameter.Allows(value)
            ? (name, value)
            : throw new ArgumentException(
                $"'{name}' takes {parameter.Range}, in {(parameter.Choices.Count > 0 ? nameof(Choices) : nameof(Parameters))}.");
    }

    private static ArgumentException Unknown(string kind, string name, IEnumerable<string> known) =>
        new($"There is no {kind} '{name}'. Use one of: {string.Join(", ", known)}.");

    private Plan ReadMap()
    {
        try
        {
            return TextMap.Parse(Map);
        }
        catch (MapFormatException fault)
        {
            throw new ArgumentException(fault.Message, fault);
        }
    }
}
