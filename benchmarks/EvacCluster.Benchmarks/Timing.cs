using System.Globalization;

namespace EvacCluster.Benchmarks;

/// <summary>The seconds that a whole process took, by the clock and on all CPUs.</summary>
internal readonly record struct Timing(double Clock, double Cpu)
{
    /// <summary>Runs a program to its end, with none of the variables that tune .NET.</summary>
    public static (Timing Timing, string Output) Of(string program, params IEnumerable<string> arguments)
    {
        var tuning = Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Where(name => name.Split('_') is ["DOTNET" or "COMPlus", not "ROOT", ..]);
        var script = $"unset {string.Join(' ', tuning)}; TIMEFORMAT='%R %U %S'; {{ time \"$@\"; }} 2>&1";
        var output = ChildProcess.Run("bash", ["-c", script, "timed", program, .. arguments]);
        var times = Array.ConvertAll(output.TrimEnd().Split()[^3..], time => double.Parse(time, CultureInfo.InvariantCulture));
        return (new Timing(times[0], times[1] + times[2]), output);
    }

    /// <summary>
    /// What one busy thread took beyond a shorter run. That is clock time, unless a run had to wait for a core. Then it is CPU
    /// time, which errs against the program, since it includes what other threads did meanwhile.
    /// </summary>
    public double SecondsBeyond(Timing shorter) =>
        Clock <= Cpu && shorter.Clock <= shorter.Cpu ? Clock - shorter.Clock : Cpu - shorter.Cpu;
}
