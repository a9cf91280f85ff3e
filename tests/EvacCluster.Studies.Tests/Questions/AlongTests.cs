using EvacCluster.Studies.Tests.Definition;

namespace EvacCluster.Studies.Tests.Questions;

public class AlongTests
{
    private const string Start = "model: floor-field\npeople: 5\n";
    private const string Rooms = Start + "map: {file: rooms.wkt, exits: {A: 'LINESTRING (0 1, 0 2)'}}\n";

    [Fact]
    public void Places_lie_in_the_outer_wall_but_not_in_partitions_pillars_or_other_exits() => Assert.Equal(
        [
            "0.5 0, 2.5 0", "3.7 0, 5.7 0", "6.2 1, 6.2 3", "5.6 4, 3.6 4", "2.6 4, 0.6 4",
        ],
        Places(Rooms + "sweep: {map.exits.new: {along: outline, width: 2, every: 3}}"));

    [Fact]
    public void A_line_gives_places_in_the_plans_own_unit() => Assert.Equal(
        ["0 4000, 1200 4000", "1000 4000, 2200 4000"],
        Places(Start + """
            map: {file: millimetres.wkt, unit: mm}
            sweep: {map.exits.A: {along: "LINESTRING (0 4000, 700 4000, 2200 4000)", width: 1.2}}
            """));

    [Fact]
    public void A_place_is_the_same_point_as_that_exit_written_out()
    {
        var swept = StudyText.Points(Rooms + "sweep: {map.exits.new: {along: outline, width: 2, every: 3}}")[2];

        Assert.Equal(StudyText.Points(Rooms, "map.exits.new=LINESTRING (6.2 1, 6.2 3)")[0].Id, swept.Id);
    }

    [Theory]
    [InlineData(Rooms + "sweep: {map.exits.new: {along: outline, width: 9}}", "no place for exit 'new'")]
    [InlineData(Rooms + "sweep: {map.exits.new: {along: outline}}", "needs 'width'")]
    [InlineData(Rooms + "sweep: {map.exits.new: {along: outlin, width: 1}}", "Write 'outline'")]
    [InlineData(Rooms + "sweep: {map.exits.new: {along: outline, width: 1, every: 0}}", "out of range")]
    [InlineData(Rooms + "sweep: {map.zones.new: {along: outline, width: 1}}", "places an exit")]
    [InlineData(Rooms + "sweep: {map.exits.new: {along: outline, width: 1}, map.unit: [m, ft]}", "needs one plan")]
    [InlineData(Rooms + "cases: {a: {map: room.map}}\nsweep: {map.exits.new: {along: outline, width: 1}}", "needs one plan")]
    [InlineData(StudyText.Start + "sweep: {map.exits.new: {along: outline, width: 1}}", "drawn cell by cell")]
    public void A_bad_sweep_is_refused(string study, string words) =>
        Assert.Contains(words, string.Join('\n', StudyText.Refused(study)));

    private static IEnumerable<string> Places(string study) =>
        StudyText.Points(study).Select(point => point.Values[0]["LINESTRING (".Length..^1]);
}
