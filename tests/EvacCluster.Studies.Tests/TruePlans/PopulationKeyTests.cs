using EvacCluster.Input;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol.Codecs;
using static EvacCluster.Studies.Tests.TruePlans.Sketch;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.TruePlans;

/// <summary>The keys <c>density</c>, <c>area_per_person</c>, <c>at</c> and <c>arrival</c>.</summary>
public sealed class PopulationKeyTests
{
    // The office has 25 m², of which a pillar takes one. The cupboard has no door.
    private static readonly Sketch Floor = new(Box(0, 0, 10, 5).Difference(Box(2, 2, 3, 3)).Union(Box(0, 6, 2, 8)))
    {
        Exits = [("A", Line(10, 1, 10, 3))],
        Zones = [("office", Box(0, 0, 5, 5)), ("mat", Box(0, 0, 0.8, 0.8))],
    };

    [Theory]
    [InlineData("zone: office, density: 0.5", 12)]
    [InlineData("zone: office, area_per_person: 10", 2)]
    [InlineData("zone: office, area_per_person: 16", 2)]
    [InlineData("density: 1", 49)]
    [InlineData("at: 'POINT (1 1)'", 1)]
    [InlineData("at: 'MULTIPOINT ((1 1), (1.5 1), (7 4))'", 3)]
    [InlineData("zone: mat, people: 30, arrival: 0", 30)]
    public void They_give_the_head_count(string keys, int people) => Assert.Equal(people, Runs(Of(keys), 1)[0].Evacuated);

    [Fact]
    public void People_stand_at_their_points_in_the_unit_of_the_plan()
    {
        var scenario = Read(
            "map: {file: a.wkt, unit: cm, exits: {A: 'LINESTRING (500 100, 500 200)'}}\n"
            + "populations: [{name: seated, at: 'MULTIPOINT (113 207, 350 90)', premovement: 1}]",
            "a.wkt",
            "POLYGON ((0 0, 500 0, 500 300, 0 300, 0 0))");
        Assert.Equal(["x 1.13, y 2.07", "x 3.5, y 0.9"], Tracks(scenario).Select(track => track[0].Describe()));
    }

    [Fact]
    public void People_are_not_there_before_they_arrive()
    {
        var times = ArrivalTimes(Of("zone: office, people: 200, arrival: {uniform: [100, 300]}"));
        Assert.All(times, time => Assert.InRange(time, 100, 300.1));
        Assert.InRange(times.Count(time => time < 200), 80, 120);
    }

    [Fact]
    public void Those_who_find_no_room_come_in_later()
    {
        var times = ArrivalTimes(Of("zone: mat, people: 10, arrival: 5, premovement: 20"));
        Assert.Equal((4, 6), (times.Count(time => time < 5.2), times.Count(time => time >= 25)));
    }

    [Fact]
    public void Regular_arrivals_reach_a_node_and_are_kept_to()
    {
        var stream = Population.InWaves("stream", [new(2, 3, 4, Batch: 2), new(20, 1, 2)]) with { Zone = "office" };
        var sent = Of("people: 1") with { Populations = [stream] };
        var scenario = ScenarioCodec.Decode(ScenarioCodec.Encode(sent), sent.Plan);
        Assert.Equal([2, 2, 5, 5, 20, 21], ArrivalTimes(scenario).Select(time => Math.Round(time)));
        Assert.Equal([2, 5, 20], Wave.Times(stream.Waves!, 3));
    }

    [Theory]
    [InlineData("people: 5, density: 1", "Both 'people' and 'density'")]
    [InlineData("density: 1, area_per_person: 2", "Both 'density' and 'area_per_person'")]
    [InlineData("people: 2, at: 'POINT (1 1)'", "Both 'people' and 'at'")]
    [InlineData("zone: office, at: 'POINT (1 1)'", "Both 'at' and 'zone'")]
    [InlineData("density: -1", "density")]
    [InlineData("density: many", "many")]
    [InlineData("zone: office, density: 9", "has room for")]
    [InlineData("area_per_person: 0", "area_per_person")]
    [InlineData("at: 'MULTIPOINT (1 1, 2'", "WKT")]
    [InlineData("at: 'LINESTRING (1 1, 2 1)'", "point")]
    [InlineData("at: 'MULTIPOINT EMPTY'", "point")]
    [InlineData("at: 'POINT (2.5 2.5)'", "at x 2.5, y 2.5 has no free floor")]
    [InlineData("at: 'POINT (1e7 -4)'", "has no free floor")]
    [InlineData("at: 'POINT (1 7)'", "cannot reach an open exit")]
    [InlineData("people: 5, arrival: -1", "arrival")]
    [InlineData("people: 5, arrival: {uniform: [9, 2]}", "reversed")]
    [InlineData("arrival: 3", "needs 'people'")]
    public void Bad_input_is_refused_with_its_line(string keys, string words)
    {
        var error = Assert.Throws<InputException>(() => Of(keys)).Problems.First(problem => problem.Severity == Severity.Error);
        Assert.Contains(words, error.ToString(), StringComparison.OrdinalIgnoreCase);
        Assert.Equal(5, error.Location.Line);
    }

    private static Scenario Of(string keys) => (Floor with { Settings = $"populations: [{{name: all, {keys}}}]" }).Read();

    private static List<double> ArrivalTimes(Scenario scenario)
    {
        var (simulation, people, times) =
            (scenario.Model.CreateObservable(scenario), new List<PersonState>(), new Dictionary<int, double>());
        for (simulation.Start(1); simulation.IsRunning; simulation.Step(), people.Clear())
        {
            simulation.CapturePeople(people);
            people.ForEach(person => times.TryAdd(person.Id, simulation.Tally.Steps * scenario.StepSeconds));
        }

        return [.. times.Values];
    }
}
