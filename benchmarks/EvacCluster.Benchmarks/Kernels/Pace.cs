using System.Diagnostics;
using System.Runtime;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Benchmarks.Kernels;

/// <summary>
/// Work done, and the seconds it took on one core. Those are the lesser of clock time and the process's CPU time: the
/// first is too long on a busy machine, and the second includes start-up and other threads.
/// </summary>
internal readonly record struct Pace(double Replications, double PersonSteps, double Seconds)
{
    public double ReplicationsPerSecond => Replications / Seconds;

    public double PersonStepsPerSecond => PersonSteps / Seconds;

    public static Pace operator +(Pace a, Pace b) =>
        new(a.Replications + b.Replications, a.PersonSteps + b.PersonSteps, a.Seconds + b.Seconds);

    /// <summary>Both rates, for a row's detail.</summary>
    public string Against(Pace other) =>
        $"{PersonStepsPerSecond / 1e6:0.0} against {other.PersonStepsPerSecond / 1e6:0.0} million person-steps/s";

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

        var (clock, cpu) = (Stopwatch.GetElapsedTime(start), Environment.CpuUsage.TotalTime - cpuStart);
        return new Pace(replications, personSteps, Math.Min(clock.TotalSeconds, cpu.TotalSeconds));
    }

    /// <summary>Runs until the JIT has compiled nothing for a while, since it optimises hot code in stages.</summary>
    public static Simulation WarmUp(Simulation simulation)
    {
        for (var (round, quiet) = (0, 0); round < 30 && quiet < 3; round++)
        {
            var compiled = JitInfo.GetCompiledMethodCount();
            Of(simulation);
            quiet = JitInfo.GetCompiledMethodCount() == compiled ? quiet + 1 : 0;
        }

        return simulation;
    }

    /// <summary>Measures each in turn, several times over, and keeps its median round.</summary>
    public static Pace[] Interleaved(params IReadOnlyList<Func<Pace>> contenders)
    {
        // Fifteen rounds, or as few as three of long work.
        var rounds = new List<Pace[]>();
        while (rounds.Count < 3 || (rounds.Count < 15 && rounds.Sum(round => round.Sum(pace => pace.Seconds)) < 4))
        {
            rounds.Add([.. contenders.Select(measure => measure())]);
        }

        return [.. contenders.Select((_, index) => rounds.MedianBy(round => round[index].PersonStepsPerSecond)[index])];
    }
}
