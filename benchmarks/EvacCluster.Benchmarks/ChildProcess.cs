using System.ComponentModel;
using System.Diagnostics;

namespace EvacCluster.Benchmarks;

internal static class ChildProcess
{
    /// <summary>Runs a program to its end, and returns its standard output.</summary>
    public static string Run(string program, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        start.Environment["LC_ALL"] = "C";
        try
        {
            using var process = Process.Start(start)!;
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? output
                : throw new BenchmarkException($"{program} ended with status {process.ExitCode}:\n{output}");
        }
        catch (Win32Exception failure)
        {
            throw new BenchmarkException($"{program} did not start ({failure.Message}). Install it, or put it on the PATH.");
        }
    }
}
