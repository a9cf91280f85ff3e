using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.EndToEnd.Tests.Replays;
using EvacCluster.Reports.Replays;
using EvacCluster.Studies.Storage;

[assembly: AssemblyFixture(typeof(DrawnStudy))]

namespace EvacCluster.EndToEnd.Tests.Replays;

/// <summary>A study on a slanted WKT plan far from the origin, which the real tool runs on first use.</summary>
public sealed class DrawnStudy : IDisposable
{
    public const string Floor =
        "POLYGON ((100 -50, 108 -44, 104.4 -39.2, 96.4 -45.2, 100 -50), (101 -45, 102 -45, 102 -44, 101 -45))";
    public const string LineExit = "LINESTRING (106.8 -42.4, 105.9 -41.2)";
    public const string AreaExit = "POLYGON ((98.8 -48.4, 99.6 -47.8, 98.7 -46.6, 97.9 -47.2, 98.8 -48.4))";
    public const int Arrivals = 12;

    public const string Study = $$$"""
        map:
          file: plans/hall.wkt
          exits: {line: "{{{LineExit}}}", area: "{{{AreaExit}}}"}
          zones: {lobby: "POLYGON ((102 -43, 104 -43, 104 -41.5, 102 -41.5, 102 -43))"}
        replications: 2
        seed: 5
        cases:
          arrivals:
            exits: {line: {width: 1.2}}
            populations:
              - {name: seated, at: "MULTIPOINT ((100.13 -46.07), (103.31 -45.52))", premovement: {uniform: [1, 4]}}
              - {name: guests, people: 12, zone: lobby, arrival: {uniform: [3, 9]}}
          crowd: {people: 40}
          long-steps: {people: 40, parameters: {step_seconds: 1}}
          floor-field: {model: floor-field, people: 40}
          attraction: {model: attraction, people: 40}
          sigma-ca: {model: sigma-ca, people: 40}
          apart:
            map:
              file: plans/apart.wkt
              exits: {A: "LINESTRING (0 1, 0 2)", B: "LINESTRING (8 1, 8 2)"}
            people: 20
        """;

    private readonly Lazy<Task<ToolResult>> run;

    public DrawnStudy() => run = new(() =>
    {
        Directory.CreateDirectory(Scratch.PathOf("plans"));
        Scratch.Write("plans/hall.wkt", Floor);
        Scratch.Write("plans/apart.wkt", "MULTIPOLYGON (((0 0, 3 0, 3 3, 0 3, 0 0)), ((5 0, 8 0, 8 3, 5 3, 5 0)))");
        Scratch.Write("study.yaml", Study);
        return Tool.EvacSucceeds(Scratch.Root, "run", "study.yaml", "--out", "out", "--threads", "1", "--no-report");
    });

    internal ScratchFolder Scratch { get; } = new();

    public void Dispose() => Scratch.Dispose();

    internal async Task<Replay> Replay(string caseName)
    {
        await run.Value;
        using var study = StoredStudy.Open(Scratch.PathOf("out"));
        return Reports.Replays.Replay.Of(study, study.Points().Single(point => point.Case == caseName).Id, "0");
    }
}
