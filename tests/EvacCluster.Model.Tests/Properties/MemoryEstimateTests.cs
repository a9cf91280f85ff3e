using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Tests.Properties;

public sealed class MemoryEstimateTests
{
    public static TheoryData<string> Models { get; } = [.. ModelCatalog.All.Select(model => model.Name)];

    /// <summary>What a run allocates includes its garbage, so it may be somewhat more than the run ever holds.</summary>
    [Theory]
    [MemberData(nameof(Models))]
    public void The_estimate_is_of_the_size_of_what_a_run_allocates(string model)
    {
        var floor = $"#{new string('.', 198)}#";
        var rows = Enumerable.Repeat(floor, 200).ToArray();
        (rows[0], rows[100], rows[^1]) = ("#AAA#BBB".PadRight(200, '#'), floor.Replace('.', '>'), "#CCC#DDD".PadRight(200, '#'));
        var scenario =
            Scenario.Of(TextMap.Parse(string.Join('\n', rows)), ModelCatalog.Find(model)!) with { People = 2000, MaxSteps = 3 };
        var estimate = scenario.Model.EstimateMemory(scenario);

        var before = GC.GetAllocatedBytesForCurrentThread();
        scenario.Model.Create(scenario).Run(seed: 1);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.InRange((double)estimate / allocated, 0.5, 4);
    }
}
