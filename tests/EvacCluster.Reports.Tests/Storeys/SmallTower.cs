using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Replays;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Tests.Definition;
using EvacCluster.Studies.Tests.Storage;

namespace EvacCluster.Reports.Tests.Storeys;

/// <summary>Finished runs in storeys of 6.2 × 4 m, 3 m apart, with a stair behind the left wall and a refuge on each.</summary>
internal sealed class SmallTower : IDisposable
{
    public SmallTower(string more = "")
    {
        Desk.Finish(StudyText.Read(Text(2) + more));
        Study = Desk.Read();
    }

    public Desk Desk { get; } = new();

    public StoredStudy Study { get; }

    public static Scenario Of(int upperStoreys, string more = "") =>
        StudyText.Read(Text(upperStoreys) + more).PointAt(0).Scenario;

    public Replay Replay() => Reports.Replays.Replay.Of(Study, "0", "0", TestContext.Current.CancellationToken);

    public void Dispose()
    {
        Study.Dispose();
        Desk.Dispose();
    }

    private static string Text(int upperStoreys) => $$$"""
        map:
          storeys:
            ground: {file: rooms.wkt, elevation: 0, exits: {street: "LINESTRING (6.2 1, 6.2 2)"}}
            upper: {file: rooms.wkt, elevation: 3, repeat: {{{upperStoreys}}}, every: 3, exits: {lobby: "LINESTRING (1 4, 2 4)"}}
          stairs: {west: {door: "LINESTRING (0 1, 0 2)", width: 1.2}}
        exits: {lobby: {refuge: true}}
        populations:
          - {name: staff, storey: upper, people_per_storey: 4, premovement: {uniform: [2, 6]}}
          - {name: chair, storey: upper-2, at: "POINT (2 1)", uses_stairs: false}
        replications: 2

        """;
}
