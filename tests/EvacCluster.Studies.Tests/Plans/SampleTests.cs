using EvacCluster.Model.Calibrated.Bounds;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.Plans;

/// <summary>Files that other people saved. They are not ours to ship: EVAC_SAMPLES names the folder that holds them.</summary>
public sealed class SampleTests
{
    private const string LibraryExits =
        "exits: {A: 'LINESTRING (30.01 8.27, 32.07 8.27)', B: 'LINESTRING (58.73 26.8, 58.73 28.85)'}";

    // At the ends of two aisles.
    private const string ArenaExits =
        "exits: {A: 'LINESTRING (48.3206 65.369, 49.5233 65.369)', B: 'LINESTRING (54.5203 65.369, 55.7206 65.369)'}";

    // The width is that of the doors or exits which everybody passes, read from the file by hand.
    [Theory]
    [InlineData("bottleneck.zip", "", 0, 50, 1)]
    [InlineData("rimea_09_public_room_4_exits.scenario", "", 0, 1000, 4.8)]
    [InlineData("rimea_11_exit_selection_v2.1.scenario", "", 0, 1000, 2)]
    [InlineData("room.npy", "", 10, 10, 0.4)]
    [InlineData("simple_room.npy", "", 100, 100, 0.4)]
    [InlineData("BUW.wkt", LibraryExits, 500, 500, 4.11)]
    [InlineData("arena.wkt", ArenaExits, 300, 300, 1.2027 + 1.2003)]
    public void Everybody_gets_out_as_the_widths_allow(string name, string options, int placed, int headCount, double width)
    {
        var path = Path.Combine(Environment.GetEnvironmentVariable("EVAC_SAMPLES") ?? "", name);
        Assert.SkipUnless(
            Environment.GetEnvironmentVariable("EVAC_SAMPLES") is not null && File.Exists(path),
            $"Set EVAC_SAMPLES to a folder with {name}.");
        var scenario = PlanText.ScenarioOf(PlanText.Read(name, File.ReadAllBytes(path), options), placed);
        var (byHand, least) = (headCount / (SpecificFlow * width), LeastTime.Of(scenario));
        Assert.Equal(headCount, scenario.HeadCount);
        TestContext.Current.TestOutputHelper!.WriteLine(
            string.Join("; ", least.Governing.Select(section => $"{section.Width:0.##} m at {section.Place}")));

        // A slow person may have to cross the whole plan before the queue begins, or after it has ended.
        var crossing = (scenario.Plan.Width + scenario.Plan.Height) * scenario.CellSize / 0.8;
        AssertWithin(least.Seconds - Rounding, MeanSeconds(scenario, 2), (byHand / 0.9) + crossing, "The time");
        AssertWithin(0.999 * byHand, least.Seconds, 1.001 * byHand, "The least time");
    }
}
