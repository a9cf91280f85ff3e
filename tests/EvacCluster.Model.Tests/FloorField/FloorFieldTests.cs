using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;
using static System.Math;

namespace EvacCluster.Model.Tests.FloorField;

public sealed class FloorFieldTests
{
    [Theory]
    [InlineData("ks 3", 2293, 8)]
    [InlineData("ks 2, kd 1, friction 0.3", 2928, 38)]
    [InlineData("ks 2, friction 0.5, neighbourhood moore", 3507, 54)]
    public void Agrees_with_the_reference(string parameters, double mean, double deviation) =>
        Runs.AssertAgree(OneDoor(parameters), 60, mean, deviation, 60);

    [Theory]
    [InlineData("ks 0.4", 4370)]
    [InlineData("ks 1", 3020)]
    [InlineData("ks 10", 2230)]
    public void Meets_the_published_times_within_three_per_cent(string ks, double steps) =>
        Assert.InRange(Runs.Of(OneDoor($"{ks}, distance straight"), 20).Average(run => run.Steps), 0.97 * steps, 1.03 * steps);

    [Theory]
    [InlineData("", "cdb96e65322a7619")]
    [InlineData("ks 2, kd 1, friction 0.3", "1cf34c35fa1b4497")]
    [InlineData("kd 0.5, neighbourhood moore, distance straight", "01d4d39eed2edd01")]
    public void Results_change_only_with_the_revision(string parameters, string digest) =>
        Assert.Equal((1, digest), (OneDoor(parameters).Model.Revision, Runs.Digest(OneDoor(parameters))));

    [Fact]
    public void Moves_are_weighed_by_the_walking_distance() => Transitions.AssertProportional(
        Transitions.Count(Of("....|A.@.|....", "ks 1")),
        ("stay", Exp(-2)), ("W", Exp(-1)), ("E", Exp(-3)), ("N", Exp(-1 - Sqrt(2))), ("S", Exp(-1 - Sqrt(2))));

    // Each of the three chooses the one free cell half of the time, and only a move without rivals is made.
    [Fact]
    public void A_diagonal_may_pass_between_people() => Transitions.AssertProportional(
        Transitions.Count(Of("@@#A|@.##", "ks 0, neighbourhood moore, friction 1") with { DurationSteps = 1 }),
        ("SE", 0.5 * 0.5 * 0.5), ("stay", 1 - (0.5 * 0.5 * 0.5)));

    [Fact]
    public void Diagonals_are_weighed_too_but_cut_no_corner() => Transitions.AssertProportional(
        Transitions.Count(Of("..#.|A.@.|....", "ks 0.5, neighbourhood moore, distance manhattan")),
        ("stay", Exp(-1)), ("W", Exp(-0.5)), ("E", Exp(-1.5)), ("S", Exp(-1.5)), ("SW", Exp(-1)), ("SE", Exp(-2)));

    // The cell left holds 0.8 · 0.6 · 1, and its neighbour, where the person now stands, 0.8 · 0.4 · 1 / 4.
    [Fact]
    public void The_trail_pulls_back_to_the_cell_just_left() => Transitions.AssertProportional(
        Transitions.Count(Of("A..@.", "ks 0, kd 3, alpha 0.4, delta 0.2"), person: 0, "W"),
        ("E", Exp(3 * 0.48)), ("stay", Exp(3 * 0.08)), ("W", 1));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Rivals_have_equal_chances_of_what_friction_leaves(int person) => Transitions.AssertProportional(
        Transitions.Count(Of("#@#|@A@", "ks 100, friction 0.4"), person), (new[] { "S", "E", "W" }[person], 0.2), ("stay", 0.8));

    [Fact]
    public void Friction_spares_a_move_that_nobody_contests() =>
        Assert.Equal(4, Runs.Of(Of("A..@", "ks 100, friction 1"), 1)[0].Steps);

    [Fact]
    public void A_queue_leaves_every_second_step_since_the_exit_is_blocked_for_one()
    {
        var outcome = Runs.Of(Of("A@@@", "ks 1000"), 1)[0];

        Assert.Equal((Ending.Complete, 6, 2 + 4 + 6L, 0 + 1 + 2L),
            (outcome.Ending, outcome.Steps, outcome.PersonSteps, outcome.Retentions));
    }

    private static Scenario Of(string map, string parameters) => Setup.Of("floor-field", map, parameters);

    private static Scenario OneDoor(string parameters) => Of(Checkout.Map("one-door"), parameters) with { People = 1116 };
}
