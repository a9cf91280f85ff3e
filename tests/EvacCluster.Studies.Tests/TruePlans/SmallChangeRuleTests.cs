using NetTopologySuite.Geometries.Utilities;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.TruePlans;

/// <summary>Rule 4: moving a wall or an exit by 1 cm changes little, and a wider way is never slower.</summary>
public sealed class SmallChangeRuleTests
{
    [Theory]
    [MemberData(nameof(CapacityRuleTests.Kinds), MemberType = typeof(CapacityRuleTests))]
    public void A_wider_way_is_never_slower_and_1_cm_changes_little(PassageKind kind) => ForSeeds(2, 400 + (int)kind, random =>
    {
        // Every other width lies just below a whole number of half cells, where a cell more or less is decided.
        var (seed, place) = (random.Next(), random.Next());
        var width = random.Next(2) == 0 ? (0.2 * random.Next(5, 10)) - 0.005 : random.Between(0.9, 2);
        Sketch Widened(double by) => Passage.Of(kind, seed, width + by).ToSketch(forWidth: width).Anywhere(new Random(place));
        var (drawn, nudged, wider) = (Widened(0), Widened(0.01), Widened(random.Between(0.02, 0.3)));
        var seconds = MeanSeconds(drawn.Read());
        AssertWithin(
            0.97, MeanSeconds(nudged.Read()) / seconds, 1.03, "The time with 1 cm more, over that without", drawn, nudged);
        AssertWithin(0, MeanSeconds(wider.Read()) / seconds, 1.03, "The time of a wider way, over that before", drawn, wider);
    });

    [Fact]
    public void Moving_an_exit_by_1_cm_changes_little() => ForSeeds(6, 410, random =>
    {
        var (low, width, depth, place) =
            (random.Between(-2, 0), random.Between(0.8, 2), random.Between(0.05, 1.6), random.Next());
        var exit = random.Next(2) == 0 ? Sketch.Line(3, low, 3, low + width) : Sketch.Box(3 - depth, low, 3, low + width);
        var hall = new Passage(Sketch.Box(0, -3, 3, 3), Sketch.Line(3, low, 3, low + width)).ToSketch();
        Sketch Shifted(double x, double y) =>
            (hall with { Exits = [("out", AffineTransformation.TranslationInstance(x, y).Transform(exit))] })
                .Anywhere(new Random(place));
        var seconds = MeanSeconds(Shifted(0, 0).Read());
        foreach (var moved in new[] { Shifted(0.01, 0), Shifted(-0.01, 0), Shifted(0, 0.01) })
        {
            AssertWithin(0.97, MeanSeconds(moved.Read()) / seconds, 1.03, "The time after the move, over that before", moved);
        }
    });
}
