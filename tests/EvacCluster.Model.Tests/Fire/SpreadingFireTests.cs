using EvacCluster.Model.Fire;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Properties;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Fire;

public sealed class SpreadingFireTests
{
    [Theory]
    [InlineData(0.6, 0.3)]
    [InlineData(0.1, 0.05)]
    [InlineData(3, 1)]
    public void A_cell_catches_fire_in_proportion_to_its_burning_neighbours_and_to_the_step(double stepSeconds, double chance)
    {
        var scenario = Setup.Of("attraction", "*#*\n*.#\n###", $"step_seconds {stepSeconds}") with { Fire = new(Spread: 0.1) };
        var (fire, cell) = (new SpreadingFire(scenario), scenario.Grid.At(1, 1));

        Odds.AssertChances(
            seed =>
            {
                fire.Start(seed, _ => false);
                return fire.Spread(1).Contains(cell) ? 1 : 0;
            },
            (1, chance), (0, 1 - chance));
    }

    [Fact]
    public void It_takes_one_cell_a_step_of_furniture_and_open_exits_but_not_of_walls_closed_exits_or_the_outside()
    {
        var scenario = Setup.Of("attraction", " *%:AB.\n  #####").Opening("A") with { Fire = new(Spread: 1) };
        var (fire, grid) = (Lit(scenario), scenario.Grid);

        Assert.Equal([grid.At(1, 0), grid.At(2, 0)], fire.Spread(1).ToArray());
        Assert.Equal([grid.At(3, 0)], fire.Spread(2).ToArray());
        Assert.True(fire.CanSpread);
        Assert.Equal([grid.At(4, 0)], fire.Spread(3).ToArray());
        Assert.False(fire.CanSpread);
        Assert.True(fire.Solid[grid.At(4, 0)]);

        Assert.False(fire.Open(grid.At(4, 0)));
        Assert.True(fire.Open(grid.At(5, 0)));
        Assert.Equal([grid.At(5, 0)], fire.Spread(4).ToArray());
    }

    [Fact]
    public void A_cell_lit_by_hand_is_reported_once_and_forgotten_at_the_next_start()
    {
        var scenario = Setup.Of("attraction", "*..#A") with { Fire = new(Spread: 0) };
        var (fire, grid) = (Lit(scenario), scenario.Grid);
        fire.Spread(1);
        fire.Ignite(grid.At(1, 0));
        fire.Ignite(grid.At(1, 0));
        fire.Ignite(grid.At(3, 0));

        Assert.Equal([grid.At(1, 0)], fire.Spread(2).ToArray());
        Assert.False(fire.CanSpread);
        fire.Start(1, _ => false);
        Assert.Equal([grid.At(0, 0)], fire.BurningCells.ToArray());
        Assert.False(fire.Solid[grid.At(1, 0)]);
    }

    [Fact]
    public void A_random_origin_is_any_floor_or_aisle_cell_without_a_person()
    {
        var scenario = Setup.Of("attraction", "A.@:.%#.") with { Fire = new(RandomOrigin: true) };
        var (fire, grid) = (new SpreadingFire(scenario), scenario.Grid);

        Odds.AssertChances(
            seed =>
            {
                fire.Start(seed, cell => cell == grid.At(2, 0));
                return grid.ToPlan(fire.BurningCells.ToArray().Single());
            },
            (1, 1.0 / 3), (3, 1.0 / 3), (4, 1.0 / 3));
        fire.Start(1, _ => true);
        Assert.Equal(1, fire.BurningCells.Length);
    }

    [Fact]
    public void The_distance_to_it_is_exact_before_and_after_a_field_is_made()
    {
        var map = RandomScenarios.Map(new Random(1), 30, 20, "......#%") + "\n*A";
        var scenario = Setup.Of("attraction", map) with { Fire = new(Spread: 0.3) };
        var (fire, grid) = (Lit(scenario), scenario.Grid);
        var distance = new FireDistance(grid, fire);
        Assert.Equal(default, distance.RisesAround(grid.At(3, 3)));

        for (var step = 1; step <= 25; step++)
        {
            distance.Add(fire.Spread(step));
            var burning = fire.BurningCells.ToArray().Select(cell => Math.DivRem(cell, grid.Stride)).ToList();
            var exact = Enumerable.Range(0, grid.CellCount).Select(cell => Math.DivRem(cell, grid.Stride))
                .Select(cell => Math.Sqrt(
                    burning.Min(other => Square(other.Quotient - cell.Quotient) + Square(other.Remainder - cell.Remainder))))
                .ToList();
            foreach (var cell in Enumerable.Range(0, grid.CellCount).Where(cell => !fire.Solid[cell]))
            {
                var rises = distance.RisesAround(cell);
                Assert.All(grid.Offsets.Index().Where(move => !fire.IsBurning(cell + move.Item)), move =>
                    Assert.Equal((float)(exact[cell + move.Item] - exact[cell]), rises[move.Index]));
            }
        }

        Assert.InRange(fire.BurningCells.Length, 100, 600);
    }

    private static int Square(int value) => value * value;

    private static SpreadingFire Lit(Scenario scenario)
    {
        var fire = new SpreadingFire(scenario);
        fire.Start(1, _ => false);
        return fire;
    }
}
