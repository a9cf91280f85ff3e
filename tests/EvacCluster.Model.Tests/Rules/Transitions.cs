using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Tests.Rules;

/// <summary>Counts where a person goes over many seeds, to compare with probabilities worked out by hand.</summary>
internal static class Transitions
{
    private const int Trials = 15_000;

    private static readonly string[] Names = ["E", "S", "W", "N", "SE", "SW", "NW", "NE"];

    /// <summary>
    /// The move of one drawn person, counted in reading order, in the step after the moves <paramref name="after"/>.
    /// </summary>
    public static Dictionary<string, int> Count(Scenario scenario, int person = 0, params string[] after)
    {
        var simulation = scenario.Model.CreateObservable(scenario);
        var counts = new Dictionary<string, int>();
        for (var seed = 0UL; seed < 1_000_000 && counts.Values.Sum() < Trials; seed++)
        {
            simulation.Start(seed);
            if (after.All(move => Step(simulation, person) == move))
            {
                var move = Step(simulation, person);
                counts[move] = counts.GetValueOrDefault(move) + 1;
            }
        }

        return counts;
    }

    /// <summary>
    /// Each move's share is within four standard errors of its share of the weights, and no other move is made.
    /// </summary>
    public static void AssertProportional(Dictionary<string, int> counts, params (string Move, double Weight)[] weights)
    {
        var (trials, total) = (counts.Values.Sum(), weights.Sum(entry => entry.Weight));
        Assert.Equal(Trials, trials);
        Assert.Empty(counts.Keys.Except(weights.Select(entry => entry.Move)));
        foreach (var (move, weight) in weights)
        {
            var (expected, found) = (weight / total, (double)counts.GetValueOrDefault(move) / trials);
            Assert.True(
                Math.Abs(found - expected) <= 4 * Math.Sqrt(expected * (1 - expected) / trials),
                $"{move}: expected {expected:0.0000}, found {found:0.0000}.");
        }
    }

    public static int[] CellsById(ObservableSimulation simulation)
    {
        var people = new List<PersonState>();
        simulation.CapturePeople(people);
        return [.. people.OrderBy(person => person.Id).Select(person => person.Cell)];
    }

    private static string Step(ObservableSimulation simulation, int person)
    {
        var from = CellsById(simulation)[person];
        simulation.Step();
        var offset = CellsById(simulation)[person] - from;
        return offset == 0 ? "stay" : Names.ElementAtOrDefault(Array.IndexOf(simulation.Grid.Offsets, offset)) ?? "jump";
    }
}
