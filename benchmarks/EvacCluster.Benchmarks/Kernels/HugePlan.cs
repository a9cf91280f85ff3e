using System.Diagnostics;
using System.Text.Json;
using EvacCluster.Model;
using EvacCluster.Model.FloorField;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Benchmarks.Kernels;

/// <summary>A model on 2,000 × 2,000 cells, in a process of its own, so that the peak of memory is that model's alone.</summary>
internal static class HugePlan
{
    public const string Command = "--huge-plan";

    public const string Heading =
        "2,000 × 2,000 cells: peak memory with 500,000 people; cost of a person-step for 20 people, over that on 400 × 400";

    public static void Report(Scorecard scorecard, string model)
    {
        var (memory, sparse) = ($"huge: {model}, memory", $"huge: {model}, few people");
        if (!scorecard.Wants(memory) && !scorecard.Wants(sparse))
        {
            return;
        }

        var self = Path.ChangeExtension(typeof(HugePlan).Assembly.Location, OperatingSystem.IsWindows() ? "exe" : null);
        var figures = JsonSerializer.Deserialize<Figures>(ChildProcess.Run(self, Command, model))!;
        scorecard.Row(memory, figures.PeakBytes / 1e6, "MB", Target.AtMost(1000));

        // There are 25 times the cells: any work for each of them would bring the cost close to that.
        var cost = figures.FewInSmall.PersonStepsPerSecond / figures.FewInHuge.PersonStepsPerSecond;
        scorecard.Row(sparse, cost, "×", Target.AtMost(5), figures.FewInHuge.Against(figures.FewInSmall));
    }

    public static void MeasureHere(string modelName)
    {
        var model = ModelCatalog.Find(modelName) ?? throw new BenchmarkException($"There is no model {modelName}.");

        // With a trail, floor-field has the most to keep for each cell.
        Dictionary<string, double> hardest = model is FloorFieldModel ? new() { ["kd"] = 1 } : [];
        var (huge, small) = (Scenario.Of(Room(2000), model, hardest), Scenario.Of(Room(400), model, hardest));
        model.Create(huge with { People = 500_000, MaxSteps = 10 }).Run(seed: 1);
        using var process = Process.GetCurrentProcess();
        var peak = process.PeakWorkingSet64;

        var lost = model.Create(huge with { People = 20, MaxSteps = 30 });
        var near = Pace.WarmUp(model.Create(small with { People = 20, MaxSteps = 30 }));
        var paces = Pace.Interleaved(() => Pace.Of(lost), () => Pace.Of(near));
        Console.WriteLine(JsonSerializer.Serialize(new Figures(peak, paces[0], paces[1])));
    }

    /// <summary>An exit in the middle of the north and of the south wall, and between them a row of entrances.</summary>
    private static Plan Room(int side)
    {
        var (door, floor) = (side / 10, $"#{new string('.', side - 2)}#");
        var rows = Enumerable.Repeat(floor, side).ToArray();
        (rows[0], rows[side / 2], rows[^1]) = (Wall('A'), floor.Replace('.', '>'), Wall('B'));
        return TextMap.Parse(string.Join('\n', rows));

        string Wall(char exit) => new string(exit, door).PadLeft((side + door) / 2, '#').PadRight(side, '#');
    }

    private sealed record Figures(long PeakBytes, Pace FewInHuge, Pace FewInSmall);
}
