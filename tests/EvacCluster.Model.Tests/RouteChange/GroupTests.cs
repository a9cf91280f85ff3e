using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.RouteChange;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.RouteChange;

public sealed class GroupTests
{
    private static readonly RandomStream AnyNumbers = new(1, 1, Purpose.Own);

    [Theory]
    [InlineData(40, 30, 25)]
    [InlineData(40, 30, 900)]
    [InlineData(500, 1, 60)]
    public void A_group_is_its_founder_and_the_nearest_ungrouped_people(int width, int height, int people)
    {
        var grid = Setup.Of("route-change", string.Join('\n', Enumerable.Repeat(new string('.', width) + "A", height))).Grid;
        var cells = new int[people];
        new Sampler().Fill(cells, StartCells.Floor(grid), AnyNumbers);
        var (ungrouped, left) = (new UngroupedPeople(grid, cells), Enumerable.Range(0, people).ToList());
        ungrouped.Reset();
        double Squared(int one, int other) =>
            Math.Pow((cells[one] % grid.Stride) - (cells[other] % grid.Stride), 2)
                + Math.Pow((cells[one] / grid.Stride) - (cells[other] / grid.Stride), 2);

        while (left.Count > 0)
        {
            var (founder, group) = (ungrouped[ungrouped.Count / 2], new int[Math.Min(7, left.Count)]);
            ungrouped.TakeNearest(founder, group);

            Assert.Equal(left.OrderBy(person => Squared(person, founder)).Take(group.Length), group);
            left.RemoveAll(group.Contains);
        }
    }

    // The three are 10, 6 and 5 cells from the exit, in a box of 6 cells.
    [Theory]
    [InlineData(7, 2, true)]
    [InlineData(6, 2, false)]
    [InlineData(4, 1, true)]
    [InlineData(4, 0, true)]
    public void In_a_scattered_group_only_those_more_than_four_cells_ahead_wait(int area, int member, bool goes)
    {
        var (stage, groups) = Trio($"group_area {area}");

        Assert.Equal(2, groups.Foremost(0));
        Assert.Equal(goes, groups.LetsGo(member, stage.Walkers.CellOf[member] + 1, AnyNumbers));
    }

    [Theory]
    [InlineData(0, 4, 0.25)]
    [InlineData(0, 5, 0)]
    [InlineData(1, 4, 0)]
    public void Only_the_hindmost_of_a_scattered_group_may_quit(int member, int area, double chance)
    {
        var (stage, groups) = Trio($"group_area {area}, group_leave 0.25");

        Odds.AssertChances(
            seed =>
            {
                groups.Form(AnyNumbers);
                groups.LetsGo(member, stage.Walkers.CellOf[member] + 1, new RandomStream(seed, 1, Purpose.Own));
                return groups.GroupOf(member);
            },
            (Groups.None, chance), (0, 1 - chance));
    }

    [Fact]
    public void Groups_change_route_together_and_every_change_is_counted()
    {
        var scenario = Setup.Of("route-change", Checkout.Map("three-exits"), "groups 40, kr 0.3, follow 0", people: 450);
        var (simulation, changes) = (scenario.Started(), 0);
        var before = simulation.People().ToDictionary(person => person.Id);
        Assert.Equal(Enumerable.Repeat(4, 40),
            before.Values.Where(person => person.Group >= 0).CountBy(person => person.Group).Select(group => group.Value));

        for (var step = 0; step < 100; step++)
        {
            simulation.Step();
            var after = simulation.People();
            changes += after.Count(person => person.Exit != before[person.Id].Exit);
            Assert.All(after.Where(person => person.Group >= 0).GroupBy(person => person.Group),
                group => Assert.Single(group.DistinctBy(one => one.Exit)));
            before = after.ToDictionary(person => person.Id);
        }

        // A group can turn twice in a step, if the turn makes another member its foremost; that is counted but not seen.
        Assert.InRange(simulation.Outcome().Metrics[0], Math.Max(changes, 100), changes * 1.05);
    }

    [Fact]
    public void Too_many_groups_are_warned_of_and_nobody_is_bound_for_an_exit_out_of_reach()
    {
        var scenario = Setup.Of("route-change", "A.@@#@@.B", "groups 3");

        Assert.Equal("parameters.groups", Assert.Single(ScenarioChecks.Run(scenario)).Key);
        Assert.Equal([2, 2], scenario.Started().Finish().ExitCounts);
    }

    private static (Stage, Groups) Trio(string parameters)
    {
        var stage = new Stage("1...11....A", "groups 1, group_size 3, " + parameters);
        var groups = new Groups(stage.Scenario, stage.Walkers);
        groups.Form(AnyNumbers);
        return (stage, groups);
    }
}
