using EvacCluster.Studies.Definition;

namespace EvacCluster.Studies.Tests.Definition;

public class DottedNameTests
{
    private const string Study = """
        map: {file: rooms.wkt, exits: {"0.1": "LINESTRING (0 1, 0 2)"}}
        populations: [{name: Room 1.02, people: 3}, {name: no.speed, people: 1}]

        """;

    [Theory]
    [InlineData("exits.A.width", "exits", "A", "width")]
    [InlineData("exits.0.1.width", "exits", "0.1", "width")]
    [InlineData("exits.\"0.1\"", "exits", "0.1")]
    [InlineData("exits.width.width", "exits", "width", "width")]
    [InlineData("exits.A.widht", "exits", "A", "widht")]
    [InlineData("map.exits.St. Mary", "map", "exits", "St. Mary")]
    [InlineData("populations.a.b.knows.0.1", "populations", "a.b", "knows", "0.1")]
    [InlineData("populations.\"no.speed\".people", "populations", "no.speed", "people")]
    public void A_name_reaches_as_far_as_the_next_key(string path, params string[] parts)
    {
        Assert.Equal(parts, DottedName.Split(path));
        Assert.Equal(path, DottedName.Join(parts));
    }

    [Fact]
    public void A_name_with_a_dot_can_be_set_swept_and_drawn()
    {
        var points = StudyText.Points(
            Study + "sweep: {exits.0.1.width: [0.8, 0.9]}\nuncertain: {populations.Room 1.02.speed: {uniform: [1, 2]}}",
            "populations.Room 1.02.people=7",
            "populations.'no.speed'.people=2");

        Assert.Equal([0.8, 0.9], points.Select(point => point.Scenario.Exits.Single().Width));
        Assert.Equal([7, 2], points[0].Scenario.Populations.Select(population => population.People));
        Assert.Equal("populations.Room 1.02.speed", points[0].Data.Uncertainty.Inputs.Single().Name);
    }
}
