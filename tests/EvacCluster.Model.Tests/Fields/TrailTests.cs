using EvacCluster.Model.Fields;
using EvacCluster.Model.Tests.Rules;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Tests.Fields;

public sealed class TrailTests
{
    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    public void Follows_the_formula_on_every_cell_with_the_same_bits_at_every_width(int directions)
    {
        var random = new Random(directions);
        foreach (var map in Drawings.Seeded(12, mostCells: 3000))
        {
            var grid = Setup.Of("floor-field", map).Grid;
            var (alpha, delta) = (random.NextDouble(), random.NextDouble());
            var trails =
                Array.ConvertAll(Enum.GetValues<VectorWidth>(), width => new Trail(grid, directions, alpha, delta, width));
            var floor = Enumerable.Range(0, grid.CellCount).Where(cell => !grid.Solid[cell]).ToArray();
            for (var step = 0; step < 30; step++)
            {
                var left = floor[random.Next(floor.Length)];
                Array.ForEach(trails, trail => trail.Add(left));
                var before = Values(trails[0], grid);
                Array.ForEach(trails, trail => trail.Spread());

                var after = Values(trails[0], grid);
                Assert.All(trails, trail => Assert.True(after.AsSpan().SequenceEqual(Values(trail, grid))));
                Assert.DoesNotContain(Enumerable.Range(0, grid.CellCount), cell => !IsRight(after[cell], Formula(before, cell)));
            }

            double Formula(float[] d, int cell) => grid.Solid[cell] ? 0
                : (1 - delta) * (((1 - alpha) * d[cell])
                    + (alpha * grid.Offsets.Take(directions).Average(offset => (double)d[cell + offset])));
        }

        static bool IsRight(float found, double exact) =>
            found == 0 ? exact < 1.00001e-6 : found >= Diffusion.Faintest && Math.Abs(found - exact) < 1e-6 * exact;
    }

    [Fact]
    public void Nothing_outlasts_clearing()
    {
        var grid = Setup.Of("floor-field", Checkout.Map("one-door")).Grid;
        var trail = new Trail(grid, 8, 0.5, 0);
        trail.Add(grid.FromPlan(2000));
        trail.Spread();
        trail.Spread();

        trail.Clear();

        Assert.Equal(0, Values(trail, grid).Max());
        trail.Spread();
        Assert.Equal(0, Values(trail, grid).Max());
    }

    private static float[] Values(Trail trail, Grid grid) => [.. Enumerable.Range(0, grid.CellCount).Select(cell => trail[cell])];
}
