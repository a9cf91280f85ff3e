using EvacCluster.Model;
using static EvacCluster.Studies.Tests.Storeys.Buildings;

namespace EvacCluster.Studies.Tests.Storeys;

public sealed class BadBuildingTests
{
    private const string Sound = TwoStairs + "populations: [{name: all, storey: upper, people: 10}]\n";
    private const string WestDoor = "door: \"LINESTRING (0 0.5, 0 1.5)\"";

    [Theory]
    [InlineData("(0 0.5, 0 1.5)", "(9 0.5, 9 1.5)", 6, "is on no wall")]
    [InlineData("(0 0.5, 0 1.5)", "(-3 0.5, -3 1.5)", 6, "the nearest wall is 3 m away")]
    [InlineData("(0 0.5, 0 1.5)", "(0 0.5, 0 0.7)", 6, "leaves only 0.2 m")]
    [InlineData("(0 0.5, 0 1.5)", "(0 1, 0 0, 1 0)", 6, "one straight line")]
    [InlineData("(0 0.5, 0 1.5)", "(30 0.5, 30 1.5)", 7, "begin at the same place")]
    [InlineData(WestDoor, "door: Q", 6, "has no exit 'Q'")]
    [InlineData(WestDoor, "door: {uper: 'LINESTRING (0 0, 0 1)'}", 6, "Did you mean 'upper'?")]
    [InlineData(WestDoor + ", ", "", 6, "either 'door' or else 'from' and 'to'")]
    [InlineData(WestDoor + ", width: 1.2", WestDoor, 6, "needs 'width'")]
    [InlineData(WestDoor, WestDoor + ", riser: 18", 6, "from 0.05 to 0.25")]
    [InlineData(WestDoor, WestDoor + ", riser: 0", 6, "from 0.05 to 0.25")]
    [InlineData(WestDoor, WestDoor + ", riser: 0.25, tread: 0.16", 6, "like a ladder")]
    [InlineData("elevation: 3.6", "elevation: 0", 4, "are both at 0 m")]
    [InlineData("elevation: 3.6, ", "", 4, "needs 'elevation'")]
    [InlineData(", every: 3.6", "", 4, "only one of 'repeat' and 'every'")]
    [InlineData("repeat: 2", "repeat: 200", 4, "201 storeys; the limit is 200")]
    [InlineData("ground:", "upper-1:", 3, "also the name of a repeat")]
    [InlineData("ground: {file: corridor.wkt", "ground: {file: absent.wkt", 3, "absent.wkt")]
    [InlineData("storey: upper", "storey: uppr", 8, "Did you mean 'upper'?")]
    [InlineData("people: 10", "people: 10, uses_stairs: false", 8, "would be trapped on storeys upper-1, upper-2")]
    [InlineData("people: 10", "people: 10, stair_speed: {dwn: 1}", 8, "Did you mean 'down'?")]
    [InlineData("people: 10", "people_per_storey: 900", 8, "has room for")]
    [InlineData("people: 10", "at: 'POINT (80 1)'", 8, "x 80, y 1")]
    [InlineData("storey: upper, people: 10", "at: 'POINT (8 1)'", 8, "has points, but no storey")]
    public void A_fault_is_named_with_its_line_and_a_remedy(string sound, string faulty, int line, string words) =>
        AssertRefused(Sound.Replace(sound, faulty), line, words);

    [Theory]
    [InlineData("events: [{at: 5, close: wets}]", "Did you mean 'west'?")]
    [InlineData("events: [{close: west}]", "needs 'at'")]
    [InlineData("events: [{at: 5, close: west, open: east}]", "either 'close' or 'open'")]
    [InlineData("events: [{at: -5, close: west}]", "from 0")]
    [InlineData("fire: {origin: random}", "storeys")]
    [InlineData("sweep: {map.exits.new: {along: outline, width: 1, every: 5}}", "storeys")]
    [InlineData("uncertain: {map.stairs.west.width: {uniform: [1, 2]}}", "cannot be uncertain")]
    public void A_setting_that_cannot_hold_is_refused(string setting, string words) => AssertRefused(Sound + setting, 9, words);

    [Theory]
    [InlineData("populations: [{people: 5, storey: upper}]")]
    [InlineData("populations: [{people_per_storey: 5}]")]
    [InlineData("people: 5")]
    public void A_storey_with_people_and_no_way_down_is_refused(string people) => AssertRefused("""
        map:
          storeys:
            ground: {file: room.wkt, elevation: 0, exits: {A: "LINESTRING (0 0, 0 1)"}}
            upper: {file: room.wkt, elevation: 3}

        """ + people, 4, "people on storey upper, but no way");

    [Theory]
    [InlineData("to: {high: 'LINESTRING (20 3, 20 5)'}, riser: 0.2", 3, "only one of 'riser' and 'tread'")]
    [InlineData("to: {high: 'LINESTRING (20 3, 20 5)'}", 30, "only 12 m apart")]
    [InlineData("to: {high: 'LINESTRING (40 3, 40 5)'}", 3, "not on its floor")]
    [InlineData("to: {low: 'LINESTRING (0 3, 0 5)'}", 3, "begins and ends on storey 'low'")]
    [InlineData("width: 1", 3, "'to'")]
    public void A_flight_that_cannot_be_built_is_refused(string rest, int height, string words) => AssertRefused($$$"""
        map:
          storeys:
            low: {file: room.wkt, elevation: 0, exits: {A: "LINESTRING (0 0, 0 1)"}}
            high: {file: beyond.wkt, elevation: {{{height}}}}
          stairs:
            flight: {from: {low: "LINESTRING (8 3, 8 5)"}, {{{rest}}}}
        people: 5
        """, 6, words);

    [Fact]
    public void A_fire_drawn_on_a_storey_is_refused() =>
        AssertRefused("people: 1\nmap:\n  storeys: {one: {file: burning.map}}", 3, "draws a fire");

    [Theory]
    [InlineData(TwoStairs + "people: 5", "'storeys' and 'stairs'")]
    [InlineData("map: lobby.map\npeople: 5\nevents: [{at: 1, close: A}]", "'events'")]
    [InlineData("map: lobby.map\npeople: 5\nexits: {A: {refuge: true}}", "'refuge'")]
    public void The_other_models_refuse_the_keys_by_name(string study, string key) => Assert.All(
        ModelCatalog.All.Where(model => !model.IsCalibrated),
        model => Assert.Contains(key, Assert.Throws<Input.InputException>(() => Read(study, $"model={model.Name}")).Message));

    [Theory]
    [InlineData("events: [{at: 5, open: west}]", "does nothing")]
    [InlineData("events: [{at: 5, close: west}, {at: 6, close: west}]", "does nothing")]
    public void An_idle_event_draws_a_warning(string events, string words) => Assert.Contains(words, Warnings(Sound + events));

    [Fact]
    public void A_sound_building_draws_no_warning() => Assert.Empty(Warnings(Sound + "events: [{at: 5, close: west}]"));

    private static void AssertRefused(string study, int line, string words)
    {
        var problem = Refusal(study);

        Assert.Contains(words, problem.ToString());
        Assert.Equal($"study.yaml:{line}", problem.Location.ToString());
        Assert.NotEmpty(problem.Remedy);
    }
}
