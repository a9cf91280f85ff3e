using EvacCluster.Model.Calibrated.Bounds;
using static EvacCluster.Studies.Tests.TruePlans.Sketch;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.TruePlans;

public sealed class LeastTimeTests
{
    // Rooms of 60 and 20 m² have doorways of 1 and 0.8 m to a hall, which has exits of 2 and 1.2 m.
    private static readonly Sketch House = new(Box(0, 0, 10, 6).Union(Box(0, 6.2, 10, 8.2)).Union(Box(10.2, 0, 16, 8.2))
        .Union(Box(9, 2, 11, 3)).Union(Box(9, 6.8, 11, 7.6)))
    {
        Exits = [("A", Line(16, 1, 16, 3)), ("B", Line(16, 6, 16, 7.2))],
        Zones =
        [
            ("large", Box(0, 0, 10, 6)), ("small", Box(0, 6.2, 10, 8.2)), ("hall", Box(10.2, 0, 16, 8.2)),
            ("rooms", Box(0, 0, 10, 8.2)), ("gate", Box(9.9, 1.9, 10.3, 3.1)),
        ],
    };

    [Theory]
    [InlineData("{people: 100, zone: large}", "", 80, 1.0)]
    [InlineData("{people: 100, zone: hall}", "", 25, 2.0, 1.2)]
    [InlineData("{people: 100, zone: hall}", "open_exits: [B]", 100 / 1.5, 1.2)]
    [InlineData("{people: 100, zone: rooms}", "", 60, 1.0)]
    [InlineData("{people: 30, zone: large}, {people: 40, zone: small}", "", 40, 0.8)]
    [InlineData("{people: 30, zone: large}, {people: 130, zone: hall}", "", 40, 2.0, 1.2)]
    [InlineData("{people: 90, zone: hall, exit: B}, {people: 30, zone: hall}", "", 60, 1.2)]
    [InlineData("{people: 50, zone: large, exit: A}, {people: 50, zone: large, exit: B}", "", 80, 1.0)]
    [InlineData("{people: 100, zone: hall}", "exits: {A: {width: 0.8}}", 40, 0.8, 1.2)]
    [InlineData("{people: 100, zone: hall}", "exits: {A: {max_flow: 0.5}}", 50, 2.0, 1.2)]
    [InlineData("{people: 100, zone: large}", "doors: {gate: {max_flow: 0.5}}", 200, 1.0)]
    [InlineData("{people: 100, zone: large}", "doors: {gate: {width: 1.25}}", 64, 1.25)]
    [InlineData("{people: 100, zone: large}", "parameters: {specific_flow: 2}", 50, 1.0)]
    [InlineData("{at: 'MULTIPOINT (1 7, 2 7, 3 7, 1 1)'}", "", 3, 0.8)]
    [InlineData("{people: 900, zone: rooms, arrival: 0}", "", 400, 1.0, 0.8)]
    public void It_is_the_time_worked_out_by_hand(string populations, string settings, double seconds, params double[] widths)
    {
        var sketch = House with { Settings = $"populations: [{populations}]\n{settings}" };
        foreach (var scenario in new[] { sketch.Read(), sketch.WithUnusedPart(new Random(1)).Read() })
        {
            var least = LeastTime.Of(scenario);
            Assert.Equal(seconds, least.Seconds, 0.01 * seconds);
            Assert.Equal(widths, least.Governing.Select(section => Math.Round(section.Width, 3))
                .OrderBy(width => Array.IndexOf(widths, width)));
            Assert.InRange(MeanSeconds(scenario, seconds < 100 ? 8 : 1), least.Seconds - Rounding, double.MaxValue);
        }
    }

    [Fact]
    public void It_names_the_sections()
    {
        var scenario = (House with { Settings = "populations: [{people: 30, zone: small}, {people: 60, zone: hall}]" }).Read();
        var doorway = Assert.Single(LeastTime.Of(scenario).Governing);
        Assert.Equal(("door-1", 1, 30), (doorway.Name, Math.Round(doorway.Capacity, 6), Math.Round(doorway.People, 6)));
        Assert.Equal(7.2, doorway.Line.Middle.Y, 6);
    }
}
