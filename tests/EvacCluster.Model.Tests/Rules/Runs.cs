using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Tests.Rules;

/// <summary>Replications with fixed seeds, and what is asked of them.</summary>
internal static class Runs
{
    private static readonly JsonSerializerOptions Json =
        new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    public static ReplicationOutcome[] Of(Scenario scenario, int count)
    {
        var simulation = scenario.Model.Create(scenario);
        return [.. Enumerable.Range(0, count).Select(replication => simulation.Run(Seeds.Of(1, replication)))];
    }

    /// <summary>Every field of the outcomes.</summary>
    public static string Text(params ReplicationOutcome[] runs) => JsonSerializer.Serialize(runs.Select(outcome => new object?[]
    {
        outcome.Ending, outcome.Steps, outcome.People, outcome.Evacuated, outcome.Deaths, outcome.Retentions,
        outcome.PersonSteps, outcome.EgressSteps, outcome.ExitCounts, outcome.Metrics,
    }), Json);

    public static string Digest(Scenario scenario) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Text(Of(scenario, 3)))))[..16];

    /// <summary>
    /// The mean steps may differ from the recorded ones by four combined standard errors plus 1 %.
    /// </summary>
    public static void AssertAgree(Scenario scenario, int count, double mean, double deviation, int referenceCount)
    {
        var steps = Array.ConvertAll(
            Of(scenario, count), outcome => outcome.Ending == Ending.Unfinished ? scenario.MaxSteps : (double)outcome.Steps);
        var ours = steps.Average();
        var variance = steps.Sum(value => (value - ours) * (value - ours)) / (count - 1);
        var allowed = (4 * Math.Sqrt((variance / count) + (deviation * deviation / referenceCount))) + (0.01 * mean);
        TestContext.Current.TestOutputHelper?.WriteLine($"{ours:0.0} ± {Math.Sqrt(variance):0.0} against {mean} ± {deviation}");
        Assert.InRange(ours, mean - allowed, mean + allowed);
    }

    public static void AssertStepsAllocateNothing(Simulation simulation)
    {
        simulation.Run(1);
        simulation.Start(2);
        var before = GC.GetAllocatedBytesForCurrentThread();
        while (simulation.IsRunning)
        {
            simulation.Step();
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
