using static EvacCluster.Studies.Tests.Plans.PlanText;

namespace EvacCluster.Studies.Tests.Plans;

public sealed class WktTests
{
    private const string Exit = "exits: {A: 'LINESTRING (0 0.4, 0 1.2)'}";
    private const string Room = "#######\n#.....#\n#A.#..#\n#A....#\n#.....#\n#######";

    [Theory]
    [InlineData("POLYGON ((0 0, 2 0, 2 1.6, 0 1.6, 0 0), (0.8 0.8, 1.2 0.8, 1.2 1.2, 0.8 1.2, 0.8 0.8))")]
    [InlineData("polygon((0 0,0 1.6,2 1.6,2e0 2.0e-16),(8E-1 .8,1.2 .8,1.2 1.2,.8 1.2))")]
    [InlineData(
        "SRID=25832;POLYGON Z ((0 0 3, 2 0 3, 2 1.6 3, 0 1.6 3, 0 0 3), "
        + "(0.8 0.8 3, 1.2 0.8 3, 1.2 1.2 3, 0.8 1.2 3, 0.8 0.8 3))")]
    [InlineData(
        "MULTIPOLYGON (((0 0, 2 0, 2 0.8, 0 0.8, 0 0)), "
        + "((0 0.8, 0.8 0.8, 0.8 1.2, 1.2 1.2, 1.2 0.8, 2 0.8, 2 1.6, 0 1.6, 0 0.8)))")]
    [InlineData(
        "GEOMETRYCOLLECTION (POLYGON ((0 0, 2 0, 2 0.8, 0 0.8, 0 0)))\n"
        + "POLYGON ((0 0, 0.8 0, 0.8 1.2, 1.2 1.2, 1.2 0, 2 0, 2 1.6, 0 1.6, 0 0))\n")]
    public void Every_spelling_gives_the_same_cells(string wkt)
    {
        var read = Read("a.wkt", wkt, Exit);
        Assert.Equal(Room, Draw(read.Plan));
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void The_unit_applies_to_exits_and_zones_too()
    {
        var read = Read(
            "a.wkt",
            "POLYGON ((-400 0, 1200 0, 1200 800, -400 800, -400 0))",
            "unit: mm, exits: {a: 'LINESTRING (1200 0, 1200 350)'}, zones: {1: 'POLYGON ((-400 0, 0 0, 0 800, -400 800))'}");
        Assert.Equal("######\n#1...#\n#1..A#\n######", Draw(read.Plan));
        Assert.Equal(0.35, ExitWidth(read), 1e-6);
        Assert.Equal("x 1, y 0.2", read.Plan.Describe(read.Plan.Exits[0].Cells[0]));
    }

    [Fact]
    public void A_long_corridor_with_a_rough_wall_stays_within_the_effort()
    {
        var teeth = Enumerable.Range(0, 5000).Select(tooth => $"{tooth * 0.1:0.#} {(tooth % 2 == 0 ? 2 : 2.02)}");
        Assert.Equal(1252, Read("a.wkt", $"POLYGON (({string.Join(", ", teeth)}, 500 0, 0 0))").Plan.Width);
    }

    [Fact]
    public void What_the_grid_changes_is_named_by_its_place()
    {
        // Two rooms, joined by a gap of 0.25 m and a door of 1 m.
        const string Rooms =
            "POLYGON ((0 0, 8 0, 8 6, 4.2 6, 4.2 5, 4 5, 4 6, 0 6, 0 0), "
            + "(4 0.25, 4.2 0.25, 4.2 4, 4 4, 4 0.25), (6.3 2.3, 6.4 2.3, 6.4 2.4, 6.3 2.3))";
        var problems = string.Join('\n', Read("a.wkt", Rooms, Exit).ProblemsOfCells);
        Assert.Contains("close gaps of 0.25 m at x 4", problems);
        Assert.Contains("get no cell, at x 6.35, y 2.35", problems);
        Assert.Matches(@"from 1 to (0\.8|1\.2) m at x 4(\.2)?, y 4\.5", problems);
    }

    [Theory]
    [InlineData("POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))", "cross or touch themselves were repaired, at x 2, y 2")]
    [InlineData(
        "GEOMETRYCOLLECTION (POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0)), LINESTRING (2 0, 2 3))",
        "Lines and points in the WKT are not modelled: x 2, y 0")]
    [InlineData("POLYGON ((0 0, 800 0, 800 2, 0 2, 0 0))", "large for a building")]
    public void What_is_doubtful_gets_a_warning(string wkt, string warning) =>
        Assert.Contains(warning, WarningsOf(Read("a.wkt", wkt, Exit)));

    [Theory]
    [InlineData("POLYGON ((0 0, 4,5 0, 4,5 3, 0 0))", "", "with decimal points")]
    [InlineData("POLYGON ((0 0, 4 0, 4 3, 0 0)", "", "before its brackets are closed")]
    [InlineData("POLYGON ((0 0, 4 0, 4 NaN, 0 0))", "", "is no number")]
    [InlineData("POLYGON ((6.1 50.1, 6.1003 50.1, 6.1003 50.1002, 6.1 50.1))", "", "Degrees must be projected")]
    [InlineData(
        "POLYGON ((0 0, 4 0, 4 3, 0 0))",
        "exits: {Gate: 'LINESTRING (5 0, 5 1)'}",
        "study.yaml:1: error: Exit 'Gate' at x 5, y 0.5 does not touch")]
    [InlineData(
        "POLYGON ((0 0, 4 0, 4 3, 0 0))",
        "zones: {Z: 'POLYGON ((7 0, 8 0, 8 1, 7 0))'}",
        "does not lie on the walkable area")]
    public void What_cannot_be_read_is_refused(string wkt, string options, string error) =>
        Assert.Contains(error, Refusal("a.wkt", wkt, options));
}
