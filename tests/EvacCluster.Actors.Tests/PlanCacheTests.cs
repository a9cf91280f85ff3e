using EvacCluster.Actors.Working;
using EvacCluster.Model.Plans;

namespace EvacCluster.Actors.Tests;

public sealed class PlanCacheTests
{
    [Theory]
    [InlineData(2, 1000, "abcb")]
    [InlineData(9, 25, "abcb")]
    [InlineData(9, 1000, "abc")]
    [InlineData(9, 1, "abacab")]
    public void It_drops_the_plan_unused_for_longest_when_over_either_bound(int maxPlans, int maxCells, string fetches)
    {
        var (cache, fetched) = (new PlanCache(maxPlans, maxCells), "");
        foreach (var hash in "abaacab")
        {
            cache.Get($"{hash}", () =>
            {
                fetched += hash;
                return new Plan { Width = 10, Height = 1, Cells = new CellKind[10] };
            });
        }

        Assert.Equal(fetches, fetched);
    }
}
