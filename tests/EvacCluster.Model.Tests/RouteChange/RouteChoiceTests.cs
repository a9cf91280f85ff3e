using EvacCluster.Model.Randomness;
using EvacCluster.Model.RouteChange;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.RouteChange;

/// <summary>
/// The person stands at column 3, row 1: 4 cells from exit A, 3 from B and 2 from C, so the shares are 3 : 4 : 6.
/// </summary>
public sealed class RouteChoiceTests
{
    [Fact]
    public void The_first_route_is_drawn_by_share_among_those_in_reach()
    {
        var stage = new Stage("........#.\nB......A#D\n........##\n###C######");
        var choice = new RouteChoice(stage.Scenario, stage.Routes, stage.Walkers);

        Odds.AssertScores(
            bits => choice.First(stage.Grid.At(3, 1), (double)bits / ulong.MaxValue).Index, (0, Math.Log(3)),
            (1, Math.Log(4)), (2, Math.Log(6)));
    }

    [Theory]
    [InlineData("....1...\nB..11..A\n....1...", 0.3, 1, 0.3)]
    [InlineData("...11...\nB..11..A\n...11...", 2, 1, 2)]
    [InlineData("....1...\nB..11..A\n....1...", 0, 1, 0)]
    [InlineData("..111...\nB..11..A\n...11...", 2, 1, 0)]
    [InlineData("........\nB..11..A\n....1...", 2, 1, 0)]
    [InlineData("....11..\nB..111.A\n....1...", 2, 2, 0)]
    [InlineData("....11..\nB..111.A\n....1#..", 2, 2, 2)]
    public void At_the_back_of_a_jam_the_route_is_kept_with_its_share_to_the_power_kr(
        string map, double kr, int view, double power)
    {
        var keep = Math.Pow(3.0 / 13, power);

        Odds.AssertChances(Reconsidering(map, $"kr {kr}, view {view}"), (0, keep), (1, (1 - keep) * 0.4), (2, (1 - keep) * 0.6));
    }

    [Theory]
    [InlineData("..#22...\nB..12..A\n..331...", 0.2, 0.8, 0)]
    [InlineData("..322...\nB..12..A\n..331...", 0.2, 0.4, 0.4)]
    [InlineData("...22...\nB..12..A\n..331...", 1, 0, 0)]
    public void Among_six_strangers_or_solid_cells_their_commonest_route_is_followed(string map, double a, double b, double c) =>
        Odds.AssertChances(Reconsidering(map, "jam_threshold 0"), (0, a), (1, b), (2, c));

    private static Func<ulong, int> Reconsidering(string map, string parameters)
    {
        var stage = new Stage(map + "\n###C####", "distance manhattan, " + parameters);
        var choice = new RouteChoice(stage.Scenario, stage.Routes, stage.Walkers);
        return seed => choice.Reconsider(0, stage.Grid.At(3, 1), stage.Routes[0], new RandomStream(seed, 1, Purpose.Own)).Index;
    }
}
