using EvacCluster.Model.Calibrated.Bounds;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.TruePlans;

/// <summary>Rules 1 and 2: a way passes what its clear width allows, no more and not much less.</summary>
public sealed class CapacityRuleTests
{
    public static TheoryData<PassageKind> Kinds => [.. Enum.GetValues<PassageKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void No_section_passes_more_than_its_clear_width_allows(PassageKind kind) => ForSeeds(5, 100 + (int)kind, random =>
    {
        var passage = Passage.Of(kind, random.Next(), random.Between(0.7, 2.4));
        var sketch = passage.ToSketch().Anywhere(random);
        var (scenario, capacity) = (sketch.Read(), SpecificFlow * passage.ClearWidth);
        AssertWithin(0, SteadyFlow(scenario) / capacity, 1.03, "The flow over the capacity", sketch);

        // Sections that cross may leave the least time short, but never long.
        var least = LeastTime.Of(scenario).Seconds;
        var longest = 1.001 * passage.ClearWidth / passage.CutFor(0.3);
        AssertWithin(0.9, least * capacity / scenario.HeadCount, longest, "The least time over that of the shapes", sketch);
        AssertWithin(least - Rounding, MeanSeconds(scenario, 3), double.PositiveInfinity, "The time", sketch);
    });

    [Theory]
    [InlineData(PassageKind.Straight, 0.9)]
    [InlineData(PassageKind.LinedWithDoorways, 0.9)]
    [InlineData(PassageKind.Bent, 0.85)]
    public void A_full_corridor_carries_its_capacity(PassageKind kind, double share) => ForSeeds(6, 200 + (int)kind, random =>
    {
        var width = random.Between(0.6, 3);
        var sketch = Passage.Of(kind, random.Next(), width).ToSketch().Anywhere(random);
        AssertWithin(
            share, SteadyFlow(sketch.Read()) / (SpecificFlow * width), 1.03, $"The share of capacity at {width:0.00} m", sketch);
    });
}
