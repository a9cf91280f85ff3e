using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.EndToEnd.Tests.Replays;
using EvacCluster.Model;
using EvacCluster.Reports.Replays;
using EvacCluster.Reports.Replays.Output;
using EvacCluster.Studies.Storage;

[assembly: AssemblyFixture(typeof(ReplayStudy))]

namespace EvacCluster.EndToEnd.Tests.Replays;

/// <summary>A study with a case for every model, and some with fire or groups, which the real tool runs on first use.</summary>
public sealed class ReplayStudy : IDisposable
{
    public const string Name = "</script><script>alert(1)</script> =1+1 ../x";
    public const string Population = "<img src=x onerror=alert(2)>";
    public const int People = 30;
    public const int Replications = 7;

    // Thin walls, one of them diagonal, that a careless move would cross; and a room that nobody can enter.
    public static readonly string[] Map =
    [
        "##################",
        "#>.....#.......#.#",
        "#......#.......###",
        "#..#...#...%%....A",
        "#...#..#.........#",
        "#....#.......#...#",
        "#>...........#...#",
        "#######B##########",
    ];

    private readonly Lazy<Task<ToolResult>> run;

    public ReplayStudy() => run = new(() =>
    {
        Scratch.Write("plan.map", string.Join('\n', Map));
        Scratch.Write("study.yaml", $$$"""
            name: "{{{Name}}}"
            map: plan.map
            people: {{{People}}}
            max_steps: 2000
            replications: {{{Replications}}}
            cases:
              fire: {model: attraction, fire: {spread: 0.2, origin: random}}
              groups: {model: calibrated, populations: [{name: "{{{Population}}}", people: 10}, {name: others, people: 20}]}
              trail: {model: floor-field, parameters: {kd: 1}}
            {{{string.Join('\n', ModelCatalog.All.Select(model => $"  {model.Name}: {{model: {model.Name}}}"))}}}
            """);
        return Tool.EvacSucceeds(Scratch.Root, "run", "study.yaml", "--out", "out", "--threads", "1", "--no-report");
    });

    public static TheoryData<string> Cases => [.. ModelCatalog.All.Select(model => model.Name), "fire", "groups", "trail"];

    internal ScratchFolder Scratch { get; } = new();

    public void Dispose() => Scratch.Dispose();

    internal async Task<Replay> Replay(string caseName, string replication = "0")
    {
        await run.Value;
        using var study = StoredStudy.Open(Scratch.PathOf("out"));
        return Reports.Replays.Replay.Of(study, study.Points().Single(point => point.Case == caseName).Id, replication);
    }

    /// <summary>Writes a replay to a new path with this ending.</summary>
    internal string Write(Replay replay, string ending, int? every = null)
    {
        var path = Scratch.PathOf(Guid.NewGuid().ToString("N") + ending);
        ReplayTarget.Of(path).Write(replay, every, Assert.Fail, CancellationToken.None);
        return path;
    }

    /// <summary>Everybody's cells, as read back from the PedPy text.</summary>
    internal List<(int Id, int Frame, int Column, int Row)> Positions(Replay replay) =>
    [
        .. File.ReadLines(Write(replay, ".txt")).Skip(2)
            .Select(line => Array.ConvertAll(line.Split(' '), double.Parse))
            .Select(row => ((int)row[0], (int)row[1], (int)(row[2] / replay.Scenario.CellSize),
                Map.Length - 1 - (int)(row[3] / replay.Scenario.CellSize))),
    ];

    /// <summary>The positions of a complete run, without the two frames that each track has once its person is out.</summary>
    internal List<(int Id, int Frame, int Column, int Row)> Inside(Replay replay) =>
        [.. Positions(replay).GroupBy(position => position.Id).SelectMany(track => track.SkipLast(2))];

    internal async Task<ToolResult> Evac(params string[] arguments)
    {
        await run.Value;
        return await Tool.Evac(Scratch.Root, arguments);
    }
}
