using EvacCluster.Studies.Tests.Definition;

namespace EvacCluster.Studies.Tests.TruePlans;

public sealed class WallRoomTests
{
    // The right wall is 4 m long, and the partition leaves a door of 1.4 m at the top.
    private const string Rooms = """
        map:
          file: rooms.wkt
          exits: {A: "LINESTRING (0 1, 0 3.8)", B: "LINESTRING (0.2 0, 2.6 0)"}
          zones: {inner: "POLYGON ((3 2.6, 3.2 2.6, 3.2 4, 3 4, 3 2.6))"}
        people: 5

        """;

    [Theory]
    [InlineData("exits: {A: {width: 4}}", null)]
    [InlineData("exits: {A: {width: 4.1}}", "is set to 4.1 m, but the wall that it stands in has room for only 4 m")]
    [InlineData("exits: {B: {width: 3}}", null)]
    [InlineData("exits: {B: {width: 3.2}}", "room for only 3 m")]
    [InlineData("doors: {inner: {width: 3.9}}", null)]
    [InlineData("doors: {inner: {width: 4.5}}", "room for only 4 m")]
    [InlineData("time_limit: 60\nsolve: {vary: exits.B.width, from: 1, to: 5, step: 0.1}", "room for only 3 m")]
    public void A_width_that_its_wall_cannot_hold_draws_a_warning(string setting, string? words)
    {
        var warnings = StudyText.Read(Rooms + setting).Warnings.Where(warning => warning.Cause.Contains("the wall")).ToList();

        Assert.Equal(words is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains(words!, warning.Cause));
    }

    [Theory]
    [InlineData("1.5", false)]
    [InlineData("1.7", true)]
    public void A_plan_of_cells_is_given_a_cell_to_spare(string width, bool warns)
    {
        var study = StudyText.Read("map: {grid: \"#####\\nA...#\\nA...#\\n#...#\\n#####\"}\npeople: 2", $"exits.A.width={width}");

        Assert.Equal(warns, study.Warnings.Any(warning => warning.Cause.Contains("the wall")));
    }
}
