using EvacCluster.Model.Fields;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Tests.Rules;

/// <summary>Short ways to set a run going and to look into it.</summary>
internal static class Probes
{
    /// <summary>Closes all exits but those with these letters.</summary>
    public static Scenario Opening(this Scenario scenario, string exits) =>
        scenario with { OpenExits = [.. exits.Select(exit => scenario.Plan.IndexOfExit(exit.ToString())).Order()] };

    /// <summary>The grid cell at a column and row of the plan, from 0.</summary>
    public static int At(this Grid grid, int column, int row) => grid.FromPlan((row * grid.Plan.Width) + column);

    public static ObservableSimulation Started(this Scenario scenario, ulong seed = 1)
    {
        var simulation = scenario.Model.CreateObservable(scenario);
        simulation.Start(seed);
        return simulation;
    }

    /// <summary>By id.</summary>
    public static List<PersonState> People(this ObservableSimulation simulation)
    {
        List<PersonState> people = [];
        simulation.CapturePeople(people);
        people.Sort((one, other) => one.Id - other.Id);
        return people;
    }

    public static ReplicationOutcome Finish(this Simulation simulation)
    {
        while (simulation.IsRunning)
        {
            simulation.Step();
        }

        return simulation.Outcome();
    }
}
