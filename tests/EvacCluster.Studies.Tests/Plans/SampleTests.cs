using EvacCluster.Model.Outcomes;

namespace EvacCluster.Studies.Tests.Plans;

/// <summary>Files that other people saved. They are not ours to ship: EVAC_SAMPLES names the folder that holds them.</summary>
public sealed class SampleTests
{
    [Theory]
    [InlineData("bottleneck.zip", "", 0, 50)]
    [InlineData("rimea_09_public_room_4_exits.scenario", "", 0, 1000)]
    [InlineData("rimea_11_exit_selection_v2.1.scenario", "", 0, 1000)]
    [InlineData("room.npy", "", 10, 10)]
    [InlineData("simple_room.npy", "", 100, 100)]
    [InlineData(
        "BUW.wkt",
        "exits: {A: 'LINESTRING (30.01 8.27, 32.07 8.27)', B: 'LINESTRING (58.73 26.8, 58.73 28.85)'}",
        500,
        500)]
    [InlineData("arena.wkt", "exits: {A: 'POLYGON ((48 65, 56 65, 56 66, 48 66, 48 65))'}", 300, 300)]
    public void Everybody_gets_out(string name, string options, int placed, int headCount)
    {
        var path = Path.Combine(Environment.GetEnvironmentVariable("EVAC_SAMPLES") ?? "", name);
        Assert.SkipUnless(
            Environment.GetEnvironmentVariable("EVAC_SAMPLES") is not null && File.Exists(path),
            $"EVAC_SAMPLES names no folder with {name}.");
        var scenario = PlanText.ScenarioOf(PlanText.Read(name, File.ReadAllBytes(path), options), placed);
        var outcome = scenario.Model.Create(scenario).Run(1);
        Assert.Equal((Ending.Complete, headCount), (outcome.Ending, outcome.Evacuated));
    }
}
