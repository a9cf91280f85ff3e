using EvacCluster.Model.Fields;
using EvacCluster.Model.Metro;
using EvacCluster.Model.Tests.Properties;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Metro;

/// <summary>Both searches against a plain Dijkstra.</summary>
public sealed class CheapestPathTests
{
    [Fact]
    public void The_shared_search_finds_every_cheapest_first_move()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 150; trial++)
        {
            var (grid, crowds, destination) = Crowded(random, side: 18, walls: "##", crowdedShare: random.NextDouble());
            var cells = Starts(random, destination, random.Next(1, 30));
            var (field, ways) = (new CostField(grid, crowds), new byte[cells.Length]);

            field.FindWays(destination, [.. Enumerable.Range(0, cells.Length)], cells, ways);

            Assert.Equal(PlainWays(grid, crowds, cells), ways);
        }
    }

    [Fact]
    public void So_does_the_lone_search_unless_it_gives_up()
    {
        var (random, answered) = (new Random(2), 0);
        for (var trial = 0; trial < 40; trial++)
        {
            // Eight people in a knot of six by three cells, so that they stand in each other's way.
            var (grid, crowds, destination) = Crowded(random, side: 70, walls: trial % 2 == 0 ? "" : "##", crowdedShare: 0);
            var (column, row) = (random.Next(64), random.Next(30));
            var knot = from x in Enumerable.Range(column, 6) from y in Enumerable.Range(row, 3) select grid.At(x, y);
            var cells = random.GetItems([.. knot.Where(cell => double.IsFinite(destination.Moves[cell])), grid.At(9, 70)], 8);
            Array.ForEach([.. cells, .. cells[..4], .. cells[..2]], crowds.Enter);
            var (people, ways) = (Enumerable.Range(0, cells.Length).ToArray(), new byte[cells.Length]);

            if (new LoneSearch(grid, crowds).TryFindWays(destination, people, people, cells, ways))
            {
                Assert.Equal(PlainWays(grid, crowds, cells), ways);
                answered++;
            }
        }

        Assert.InRange(answered, 20, 40);
    }

    private static (Grid, CellCrowds, Destination) Crowded(Random random, int side, string walls, double crowdedShare)
    {
        var map = RandomScenarios.Map(random, side, side, "........." + walls) + "\n" + new string('.', side) + "\n..A..A";
        var scenario =
            Setup.Of("metro", map, $"repulsion {random.GetItems([0, 1, 2.5, 4], 1)[0]}, comfortable {random.Next(1, 4)}");
        var crowds = new CellCrowds(scenario);
        foreach (var cell in StartCells.Floor(scenario.Grid).Where(_ => random.NextDouble() < crowdedShare))
        {
            Enumerable.Repeat(cell, random.Next(1, 7)).ToList().ForEach(crowds.Enter);
        }

        return (scenario.Grid, crowds, Destination.AllOf(scenario.Grid)[0]);
    }

    private static int[] Starts(Random random, Destination destination, int count) =>
        random.GetItems(destination.CellsWithin(double.MaxValue)[destination.CellsWithin(0).Length..], count);

    private static byte[] PlainWays(Grid grid, CellCrowds crowds, int[] starts)
    {
        var through = Array.ConvertAll(grid.Solid, _ => double.PositiveInfinity);
        var open = new PriorityQueue<int, double>(grid.AllExitCells.Select(cell => (cell, 1.0)));
        while (open.TryDequeue(out var cell, out var cost))
        {
            if (!grid.Solid[cell] && cost < through[cell])
            {
                through[cell] = cost;
                open.EnqueueRange(
                    grid.Offsets[..4].Select(offset => (cell + offset, cost + crowds.CostOfEntering(cell + offset))));
            }
        }

        return Array.ConvertAll(starts, start =>
        {
            var costs = Array.ConvertAll(grid.Offsets[..4], offset => through[start + offset]);
            return (byte)Enumerable.Range(0, 4).Sum(direction => costs[direction] < costs.Min() + 1e-8 ? 1 << direction : 0);
        });
    }
}
