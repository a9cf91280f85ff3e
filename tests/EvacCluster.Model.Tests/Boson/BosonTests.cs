using EvacCluster.Model.Boson;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;
using EvacCluster.Model.Updating;
using static System.Math;

namespace EvacCluster.Model.Tests.Boson;

public sealed class BosonTests
{
    // A cell gained is worth 0.3, a boson 0.5, a repeated move 0.75, and coming nearer a factor of 2.
    private const string Plain = "beta 2, js 1.5, static_slope 0.1, jd 1, j0 1.5, boson_weight 0.25, bias 2";

    [Theory]
    [InlineData("js 4, alpha 0.75", 639, 87)]
    [InlineData("js 4, alpha 0.5", 719, 74)]
    [InlineData("js 4, alpha 0.29", 1111, 81)]
    [InlineData("js 4, alpha 0.2", 1862, 125)]
    [InlineData("js 2, alpha 0.75", 1118, 164)]
    [InlineData("js 2, alpha 0.5", 1175, 180)]
    [InlineData("js 2, alpha 0.29", 1766, 174)]
    [InlineData("js 2, alpha 0.2", 2912, 206)]
    [InlineData("js 0.5, alpha 0.75", 2238, 468)]
    [InlineData("js 0.5, alpha 0.5", 2308, 443)]
    [InlineData("js 0.5, alpha 0.29", 3386, 527)]
    [InlineData("js 0.5, alpha 0.2", 5443, 402)]
    public void Agrees_with_the_reference(string parameters, double mean, double deviation) =>
        Runs.AssertAgree(DarkRoom(parameters), 20, mean, deviation, 40);

    [Fact]
    public void Results_change_only_with_the_revision() =>
        Assert.Equal((1, "89efc3e672472c49"), (DarkRoom("").Model.Revision, Runs.Digest(DarkRoom(""))));

    [Fact]
    public void The_first_move_heeds_the_static_field_and_the_bias() => Transitions.AssertProportional(
        Transitions.Count(Setup.Of("boson", "A....|...@.|...#.", Plain)),
        ("stay", 1), ("W", 2 * Exp(0.3)), ("N", 2 * Exp(0.3)), ("NW", 2 * Exp(0.6)), ("NE", 1), ("E", Exp(-0.3)));

    [Theory]
    [InlineData("alpha 0", 0)]
    [InlineData("alpha 1", -0.5)]
    public void People_go_on_and_are_not_drawn_by_their_own_boson(string alpha, double back) => Transitions.AssertProportional(
        Transitions.Count(Setup.Of("boson", "A...@.", $"{Plain}, {alpha}"), person: 0, "W"),
        ("stay", 1), ("W", 2 * Exp(0.3 + 0.75)), ("E", Exp(-0.3 + back)));

    [Fact]
    public void After_a_pause_the_last_move_is_forgotten_and_the_boson_pulls() => Transitions.AssertProportional(
        Transitions.Count(Setup.Of("boson", "A...@", $"{Plain}, alpha 0"), person: 0, "W", "stay"),
        ("stay", 1), ("W", 2 * Exp(0.3)), ("E", Exp(-0.3 + 0.5)));

    // One boson lies on the own cell and one in the south-east, where the person came from.
    [Fact]
    public void A_diagonal_move_is_repeated_and_bosons_underfoot_hold_people() => Transitions.AssertProportional(
        Transitions.Count(Setup.Of("boson", "..#|.@.|#..", "beta 1, jd 0.5, j0 1, boson_weight 1, alpha 0"), 0, "SE", "NW"),
        ("stay", 1), ("NW", Exp(-0.5 + 1)), ("SE", Exp(-0.5)),
        ("N", Exp(-0.5)), ("E", Exp(-0.5)), ("S", Exp(-0.5)), ("W", Exp(-0.5)));

    [Fact]
    public void A_cell_loses_one_boson_at_most()
    {
        var (field, cells) = (new BosonField(10_001), Enumerable.Range(0, 10_000).ToList());
        for (var boson = 0; boson < 3; boson++)
        {
            cells.ForEach(field.FlipPerson);
            field.Follow([.. cells.Select(cell => new Move { From = cell, To = 10_000 })]);
        }

        field.Decay(0.3, new RandomStream(1, 1, Purpose.Own));

        Assert.InRange(cells.Count(cell => field[cell] == 2), 2820, 3180);
        Assert.Equal(10_000, cells.Count(cell => field[cell] is 2 or 3));
    }

    [Fact]
    public void A_step_allocates_nothing() => Runs.AssertStepsAllocateNothing(new BosonSimulation(DarkRoom("")));

    private static Scenario DarkRoom(string parameters) => Setup.Of("boson", Checkout.Map("dark-room"), parameters, people: 500);
}
