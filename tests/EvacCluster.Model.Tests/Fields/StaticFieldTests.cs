using EvacCluster.Model.Fields;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Fields;

public sealed class StaticFieldTests
{
    private static IEnumerable<Grid> Grids =>
        Drawings.Seeded(60, mostCells: 400).Select(map => Setup.Of("floor-field", map).Grid);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Paths_equal_those_found_by_relaxing_until_nothing_changes(bool diagonals)
    {
        foreach (var grid in Grids)
        {
            var (expected, found) =
                (Relax(grid, diagonals), StaticField.Of(grid, diagonals ? Distance.Walking : Distance.Manhattan));
            Assert.Equal(expected, found, (a, b) => a == b || Math.Abs(a - b) < 1e-10);
        }
    }

    [Fact]
    public void Straight_distances_equal_the_least_over_all_exit_cells()
    {
        foreach (var grid in Grids)
        {
            var expected = Enumerable.Range(0, grid.CellCount).Select(cell => grid.AllExitCells.Min(exit =>
                Math.Sqrt(Math.Pow((cell % grid.Stride) - (exit % grid.Stride), 2)
                    + Math.Pow((cell / grid.Stride) - (exit / grid.Stride), 2))));
            Assert.Equal(expected, StaticField.Of(grid, Distance.Straight));
        }
    }

    [Fact]
    public void A_closed_exit_is_a_wall()
    {
        var grid = (Setup.Of("floor-field", "A.B.") with { OpenExits = [0] }).Grid;
        var field = StaticField.Of(grid, Distance.Walking);

        Assert.Equal(
            [0, 1, double.PositiveInfinity, double.PositiveInfinity], grid.FromPlan([0, 1, 2, 3]).Select(cell => field[cell]));
    }

    [Fact]
    public void The_slope_is_exact_far_from_the_exit()
    {
        var row = new string('.', 50_000);
        var grid = Setup.Of("floor-field", $"A{row}|.{row}").Grid;
        var (slope, field) = (Slope.Of(grid, Distance.Walking), StaticField.Of(grid, Distance.Walking));

        Assert.DoesNotContain(grid.FromPlan([.. Enumerable.Range(1, 50_000)]), cell =>
            slope.Gain(cell, cell - 1) != 1
                || Math.Abs(slope.Gain(cell, cell + grid.Stride) - (field[cell] - field[cell + grid.Stride])) > 1e-7);
    }

    private static double[] Relax(Grid grid, bool diagonals)
    {
        var field = Array.ConvertAll(grid.ExitAt, exit => exit >= 0 ? 0 : double.PositiveInfinity);
        var moves = (from dx in new[] { -1, 0, 1 } from dy in new[] { -1, 0, 1 } where diagonals || dx * dy == 0 select (dx, dy))
            .ToArray();
        for (var changed = true; changed;)
        {
            changed = false;
            foreach (var cell in Enumerable.Range(0, grid.CellCount).Where(cell => !grid.Solid[cell]))
            {
                var legal = moves.Where(move => !grid.Solid[cell + move.dx] && !grid.Solid[cell + (move.dy * grid.Stride)]);
                foreach (var (dx, dy) in legal)
                {
                    var length = field[cell + dx + (dy * grid.Stride)] + double.Hypot(dx, dy);
                    changed |= length < field[cell];
                    field[cell] = Math.Min(field[cell], length);
                }
            }
        }

        return field;
    }
}
