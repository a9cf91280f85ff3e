using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Tests.Definition;

namespace EvacCluster.Studies.Tests.Storage;

/// <summary>What a store keeps beside results: the heading, the warnings, and the people who were not placed.</summary>
public sealed class NoteTests : IDisposable
{
    // Two rooms of 20 m², of which only the left has an exit.
    private const string Apart = """
        map:
          file: apart.wkt
          exits: {A: "LINESTRING (0 1, 0 2)"}
          zones: {middle: "POLYGON ((4 0, 8.2 0, 8.2 4, 4 4, 4 0))", left: "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))"}

        """;

    private const string Tower = """
        map:
          storeys: {ground: {file: apart.wkt, elevation: 0}, upper: {file: apart.wkt, elevation: 3, repeat: 2, every: 3}}
          stairs: {east: {door: "LINESTRING (0 1, 0 1.9)", width: 1.2, exit: {width: 1}}}

        """;

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData(Apart + "density: 1", 20, 20)]
    [InlineData(Apart + "people: 10", 10, 0)]
    [InlineData(Apart + "populations: [{zone: middle, area_per_person: 2}, {zone: left, density: 1}]", 18, 6)]
    [InlineData("map: pocket.map\nmodel: floor-field\noccupancy: 100%", 2, 1)]
    [InlineData(Tower + "populations: [{storey: upper, density: 1}]", 40, 40)]
    [InlineData(Tower + "populations: [{storey: ground, density: 1}]", 20, 20)]
    [InlineData("map: hall.map\ndensity: 1", 10, 0)]
    public void A_density_asks_for_people_also_where_there_is_no_way_out(string study, int placed, int unplaced)
    {
        var point = Assert.Single(StudyText.Points(study));

        Assert.Equal((placed, unplaced), (point.Scenario.HeadCount, point.Unplaced));
    }

    [Fact]
    public void The_notes_are_those_of_the_study_that_ran_last()
    {
        var first = StudyText.Read(
            Apart + "density: 1\nreplications: 1\nabout: {project: \"it's\", authors: [a, b], checked_by: }");
        desk.Finish(first);
        using (var stored = desk.Read())
        {
            Assert.Equal([new("project", "it's"), new("authors", "a, b"), new("checked_by", "")], stored.Notes().About);
            Assert.Equal(Assert.Single(first.Warnings), Assert.Single(stored.Notes().Warnings));
            Assert.Equal("20 of 40 !", HeadCounts.Of(stored.Summaries().Single()));
        }

        desk.Finish(Desk.Study("replications: 1\nabout: {revision: 1.10}"));

        using var again = desk.Read();
        Assert.Equal([new("revision", "1.10")], again.Notes().About);
        Assert.Empty(again.Notes().Warnings);
    }

    [Fact]
    public void A_store_from_before_the_notes_gets_them_from_its_files()
    {
        File.Copy(Checkout.PathOf($"tests/fixtures/store-format-3/{StoreFile.Name}"), desk.StorePath);
        desk.Sql("""
            DROP TABLE about; DROP TABLE warnings; ALTER TABLE study DROP COLUMN run_date;
            ALTER TABLE points DROP COLUMN people_unplaced; PRAGMA user_version = 2
            """);

        using var stored = desk.Read();

        Assert.Contains("No open exit can be reached from 8 floor cells", Assert.Single(stored.Notes().Warnings).Cause);
        Assert.Equal(["7", "3 of 7 !"], stored.Summaries().Select(HeadCounts.Of));
    }
}
