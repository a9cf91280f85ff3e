using EvacCluster.Model.Declarations;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Properties;

/// <summary>What holds for every model in the catalogue, on random plans.</summary>
public sealed class EveryModelTests
{
    private const string Room = """
        ######C######
        #...........#
        #...........#
        #...#...#...#
        A.....>.....B
        #...#...#...#
        #...........#
        #...........#
        ######D######
        """;

    public static TheoryData<string> Models => [.. ModelCatalog.All.Select(model => model.Name)];

    // The headings of route-change break ties in a fixed order.
    public static TheoryData<string> ModelsWithoutTieOrder =>
        [.. ModelCatalog.All.Select(model => model.Name).Except(["route-change"])];

    [Theory]
    [MemberData(nameof(Models))]
    public void Nobody_is_lost_or_doubled_or_crosses_a_wall_or_overfills_a_cell(string model)
    {
        var outcomes = RandomScenarios.For(model, 150, seed: 1)
            .Select((scenario, seed) => new Witness(scenario, (ulong)seed).WatchToTheEnd()).ToList();

        Assert.Equal(150, outcomes.Count);
        Assert.InRange(outcomes.Count(outcome => outcome.Evacuated > 0), 75, 150);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Each_parameter_works_at_both_of_its_limits(string model)
    {
        var scenarios = ModelCatalog.Find(model)!.Parameters
            .SelectMany(parameter => new[] { parameter.Min, parameter.Max }, (parameter, limit) => $"{parameter.Name} {limit}")
            .Select(limit => Setup.Of(model, Room, limit) with { People = 40, MaxSteps = 50 })
            .Where(RandomScenarios.IsLegal)
            .ToList();

        Assert.NotEmpty(scenarios);
        Assert.All(scenarios, scenario => new Witness(scenario, 1).WatchToTheEnd());
    }

    [Theory]
    [MemberData(nameof(ModelsWithoutTieOrder))]
    public void A_symmetric_room_is_left_symmetrically(string model)
    {
        var outcomes = Runs.Of(Setup.Of(model, Room) with { People = 30, MaxSteps = 20_000 }, 1500);

        foreach (var (one, opposite) in new[] { (0, 1), (2, 3) })
        {
            var differences = Array.ConvertAll(outcomes, outcome => outcome.ExitCounts[one] - outcome.ExitCounts[opposite]);
            Assert.Contains(differences, difference => difference != 0);
            Assert.Equal(0, differences.Sum(), 4 * Math.Sqrt(differences.Sum(difference => difference * difference)));
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_step_allocates_nothing(string model)
    {
        // The first try lets the lists grow to their working size, and a collection for another thread can spoil one.
        foreach (var simulation in RandomScenarios.For(model, 40, seed: 2).SelectMany(BothKinds))
        {
            Assert.Contains(0, Enumerable.Range(0, 5).Select(_ => BytesAllocatedInSteps(simulation)));
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_finished_or_abandoned_run_leaves_nothing_behind(string model)
    {
        var pairs = RandomScenarios.For(model, 100, seed: 3).SelectMany(scenario => BothKinds(scenario).Zip(BothKinds(scenario)));
        foreach (var (used, fresh) in pairs)
        {
            var expected = Runs.Text(fresh.Run(7));
            used.Run(5);
            Assert.Equal(expected, Runs.Text(used.Run(7)));

            used.Start(6);
            while (used.IsRunning && used.Tally.Steps < 4)
            {
                used.Step();
            }

            Assert.Equal(expected, Runs.Text(used.Run(7)));
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_watched_run_ends_as_the_fast_one(string model)
    {
        foreach (var scenario in RandomScenarios.For(model, 100, seed: 4))
        {
            Assert.Equal(Runs.Text(scenario.Model.Create(scenario).Run(9)), Runs.Text(new Witness(scenario, 9).WatchToTheEnd()));
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_model_with_fire_can_be_edited_and_forgets_the_edits(string model)
    {
        var scenario = Setup.Of(model, Room) with { People = 40, MaxSteps = 2000 };
        var simulation = scenario.Started();
        Assert.Equal(scenario.Model.Has(ModelFeatures.Fire), simulation is IEditableSimulation);
        if (simulation is IEditableSimulation editable)
        {
            var untouched = Runs.Text(simulation.Run(1));
            simulation.Start(1);
            simulation.Step();
            editable.Ignite(simulation.People().First(person => scenario.Grid.ExitAt[person.Cell] < 0).Cell);
            editable.OpenExit(scenario.Grid.At(0, 1));
            editable.OpenExit(scenario.Grid.At(11, 7));
            var edited = simulation.Finish();

            Assert.Equal(Ending.Fatal, edited.Ending);
            Assert.True(edited.Evacuated > edited.ExitCounts.Sum(), "Nobody took a new exit.");
            Assert.Equal(untouched, Runs.Text(simulation.Run(1)));
        }
    }

    private static long BytesAllocatedInSteps(Simulation simulation)
    {
        simulation.Start(1);
        var before = GC.GetAllocatedBytesForCurrentThread();
        while (simulation.IsRunning)
        {
            simulation.Step();
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static Simulation[] BothKinds(Scenario scenario) =>
        [scenario.Model.Create(scenario), scenario.Model.CreateObservable(scenario)];
}
