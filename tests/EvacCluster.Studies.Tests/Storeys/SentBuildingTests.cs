using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Uncertain;
using Google.Protobuf;
using static EvacCluster.Studies.Tests.Storeys.Buildings;

namespace EvacCluster.Studies.Tests.Storeys;

/// <summary>A building as a node gets it.</summary>
public sealed class SentBuildingTests
{
    private const string Everything = """
        map:
          storeys:
            ground: {file: room.wkt, elevation: 0, zones: {gate: "POLYGON ((4 0, 4.4 0, 4.4 8, 4 8, 4 0))"}}
            upper: {file: room.wkt, elevation: 3, repeat: 2, every: 3, exits: {lobby: "LINESTRING (3 0, 4 0)"}}
            terrace: {file: beyond.wkt, elevation: 1}
          stairs:
            main: {door: {ground: "LINESTRING (0 3, 0 4)", upper: "LINESTRING (0 3, 0 4)"}, width: 1.2, exit: {width: 1}}
            ramp: {from: {terrace: "LINESTRING (20 3, 20 5)"}, to: {ground: "LINESTRING (8 3, 8 5)"}}
        exits: {lobby: {refuge: true}}
        populations:
          - {name: staff, people_per_storey: 10, stair_speed: {down: {uniform: [0.5, 0.9]}, up: 0.4}}
          - {name: chairs, storey: [upper-2, terrace], people: 4, uses_stairs: false}
          - {name: seated, storey: upper-1, at: "POINT (6 6)"}
        events: [{at: 3, close: gate}, {at: 9, open: gate}]

        """;

    private static readonly StudyPoint Point = Read(Everything).PointAt(0);

    private static readonly Dictionary<string, Action<BuildingData>> Damage = new()
    {
        ["no storey"] = building => building.Storeys.Clear(),
        ["a storey's name twice"] = building => building.Storeys[1].Name = "GROUND",
        ["no elevation"] = building => building.Storeys[0].Elevation = double.NaN,
        ["storeys out of order"] = building => building.Storeys[0].Elevation = 50,
        ["no frame"] = building => building.Storeys[0].Frame.Clear(),
        ["an axis of no length"] = building => building.Storeys[0].Frame[0] = 0,
        ["no panels"] = building => building.Panels.Clear(),
        ["a stair without panels"] = building => building.Panels.RemoveAt(building.Panels.Count - 1),
        ["a panel of no storey"] = building => building.Panels[^1].Storey = 9,
        ["a panel far away"] = building => building.Panels[0].Bounds[2] = 1e6,
        ["pieces that do not meet"] = building => building.Panels[5].Start += 1,
        ["no width"] = building => building.Stairs[0].Width = 0,
        ["another width than its pieces"] = building => building.Stairs[0].Width = 9,
        ["an impossible riser"] = building => building.Stairs[0].Riser = double.NaN,
        ["no sections"] = building => building.Stairs[0].Sections.Clear(),
        ["a sheer drop"] = building => building.Stairs[1].Sections[1].Elevation = 99,
        ["a run beyond the end"] = building => building.Stairs[0].Runs[1] = 999,
        ["half a run"] = building => building.Stairs[0].Runs.RemoveAt(0),
        ["no runs, which would lift the stair's limit"] = building => building.Stairs[0].Runs.Clear(),
        ["a door on no storey"] = building => building.Stairs[0].Doors[0].Storey = -1,
        ["a door without lines"] = building => building.Stairs[0].Doors[0].Lines.Clear(),
        ["a door far away"] = building => building.Stairs[0].Doors[0].Lines[0] = 1e6,
    };

    private static readonly Dictionary<string, Action<ScenarioData>> ScenarioDamage = new()
    {
        ["an unknown way"] = scenario => scenario.Events[0].Way = "nowhere",
        ["a time that is no number"] = scenario => scenario.Events[0].At = double.NaN,
        ["an unknown storey"] = scenario => scenario.Populations[0].Storeys[0] = "attic",
        ["people on each of no storeys"] = scenario => scenario.Populations[0].Storeys.Clear(),
        ["a speed that is no number"] = scenario => scenario.Populations[0].UpSpeed.Mean = double.NaN,
    };

    [Fact]
    public void It_runs_as_where_it_was_read()
    {
        var plan = PlanData.Parser.ParseFrom(PlanCodec.Encode(Point.Scenario.Plan).ToByteArray());
        var received = ScenarioCodec.Decode(ScenarioData.Parser.ParseFrom(Point.Data.ToByteArray()), PlanCodec.Decode(plan));

        Assert.Equal(plan, PlanCodec.Encode(received.Plan));
        Assert.Equal(45, Departures(received).Count);
        Assert.Equal(Departures(Point.Scenario), Departures(received));
        Assert.Equal(Outcome(Point.Scenario).Metrics, Outcome(received).Metrics);
    }

    [Fact]
    public void A_damaged_building_is_refused() => Assert.Empty(Damage.Where(damage =>
    {
        var data = PlanCodec.Encode(Point.Scenario.Plan);
        damage.Value(data.Building);
        return Record.Exception(() => PlanCodec.Decode(data)) is not InvalidDataException;
    }).Select(damage => damage.Key));

    [Fact]
    public void A_damaged_scenario_is_refused() => Assert.All(ScenarioDamage, damage =>
    {
        var data = Point.Data.Clone();
        damage.Value(data);
        Assert.Throws<InvalidDataException>(() => ScenarioCodec.Decode(data, Point.Scenario.Plan));
    });

    [Fact]
    public void Head_counts_speeds_and_events_can_be_uncertain()
    {
        var point = Read(TwoStairs + """
            populations: [{name: all, storey: upper, people_per_storey: 10, stair_speed: {down: 0.6}}]
            events: [{at: 0, close: west}]
            uncertain:
              populations.all.people_per_storey: {uniform: [5, 15]}
              populations.all.stair_speed.down: {uniform: [0.4, 0.8]}
              events: {one_of: [[{at: 0, close: west}], [{at: 0, close: east}]]}
            """).PointAt(0);
        var draws = Enumerable.Range(0, 12).Select(new UncertainScenario(point.Data, 1).Draw).ToList();

        Assert.All(draws, drawn =>
        {
            var scenario = ScenarioCodec.Decode(drawn.Data, point.Scenario.Plan);
            Assert.Equal(drawn.Values[1], scenario.Populations[0].DownSpeed!.Mean);
            Assert.Equal(2 * drawn.Values[0], Departures(scenario).Count(gone => gone.Exit != scenario.Events[0].Way));
        });
        Assert.Equal(2, draws.DistinctBy(drawn => drawn.Data.Events[0].Way).Count());
    }
}
