using static EvacCluster.Studies.Tests.TruePlans.Sketch;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.TruePlans;

/// <summary>Rule 3: turning, mirroring or shifting a building changes nothing.</summary>
public sealed class PlacementRuleTests
{
    [Theory]
    [MemberData(nameof(CapacityRuleTests.Kinds), MemberType = typeof(CapacityRuleTests))]
    public void A_passage_takes_as_long_wherever_it_lies(PassageKind kind) => ForSeeds(2, 300 + (int)kind, random =>
        AssertAlike(Passage.Of(kind, random.Next(), random.Between(0.7, 2)).ToSketch(), 0.04, random));

    [Fact]
    public void So_does_an_office_with_people_in_every_room() => ForSeeds(2, 310, random =>
        AssertAlike(
            Passage.Of(PassageKind.LinedWithDoorways, random.Next(), random.Between(1, 2))
                .ToSketch() with
            { Settings = "people: 130" },
            0.04,
            random));

    [Fact]
    public void So_do_two_crowds_that_pass_each_other() => ForSeeds(2, 311, random =>
    {
        var (half, length) = (random.Between(0.6, 1.5), random.Between(3, 8));
        var (west, east) = (Box(-6, -3, 0, 3), Box(length, -3, length + 6, 3));
        var sketch = new Sketch(west.Union(east).Union(Box(-1, -half, length + 1, half)))
        {
            Exits = [("W", Line(-6, -2, -6, 2)), ("E", Line(length + 6, -2, length + 6, 2))],
            Zones = [("west", west), ("east", east)],
            Settings = "populations: [{name: a, people: 50, zone: west, exit: E}, {name: b, people: 50, zone: east, exit: W}]",
        };
        AssertAlike(sketch, 0.1, random);
    });

    private static void AssertAlike(Sketch sketch, double tolerance, Random random)
    {
        Sketch[] placed = [sketch, sketch.Anywhere(random), sketch.Anywhere(random), sketch.WithUnusedPart(random)];
        var times = Array.ConvertAll(placed, one => MeanSeconds(one.Read()));
        var furthest = times.Index().MaxBy(time => Math.Abs(time.Item - times.Average()));
        AssertWithin(
            1 - tolerance, furthest.Item / times.Average(), 1 + tolerance,
            $"The furthest of {string.Join(", ", times.Select(time => $"{time:0.0}"))} s over their mean", placed[furthest.Index],
            sketch);
    }
}
