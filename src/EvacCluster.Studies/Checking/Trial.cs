using System.Diagnostics;
using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Studies.Checking;

/// <summary>What a replication costs, from running a few points of a study for about a second in all.</summary>
/// <param name="Points">How many points were tried.</param>
/// <param name="Replications">How many replications ran to their end.</param>
/// <param name="Unfinished">How many of those left people inside.</param>
/// <param name="SecondsEach">The mean time of a replication on one core.</param>
/// <param name="IsExtrapolated">Whether a replication was cut short, and its time guessed from how far it got.</param>
internal sealed record Trial(int Points, int Replications, int Unfinished, double SecondsEach, bool IsExtrapolated)
{
    private const int MostPoints = 5;
    private const double Seconds = 1;

    public static Trial Run(Study study, CancellationToken cancellation)
    {
        var count = Math.Min(MostPoints, study.PointCount);
        var trials = Enumerable.Range(0, count)
            .Select(sample => study.PointAt(count == 1 ? 0 : (int)((long)sample * (study.PointCount - 1) / (count - 1))).Scenario)
            .Select(scenario => Run(scenario.Model.Create(scenario), study, Seconds / count, cancellation)).ToList();
        return new Trial(
            count,
            trials.Sum(trial => trial.Replications),
            trials.Sum(trial => trial.Unfinished),
            trials.Average(trial => trial.SecondsEach),
            trials.Exists(trial => trial.IsExtrapolated));
    }

    private static Trial Run(Simulation simulation, Study study, double budget, CancellationToken cancellation)
    {
        var (clock, times, unfinished) = (Stopwatch.StartNew(), new List<double>(), 0);
        do
        {
            var start = clock.Elapsed.TotalSeconds;
            simulation.Start(Seeds.Of(study.Seed, times.Count));

            // The first replication gets more time, since a whole one tells much more than a part.
            var deadline = times.Count == 0 ? clock.Elapsed.TotalSeconds + (2 * budget) : budget;
            while (simulation.IsRunning && clock.Elapsed.TotalSeconds < deadline)
            {
                cancellation.ThrowIfCancellationRequested();
                simulation.Step();
            }

            if (simulation.IsRunning)
            {
                return times.Count > 0
                    ? Finished(times, unfinished)
                    : new Trial(1, 0, 0, (clock.Elapsed.TotalSeconds - start) / Progress(simulation), true);
            }

            times.Add(clock.Elapsed.TotalSeconds - start);
            unfinished += simulation.Outcome().Ending == Ending.Unfinished ? 1 : 0;
        }
        while (clock.Elapsed.TotalSeconds < budget && times.Count < study.Replications.Max);
        return Finished(times, unfinished);
    }

    // The first ones also pay for compiling the code.
    private static Trial Finished(List<double> times, int unfinished) =>
        new(1, times.Count, unfinished, times.Skip(times.Count / 2).Average(), false);

    // A step costs in proportion to the people inside, so when a share has left, all but the square of the rest is done.
    private static double Progress(Simulation simulation)
    {
        var (tally, scenario) = (simulation.Tally, simulation.Scenario);
        var inside = (double)tally.Inside / Math.Max(tally.People, 1);
        var steps = Math.Max(tally.Steps, 1.0) / (scenario.DurationSteps ?? scenario.MaxSteps);
        return scenario.DurationSteps is null ? Math.Max(1 - (inside * inside), steps) : steps;
    }
}
