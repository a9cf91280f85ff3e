using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Studies.Tests.TruePlans;

/// <summary>Tries a property for many seeds, and measures runs. EVAC_FUZZ_FACTOR multiplies the number of seeds.</summary>
internal static class Trials
{
    /// <summary>Persons per metre and second, under the preset <c>design</c>.</summary>
    public const double SpecificFlow = 1.25;

    /// <summary>In seconds. A run can take exactly the least time, whose widths are rounded.</summary>
    public const double Rounding = 0.001;

    private const int Replications = 16;

    private static readonly int Factor =
        int.TryParse(Environment.GetEnvironmentVariable("EVAC_FUZZ_FACTOR"), out var factor) ? factor : 1;

    public static double Between(this Random random, double low, double high) => low + ((high - low) * random.NextDouble());

    /// <param name="count">How many seeds.</param>
    /// <param name="stream">Tests that differ in it get different buildings.</param>
    /// <param name="property">It throws if it does not hold.</param>
    public static void ForSeeds(int count, int stream, Action<Random> property)
    {
        var failures = Enumerable.Range(0, count * Factor)
            .Select(
                seed => (seed, Failure: Record.Exception(() => property(new Random((int)(Seeds.Of((ulong)stream, seed) >> 33))))))
            .Where(run => run.Failure is not null).Select(run => $"Seed {run.seed}: {run.Failure}").ToList();
        Assert.True(
            failures.Count == 0, $"{failures.Count} of {count * Factor} seeds fail.\n{string.Join('\n', failures.Take(8))}");
    }

    /// <summary>Everybody must get out in each. The rules are about means, so every run has the mean flow.</summary>
    public static List<ReplicationOutcome> Runs(Scenario scenario, int replications = Replications)
    {
        var parameters = scenario.Parameters.All.ToDictionary(
            given => given.Parameter.Name, given => given.Parameter == CalibratedParameters.FlowSd ? 0 : given.Value);
        var simulation = scenario.Model.Create(scenario with { Parameters = scenario.Model.Resolve(parameters) });
        List<ReplicationOutcome> runs =
            [.. Enumerable.Range(0, replications).Select(index => simulation.Run(Seeds.Of(1, index)))];
        Assert.All(runs, run => Assert.Equal(scenario.HeadCount, run.Evacuated));
        return runs;
    }

    public static double MeanSeconds(Scenario scenario, int replications = Replications) =>
        Runs(scenario, replications).Average(run => run.Steps) * scenario.StepSeconds;

    /// <summary>Persons per second between the times at which 15 and 85 % are out, when there is a queue throughout.</summary>
    public static double SteadyFlow(Scenario scenario) =>
        (Math.Ceiling(0.85 * scenario.HeadCount) - Math.Ceiling(0.15 * scenario.HeadCount))
        / (Runs(scenario).Average(run => run.EgressSteps[16] - run.EgressSteps[2]) * scenario.StepSeconds);

    /// <summary>The places of each person in one run, in the order of their ids.</summary>
    public static List<List<Vector2>> Tracks(Scenario scenario)
    {
        var (simulation, people) = (scenario.Model.CreateObservable(scenario), new List<PersonState>());
        List<List<Vector2>> tracks = [.. Enumerable.Range(0, scenario.HeadCount).Select(_ => new List<Vector2>())];
        for (simulation.Start(1); simulation.IsRunning; simulation.Step(), people.Clear())
        {
            simulation.CapturePeople(people);
            foreach (var person in people.Where(person => tracks[person.Id] is not [.., var last] || last != person.Position))
            {
                tracks[person.Id].Add(person.Position!.Value);
            }
        }

        return tracks;
    }

    public static double Metric(Scenario scenario, ReplicationOutcome run, string name) =>
        run.Metrics[scenario.Model.MetricsOf(scenario).Select(metric => metric.Name).ToList().IndexOf(name)];

    /// <summary>Records the figure, so that a passing run shows its margins too.</summary>
    public static void AssertWithin(double low, double value, double high, string what, params object[] plans)
    {
        var line = FormattableString.Invariant($"{what} is {value:0.###}; the limits are {low:0.###} and {high:0.###}.");
        TestContext.Current.TestOutputHelper?.WriteLine(line);
        Assert.True(value >= low && value <= high, $"{line}\n{string.Join('\n', plans)}");
    }
}
