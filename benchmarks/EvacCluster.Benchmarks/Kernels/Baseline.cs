using System.Globalization;
using EvacCluster.Model.FloorField.Rule;

namespace EvacCluster.Benchmarks.Kernels;

/// <summary>benchmarks/baseline/floor_field.cpp, compiled for this CPU when it is first needed.</summary>
internal static class Baseline
{
    private static readonly Lazy<string> Executable = new(() =>
    {
        var path = Path.Combine(AppContext.BaseDirectory, "floor_field");
        var source = Repository.PathOf("benchmarks/baseline/floor_field.cpp");
        ChildProcess.Run("g++", "-O3", "-march=native", "-std=c++17", source, "-o", path);
        return path;
    });

    public static Pace Run(Workload work)
    {
        var parameters = work.Scenario().Parameters;

        // A tenth of a second or more.
        var replications = Math.Max(1, 9000 / work.People);
        double[] numbers =
        [
            work.People, replications,
            parameters[FloorFieldParameters.Ks], parameters[FloorFieldParameters.Kd], parameters[FloorFieldParameters.Friction],
        ];
        var (timing, output) = Timing.Of(
            Executable.Value,
            [Repository.PathOf(work.Map), .. numbers.Select(number => number.ToString(CultureInfo.InvariantCulture))]);
        var words = output.Split();
        var seconds = Figure("seconds");
        return new Pace(replications, Figure("person_steps_per_second") * seconds, Math.Min(seconds, timing.Cpu));

        double Figure(string name) => double.Parse(words[Array.IndexOf(words, name) + 1], CultureInfo.InvariantCulture);
    }
}
