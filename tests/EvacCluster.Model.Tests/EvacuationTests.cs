namespace EvacCluster.Model.Tests;

public class EvacuationTests
{
    private const string Corridor = "A....@.B";

    [Fact]
    public void A_walk_counted_by_hand_takes_that_long()
    {
        var result = new Evacuation(
            new() { Map = Corridor, Model = "floor-field", Parameters = { ["ks"] = 50 }, OpenExits = ["a"] }).Run(0);

        Assert.Equal(
            (EvacuationStatus.Complete, 6, 1.8, 1, 0),
            (result.Status, result.Steps, result.Seconds, result.ExitCounts["A"], result.ExitCounts["B"]));
    }

    [Fact]
    public void An_unfinished_run_has_no_time()
    {
        var result = new Evacuation(new() { Map = Corridor, MaxSteps = 1 }).Run(0);

        Assert.Equal((EvacuationStatus.Unfinished, null, 1), (result.Status, result.Seconds, result.Remaining));
    }

    [Fact]
    public void Threads_do_not_change_results()
    {
        var room = new Evacuation(new() { Map = Checkout.Map("three-exits"), Model = "floor-field", People = 100 });
        var inTurn = Enumerable.Range(0, 40).Select(replication => room.Run(replication).Steps).ToList();

        Assert.Equal(inTurn, Enumerable.Range(0, 40).AsParallel().AsOrdered().Select(replication => room.Run(replication).Steps));
        Assert.True(inTurn.Distinct().Count() > 1);
    }

    [Fact]
    public void Bad_settings_say_what_to_do()
    {
        static string Refusal(EvacuationSettings settings) =>
            Assert.ThrowsAny<ArgumentException>(() => new Evacuation(settings)).Message;

        Assert.Contains("floor-field", Refusal(new() { Map = Corridor, Model = "floor" }));
        Assert.Contains("0 to 1", Refusal(new() { Map = Corridor, Model = "floor-field", Parameters = { ["friction"] = 2 } }));
        Assert.Contains(
            "in Choices", Refusal(new() { Map = Corridor, Model = "floor-field", Parameters = { ["neighbourhood"] = 1 } }));
        Assert.Contains("Use at most 5", Refusal(new() { Map = Corridor, People = 6 }));
        Assert.Contains("no exit 'C'", Refusal(new() { Map = Corridor, OpenExits = ["C"] }));
        Assert.Contains("Line 1", Refusal(new() { Map = "A.?" }));
    }
}
