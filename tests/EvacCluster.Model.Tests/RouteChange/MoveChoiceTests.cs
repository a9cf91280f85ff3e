using EvacCluster.Model.RouteChange;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.RouteChange;

/// <summary>The person stands at column 2, row 2. A move is written as 10 · column + row of its end.</summary>
public sealed class MoveChoiceTests
{
    [Fact]
    public void With_a_clear_way_east_the_large_matrix_applies() => Odds.AssertScores(
        Chooser(new Stage(".......\n.......\n..1...A\n.......\n.......")),
        (11, 0.3), (21, 0.3), (31, 0.5), (41, 0.7), (12, 0.3), (22, 1), (32, 2.5), (42, 2.6),
        (13, 0.3), (23, 0.3), (33, 0.5), (43, 0.7));

    [Fact]
    public void South_west_is_two_quarter_turns_from_north_east() => Odds.AssertScores(
        Chooser(new Stage(".....\n.....\n..1..\n.....\nA....")),
        (11, 0.3), (21, 0.3), (31, 0.3), (12, 0.5), (22, 1), (32, 0.3),
        (03, 0.7), (13, 2.5), (23, 0.5), (33, 0.3), (04, 2.6), (14, 0.7));

    [Fact]
    public void Somebody_two_cells_ahead_brings_the_small_matrix() => Odds.AssertScores(
        Chooser(new Stage(".....\n.....\n..1..\n.....\n..1..\n..A..")),
        (11, 0.1), (21, 0.2), (31, 0.1), (12, 0.5), (22, 0.6), (32, 0.5), (13, 2), (23, 4), (33, 2));

    [Fact]
    public void Nobody_jumps_or_cuts_a_wall_but_anybody_passes_a_person() => Odds.AssertScores(
        Chooser(new Stage(".......\n...#...\n.#1...A\n...1...\n.......")),
        (21, 0.3), (22, 1), (32, 2.5), (42, 2.6), (23, 0.3), (43, 0.7));

    [Fact]
    public void The_own_routes_trail_attracts_and_claims_with_other_headings_repel()
    {
        var stage = new Stage("#######\n#######\nB.1...A\n#######", "kd 0.5, ka 0.7");
        var (grid, anticipation) = (stage.Grid, new Anticipation(stage.Grid));
        Array.ForEach([1, 1, 1, 3], column => stage.Routes[0].Trail.Add(grid.At(column, 2)));
        stage.Routes[1].Trail.Add(grid.At(4, 2));
        anticipation.Claim(grid.At(2, 2), heading: 0);
        anticipation.Claim(grid.At(5, 2), heading: 2);
        anticipation.Claim(grid.At(6, 2), heading: 2);

        Odds.AssertScores(
            Chooser(stage, anticipation, lastLeft: grid.At(1, 2)),
            (12, 0.3 + (0.5 * 2)), (22, 1), (32, 2.5 + 0.5 - 0.7), (42, 2.6 - 1.4));
        Odds.AssertScores(
            Chooser(stage, anticipation, lastLeft: grid.At(4, 2)),
            (12, 0.3 + (0.5 * 3)), (22, 1), (32, 2.5 + 0.5 - 0.7), (42, 2.6 - 1.4));
    }

    [Theory]
    [InlineData("A.A\n...\n...", 6)]
    [InlineData(".A.\nA..\n...", 2)]
    [InlineData("...\n.A.\n.A.", 1)]
    [InlineData("..#A\n....\n....", 0)]
    public void A_heading_takes_the_lowest_legal_neighbour_and_the_first_of_equals(string map, int heading)
    {
        var stage = new Stage(map);

        Assert.Equal(heading, stage.Routes[0].Headings[stage.Grid.At(1, 1)]);
    }

    private static Func<ulong, int> Chooser(Stage stage, Anticipation? anticipation = null, int lastLeft = -1)
    {
        var (grid, choice) =
            (stage.Grid, new MoveChoice(stage.Scenario, stage.Walkers, anticipation ?? new Anticipation(stage.Grid)));
        return bits =>
        {
            var turn = default(Turn);
            choice.Prepare(ref turn, grid.At(2, 2), stage.Routes[0], lastLeft, bits);
            turn.Place = choice.Choose(turn);
            var (row, column) = Math.DivRem(grid.ToPlan(turn.To), grid.Plan.Width);
            return (10 * column) + row;
        };
    }
}
