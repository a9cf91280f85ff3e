using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.SigmaCa;
using EvacCluster.Model.Tests.Rules;
using static System.Math;

namespace EvacCluster.Model.Tests.SigmaCa;

public sealed class SigmaCaTests
{
    [Theory]
    [InlineData("", 150, 11)]
    [InlineData("kw 8", 167, 13)]
    [InlineData("ks 2, kp 0, kw 0", 158, 13)]
    [InlineData("ks 2, kp 8, kw 0", 200, 13)]
    public void Agrees_with_the_reference(string parameters, double mean, double deviation) =>
        Runs.AssertAgree(School(parameters), 200, mean, deviation, 200);

    [Fact]
    public void A_kw_far_above_ks_keeps_people_from_corners() =>
        Assert.All(Runs.Of(School("ks 2, kw 8"), 3), run => Assert.True(run.Steps > 1000));

    [Fact]
    public void Results_change_only_with_the_revision() => Assert.Equal(
        (1, "54c4090e894b3772", "f435fd7edf116dd6"),
        (School("").Model.Revision, Runs.Digest(School("")), Runs.Digest(Ring(">.....A|>.....A", "", 50) with { People = 5 })));

    // West and north gain alike, and have walls 2 and 1 cells away. South and east have walls too, but lead away.
    [Fact]
    public void Only_the_steepest_directions_fear_a_wall() => Transitions.AssertProportional(
        Transitions.Count(Of("A...|..@.|....", "ks 1, kw 2, r 4, distance manhattan")),
        ("W", Exp(1 - (2 * 0.5))), ("N", Exp(1 - (2 * 0.75))), ("S", Exp(-1)), ("E", Exp(-1)));

    [Fact]
    public void An_exit_in_view_is_no_wall() => Transitions.AssertProportional(
        Transitions.Count(Of("A.@.", "ks 0.5, kw 9")), ("W", Exp(0.5)), ("E", Exp(-0.5)));

    // The reach is r = 5, so z² = 5 · 3² / 6² for the person three cells west. The one behind the exit is not seen.
    [Fact]
    public void People_in_view_repel() => Transitions.AssertProportional(
        Transitions.Count(Of("@A@..@.", "ks 0.5, kp 3, r 5"), person: 2),
        ("W", Exp(0.5 - (3 * 4.4724 * (0.335 - (0.067 * 1.25)) / 5))), ("E", Exp(-0.5)));

    [Fact]
    public void The_patient_person_draws_twice_and_then_stays()
    {
        var blocked = Exp(0.5) / (Exp(0.5) + Exp(-0.5));

        Transitions.AssertProportional(
            Transitions.Count(Of("A.@@.", "ks 0.5, kp 0, kw 9"), person: 1),
                ("stay", blocked * blocked), ("E", 1 - (blocked * blocked)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(10)]
    [InlineData(11)]
    [InlineData(100)]
    public void Densities_equal_the_sum_over_each_view(int r)
    {
        var random = new Random(r);
        foreach (var map in Drawings.Seeded(25, mostCells: 900))
        {
            var grid = Of(map, "").Grid;
            var people = Enumerable.Range(0, grid.CellCount).Where(cell => !grid.Solid[cell] && random.Next(3) == 0).ToHashSet();
            var crowd = new CrowdView(grid, SightLines.OfEachCell(grid, Distance.Walking), r);
            people.ToList().ForEach(crowd.Flip);
            var densities = new Vector128<float>[people.Count];
            crowd.Measure([.. people], densities);
            foreach (var (cell, found) in people.Zip(densities))
            {
                Assert.All(
                    [0, 1, 2, 3], way => Assert.Equal(Density(grid, people, cell, grid.Offsets[way], r), found[way], 1e-5));
            }
        }
    }

    [Fact]
    public void A_lone_walker_passes_once_a_lap_and_the_warm_up_is_left_out()
    {
        // The passes are at steps 2, 6, 10, … 42.
        var outcome = Runs.Of(Ring(">.@.A", "ks 100", 42) with { WarmupSteps = 2 }, 1)[0];

        Assert.Equal((11, 0, 0L), (outcome.ExitCounts[0], outcome.Evacuated, outcome.Retentions));
        Assert.Equal(10 / (40 * 0.3), outcome.Metrics[0], 1e-12);
    }

    [Fact]
    public void Whoever_finds_the_entrance_taken_stays()
    {
        // The first passes in step 1. The second reaches the exit in step 2, at whose start the entrance is taken.
        var scenario = Ring("A@>..|#####|B.@##", "ks 100, kw 0", 2);
        var simulation = scenario.Model.CreateObservable(scenario);
        simulation.Run(1);

        Assert.Equal([1, 0], simulation.Outcome().ExitCounts);
        Assert.Equal(scenario.Grid.FromPlan([1, 11]), Transitions.CellsById(simulation));
    }

    [Fact]
    public void A_periodic_plan_keeps_everybody_on_a_cell_of_their_own()
    {
        var scenario = Ring(">....A|>....A|.....A", "", 300) with { People = 9 };
        var simulation = scenario.Model.CreateObservable(scenario);
        for (simulation.Start(1); simulation.IsRunning; simulation.Step())
        {
            Assert.Equal(9, Transitions.CellsById(simulation).Where(cell => scenario.Grid.ExitAt[cell] < 0).Distinct().Count());
        }

        Assert.True(simulation.Outcome().ExitCounts[0] > 50);
    }

    [Theory]
    [InlineData(".@.A")]
    [InlineData(">#@A")]
    [InlineData(">.@.")]
    public void A_periodic_plan_needs_a_way_from_an_entrance_to_an_exit(string map) =>
        Assert.Equal("boundary", Assert.Single(Checks.BoundaryCheck.Run(Ring(map, "", 10))).Key);

    [Fact]
    public void Flow_rises_and_then_falls_with_density()
    {
        var corridor =
            Ring(string.Join('|', Enumerable.Repeat($">{new string('.', 40)}A", 5)), "", 600) with { WarmupSteps = 200 };
        var flows = Array.ConvertAll(
            [20, 100, 190], people => Runs.Of(corridor with { People = people }, 3).Average(run => run.Metrics[0]));

        Assert.True(flows[1] > 2 * flows[0] && flows[1] > 2 * flows[2], string.Join(' ', flows));
    }

    [Fact]
    public void A_step_allocates_nothing()
    {
        Runs.AssertStepsAllocateNothing(new SigmaCaSimulation(School("")));
        Runs.AssertStepsAllocateNothing(new PeriodicSimulation(Ring(">.@.@.A", "", 100)));
    }

    private static double Density(Grid grid, HashSet<int> people, int cell, int offset, int r)
    {
        var view = Enumerable.Range(1, r).Select(m => cell + (m * offset)).TakeWhile(seen => !grid.Solid[seen]).ToList();
        var exit = view.FindIndex(seen => grid.ExitAt[seen] >= 0);
        var reach = exit < 0 ? view.Count : r;
        return Enumerable.Range(1, exit < 0 ? view.Count : exit + 1).Where(m => people.Contains(view[m - 1]))
            .Sum(m => 4.4724 * (0.335 - (0.067 * Pow(m * Sqrt(5) / (reach + 1), 2))) / reach);
    }

    private static Scenario Of(string map, string parameters) => Setup.Of("sigma-ca", map, parameters);

    private static Scenario Ring(string map, string parameters, int steps) =>
        Of(map, parameters) with { IsPeriodic = true, DurationSteps = steps };

    private static Scenario School(string parameters) => Of(Checkout.Map("school"), parameters) with { People = 200 };
}
