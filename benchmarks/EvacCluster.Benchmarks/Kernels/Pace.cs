using System.Diagnostics;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Simulations;

namespace EvacCluster.Benchmarks.Kernels;

/// <summary>
/// Work done, and the seconds it took on one core. Those are the lesser of clock time and the process's CPU time: the
/// first is too long on a busy machine, and the second includes start-up and other threads.
/// </summary>
internal readonly record struct Pace(double Replications, double PersonSteps, double Seconds)
{
    private const int Rounds = 5;

    public double ReplicationsPerSecond => Replications / Seconds;

    public double PersonStepsPerSecond => PersonSteps / Seconds;

    /// <summary>Runs whole replications for a tenth of a second, and one at least.</summary>
    public static Pace Of(Simulation simulation)
    {
        var (start, cpuStart) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        var (replications, personSteps) = (0, 0L);
        do
        {
            personSteps += simulation.Run(Seeds.Of(1, replications++)).PersonSteps;
        }
        while (Stopwatch.GetElapsedTime(start).TotalSeconds < 0.1);

        var seconds = Math.Min(Stopwatch.GetElapsedTime(start).TotalSeconds, (Environment.CpuUsage.TotalTime - cpuStart).TotalSeconds);
        return new Pace(replications, personSteps, seconds);
    }

    /// <summary>Measures each in turn, several times over, and keeps the best round of each, since noise only ever slows.</summary>
    public static Pace[] Interleaved(params IReadOnlyList<Func<Pace>> contenders)
    {
        var rounds = Enumerable.Range(0, Rounds).Select(_ => contenders.Select(measure => measure()).ToArray()).ToArray();
        return [.. contenders.Select((_, index) => rounds.Select(round => round[index]).MaxBy(pace => pace.PersonStepsPerSecond))];
    }
}
