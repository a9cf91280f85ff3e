using EvacCluster.Model.Attraction;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Fire;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;
using static System.Math;

namespace EvacCluster.Model.Tests.Attraction;

public sealed class AttractionRuleTests
{
    private const int E = 0, S = 1, W = 2, N = 3, SW = 5, NW = 6, NE = 7;

    [Fact]
    public void A_free_cell_scores_by_its_distance_and_its_aisle()
    {
        var scenario = Setup.Of("attraction", ".:.#\n...A\n..%#", "ks 2, aisle 0.5");

        Odds.AssertScores(
            RuleAt(scenario, 1, 1),
            (E, -2), (S, -2 * Sqrt(5)), (W, -6), (N, 2 * (0.5 - Sqrt(5))), (SW, -2 * Sqrt(10)), (NW, -2 * Sqrt(10)),
            (NE, -2 * Sqrt(2)));
    }

    [Fact]
    public void A_diagonal_needs_one_open_side_and_an_exit_counts_as_aisle() =>
        Odds.AssertScores(RuleAt(Setup.Of("attraction", ".#A\n%..\n.##"), 1, 1), (E, -1), (NE, 1));

    [Fact]
    public void A_cell_just_left_repels_and_the_crowds_way_attracts()
    {
        var scenario = Setup.Of("attraction", "#.##\n...A\n#.##", "kr 1.5, kd 2.5");
        var choose = RuleAt(scenario, 1, 1, crowdsWay: 1 << W, arrange: occupancy =>
        {
            occupancy.Put(0, scenario.Grid.At(1, 2));
            occupancy.Vacate(scenario.Grid.At(2, 1));
        });

        Odds.AssertScores(choose, (E, -1 - 1.5), (W, -3 + 2.5), (N, -Sqrt(5)));
    }

    [Fact]
    public void Fire_repels_by_its_straight_distance() => Odds.AssertScores(
        RuleAt(Setup.Of("attraction", "....A\n#####\n*####", "ks 0.5, fire_fear 3"), 1, 0),
        (E, 0.5 * (-2 + (3 * Sqrt(8)))), (W, 0.5 * (-4 + (3 * 2))));

    [Fact]
    public void Familiarity_divides_the_distance() => Odds.AssertScores(
        RuleAt(Setup.Of("attraction", "A......B") with { Exits = [new("B", Familiarity: 4)] }, 2, 0),
        (W, -1), (E, -4 / 4.0));

    [Fact]
    public void Somebody_with_no_free_neighbour_stays() =>
        Odds.AssertScores(RuleAt(Setup.Of("attraction", ".#A\n#.."), 0, 0), (AttractionRule.Stay, 0));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(CrowdHeadings.MaxSight)]
    public void The_crowds_way_is_the_single_commonest_move_in_a_square(int sight)
    {
        var (grid, random) =
            (Setup.Of("attraction", string.Join('\n', Enumerable.Repeat("...........A", 9))).Grid, new Random(sight));
        var crowd = new CrowdHeadings(grid, sight);
        var moves = new List<(int X, int Y, int Move)>();
        for (var turn = 0; turn < 400; turn++)
        {
            var (x, y, move) = (random.Next(12), random.Next(9), random.Next(8));
            var (fromX, fromY) = (x - Directions.Dx[move], y - Directions.Dy[move]);
            if (fromX is >= 0 and < 12 && fromY is >= 0 and < 9 && !moves.Exists(one => (one.X, one.Y) == (x, y)))
            {
                crowd.Move(grid.At(fromX, fromY), move);
                moves.RemoveAll(one => (one.X, one.Y) == (fromX, fromY));
                moves.Add((x, y, move));
            }
        }

        Assert.InRange(moves.Count, 40, 108);
        foreach (var viewer in moves.ToArray())
        {
            moves.Remove(viewer);
            var counts = moves.Where(one => Max(Abs(one.X - viewer.X), Abs(one.Y - viewer.Y)) <= sight)
                .CountBy(one => one.Move).ToList();
            var commonest = counts.FindAll(count => count.Value == counts.Max(other => other.Value));
            Assert.Equal(commonest.Count == 1 ? 1u << commonest[0].Key : 0, crowd.SeenFrom(grid.At(viewer.X, viewer.Y)));
            crowd.Remove(grid.At(viewer.X, viewer.Y));
        }
    }

    private static Func<ulong, int> RuleAt(
        Scenario scenario, int column, int row, uint crowdsWay = 0, Action<Occupancy>? arrange = null)
    {
        var (grid, fire) = (scenario.Grid, new SpreadingFire(scenario));
        var (occupancy, fireDistance, exits) =
            (new Occupancy(grid, 1), new FireDistance(grid, fire), new FamiliarExits(scenario, fire));
        fire.Start(1, _ => false);
        fireDistance.Add(fire.BurningCells);
        arrange?.Invoke(occupancy);
        var (rule, cell) = (new AttractionRule(scenario, occupancy), grid.At(column, row));
        var outlook = new Outlooks(scenario, fire, fireDistance, exits).At(cell);
        return bits => rule.Choose(cell, outlook, crowdsWay, bits);
    }
}
