using EvacCluster.Model;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using static System.FormattableString;

namespace EvacCluster.Benchmarks.Kernels;

/// <summary>A model on a plan, with this many people beside those drawn in it.</summary>
internal sealed record Workload(string Model, string Map, int People)
{
    public Dictionary<string, double> Parameters { get; init; } = [];

    /// <summary>The letters of the open exits; null for all.</summary>
    public string? OpenExits { get; init; }

    /// <summary>The true width of every exit, in metres.</summary>
    public double? ExitWidth { get; init; }

    public string Name => string.Join(
        ", ", [Model, Path.GetFileNameWithoutExtension(Map), .. Parameters.Select(pair => $"{pair.Key} {pair.Value}")]);

    /// <summary>The same as the keys of a study file.</summary>
    public string Settings
    {
        get
        {
            var widths = Scenario().Exits.Select(exit => Invariant($"{exit.Name}: {{width: {ExitWidth}}}"));
            return $"map: '{Repository.PathOf(Map)}', model: {Model}, people: {People}, "
                + $"parameters: {{{string.Join(", ", Parameters.Select(pair => Invariant($"{pair.Key}: {pair.Value}")))}}}"
                + (ExitWidth is null ? "" : $", exits: {{{string.Join(", ", widths)}}}")
                + (OpenExits is null ? "" : $", open_exits: [{string.Join(", ", OpenExits.ToCharArray())}]");
        }
    }

    /// <param name="size">Multiplies the plan's area and its people.</param>
    public Scenario Scenario(int size = 1)
    {
        var model = ModelCatalog.Find(Model) ?? throw new BenchmarkException($"There is no model {Model}.");
        var stretch = Math.Sqrt(size);
        var plan = TextMap.Parse(Stretch(File.ReadAllLines(Repository.PathOf(Map)), stretch));
        var scenario = EvacCluster.Model.Scenarios.Scenario.Of(plan, model, Parameters);
        return scenario with
        {
            People = People * size,
            OpenExits = OpenExits is null ? scenario.OpenExits : [.. OpenExits.Select(exit => plan.IndexOfExit($"{exit}"))],
            Exits = ExitWidth is null ? [] : [.. plan.Exits.Select(exit => new ExitSettings(exit.Name, ExitWidth * stretch))],
        };
    }

    public Simulation Create(int size = 1)
    {
        var scenario = Scenario(size);
        return scenario.Model.Create(scenario);
    }

    private static string Stretch(string[] rows, double factor)
    {
        return string.Join('\n', Repeat(rows).Select(row => string.Concat(Repeat(row.ToCharArray()))));

        IEnumerable<T> Repeat<T>(T[] items) =>
            Enumerable.Range(0, (int)(items.Length * factor)).Select(index => items[(int)(index / factor)]);
    }
}
